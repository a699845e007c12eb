import type { Node } from "../../syntax/tree";
import { enclosing, walk } from "../../syntax/walk";
import { contains } from "../../text/span";
import { accessOf } from "../access";
import { isConditionalWithin, provenBefore, stepOf } from "../flow";
import type { Step } from "../flow-graph";
import { inputsOf } from "../inputs";
import type { Model } from "../model";
import { characterWidthOf, elementOf } from "../types";
import { Interference, interferenceWith } from "./interference";
import { insertingMethods, mapOperationOf, type MapOperation } from "./operations";
import { elementGivingKey } from "./own-elements";
import { presenceTestOf } from "./presence-tests";
import { isInitializedWithKey, keySourceOf, operationsLike, spellSameMapAndKey } from "./same-key";

/** The nearest code that shows that the map holds the key on every path to an operation. */
export function proofOfPresence(model: Model, operation: MapOperation): Node | undefined {
  const element = proofByOwnElement(model, operation);
  if (element) return element;
  const own = stepOf(model, operation.node);
  const variable = model.variableOf(operation.object);
  const isListed = variable !== undefined && isInitializedWithKey(model, variable, operation);
  if (!own || (operationsLike(model, operation).length < 2 && !isListed) || !isSteady(model, operation))
    return undefined;
  if (keyReadsMap(model, operation) || interferenceWith(model, operation, own.node!) > Interference.addsKey)
    return undefined;

  // Arguments come first: `m.insert(make_pair(k, m[k] + 1))`.
  const insertionIn = (code: Node): Node | undefined =>
    alikeIn(model, operation, code).find(
      ({ node, method }) =>
        node !== operation.node &&
        (insertingMethods.has(method) || method === "at") &&
        !isConditionalWithin(node, code),
    )?.node;
  const inArguments = insertionIn(operation.node);
  if (inArguments) return inArguments;

  const proofIn = (step: Step): Node | undefined => {
    if (step.node === variable && isListed) return variable;
    if (step.kind === "run" || step.kind === "test") return insertionIn(step.node!);
    const test = presenceTestOf(model, step.node);
    const isTaken = test?.holdsIfPresent === (step.kind === "true");
    if (!test || !isTaken || !spellSameMapAndKey(model, test.lookup, operation)) return undefined;
    return worstSince(model, test.lookup, step) <= Interference.addsKey ? test.lookup.node : undefined;
  };
  const proofs = provenNearby(own, (step) => {
    if (step.node === variable && isListed) return "yes";
    if (interferenceOfStep(model, operation, step) > Interference.addsKey) return "no";
    return proofIn(step) && "yes";
  });
  return proofs && proofIn(proofs[0]!);
}

/** Where the key was taken out of the same map, if that element is still there. */
export function proofByOwnElement(model: Model, operation: MapOperation): Node | undefined {
  const element = elementGivingKey(model, operation);
  const start = element && inputsOf(model, operation.object) && stepOf(model, element);
  const own = start && stepOf(model, operation.node);
  if (!own) return undefined;
  const anyKey = { ...operation, key: undefined, entry: undefined };
  const isKept = (step: Step): boolean => interferenceOfStep(model, anyKey, step) <= Interference.addsKey;
  const judge = (step: Step): "yes" | "no" | undefined => (step === start ? "yes" : isKept(step) ? undefined : "no");
  return isKept(own) && provenNearby(own, judge) ? element : undefined;
}

/** An insertion or a `[]` that searches again for the key that a lookup has just searched for. */
export interface Repeat {
  operation: MapOperation;
  /** What the test of the lookup has shown on every path to it. */
  presence: "present" | "absent" | "either";
  /** What else its own expression does to the map or the key. */
  interference: Interference;
}

/** The repeats of a lookup that an `if` tests. Empty unless one of them inserts or updates. */
export function repeatsOf(model: Model, lookup: MapOperation): Repeat[] {
  const others = operationsLike(model, lookup).filter(
    ({ node, method }) => insertingMethods.has(method) && node.start > lookup.node.start,
  );
  const scope = others.length > 0 && isSteady(model, lookup) ? scopeOf(lookup.node) : undefined;
  if (!scope) return [];
  const repeats = others
    .slice(0, mostRepeats)
    .flatMap((other) => (contains(scope, other.node) && asRepeat(model, lookup, other)) || []);
  const writes = ({ operation, presence }: Repeat): boolean =>
    presence === "absent" || operation.method !== "[]" || accessOf(model, operation.node) !== "read";
  return repeats.some(writes) ? repeats : [];
}

/**
 * What the tests of a lookup have shown on every path to a step, apart from the paths through `ignored`.
 * Undefined if a path has passed none of them.
 */
export function presenceAt(
  model: Model,
  lookup: MapOperation,
  at: Step,
  ignored: readonly Step[] = [],
): Repeat["presence"] | undefined {
  const start = stepOf(model, lookup.node);
  const testOf = (step: Step): boolean | undefined => {
    const test = step.kind === "true" || step.kind === "false" ? presenceTestOf(model, step.node) : undefined;
    if (test?.lookup !== lookup || enclosing(step.node!, "if", "while", "doWhile", "for")?.kind !== "if")
      return undefined;
    return test.holdsIfPresent === (step.kind === "true");
  };
  const branches = provenNearby(at, (step) =>
    testOf(step) !== undefined || ignored.includes(step) ? "yes" : step === start ? "no" : undefined,
  );
  const outcomes = new Set(branches?.filter((step) => !ignored.includes(step)).map(testOf));
  return outcomes.size === 2 ? "either" : outcomes.has(true) ? "present" : outcomes.has(false) ? "absent" : undefined;
}

/** The worst that happens to a lookup's map and key on the paths from it to a step. */
export function worstSince(model: Model, lookup: MapOperation, at: Step): Interference {
  const steps = stepsSince(model, lookup, at);
  if (!steps) return Interference.changes;
  return Math.max(0, ...steps.map((step) => interferenceOfStep(model, lookup, step))) as Interference;
}

/** The steps on the paths from a lookup to a later step, without either. Undefined if a path avoids the lookup. */
export function stepsSince(model: Model, lookup: MapOperation, at: Step): Step[] | undefined {
  const start = stepOf(model, lookup.node);
  const steps: Step[] = [];
  return provenNearby(at, (step) => (step === start ? "yes" : void steps.push(step))) && steps;
}

function asRepeat(model: Model, lookup: MapOperation, operation: MapOperation): Repeat | undefined {
  const step = stepOf(model, operation.node);
  const presence = step && presenceAt(model, lookup, step);
  const between = presence && stepsSince(model, lookup, step);
  if (!between || worstSince(model, lookup, step) > Interference.reads) return undefined;
  const interference = interferenceWith(model, lookup, step.node!);
  if (interference === Interference.addsKey || interference === Interference.changes) return undefined;
  const { method } = operation;
  // An insert of a key that is there is another mistake.
  if (presence === "present")
    return method === "[]" || method === "insert_or_assign" ? { operation, presence, interference } : undefined;

  const evaluated = [step, ...between].filter(({ kind }) => kind === "run" || kind === "test");
  const insertions = evaluated
    .flatMap((each) => alikeIn(model, lookup, each.node!))
    .filter((each) => insertingMethods.has(each.method));
  return insertions.length === 1 ? { operation, presence, interference } : undefined;
}

/** Whether the map and the key come out the same each time that they are evaluated. */
function isSteady(model: Model, operation: MapOperation): boolean {
  const key = keySourceOf(model, operation);
  const { map } = operation;
  // Equal literals need not have equal addresses.
  const comparesAddresses = key?.kind === "string" && characterWidthOf(elementOf(map.key)) !== undefined;
  if (!key || !map.hasUniqueKeys || (comparesAddresses && isStandardOrder(map.comparator))) return false;
  return inputsOf(model, key) !== undefined && inputsOf(model, operation.object) !== undefined;
}

/** A key such as `ids.size()` is another after each insertion. */
function keyReadsMap(model: Model, operation: MapOperation): boolean {
  const variable = model.variableOf(operation.object);
  return variable !== undefined && inputsOf(model, keySourceOf(model, operation)!)!.variables.has(variable);
}

function isStandardOrder(comparator: MapOperation["map"]["comparator"]): boolean {
  return !comparator || (comparator.kind === "class" && comparator.name.startsWith("std::"));
}

/** The block in which a variable declared beside the lookup would live. Past its end a lock may be gone, too. */
function scopeOf(lookup: Node): Node {
  let statement = lookup;
  while (statement.parent && !isStatementOf(statement, statement.parent)) statement = statement.parent;
  return statement.parent?.kind === "block" ? statement.parent : statement;
}

function isStatementOf(node: Node, parent: Node): boolean {
  if (parent.kind === "if") return parent.whenTrue === node || parent.whenFalse === node;
  return parent.kind === "block" || ("body" in parent && parent.body === node);
}

function alikeIn(model: Model, subject: MapOperation, code: Node): MapOperation[] {
  const found: MapOperation[] = [];
  walk(code, (node) => {
    const operation = mapOperationOf(model, node);
    if (operation && spellSameMapAndKey(model, subject, operation)) found.push(operation);
    return !["body", "sizeof", "decltypeType", "macroUse"].includes(node.kind);
  });
  return found;
}

function interferenceOfStep(model: Model, subject: MapOperation, { kind, node }: Step): Interference {
  return kind === "run" || kind === "test" ? interferenceWith(model, subject, node!) : Interference.none;
}

// Generated functions fill maps with thousands of keys, and looking all the way back from each would be quadratic.
const mostSteps = 200;
const mostRepeats = 20;

const provenNearby: typeof provenBefore = (start, judge) => {
  let count = 0;
  return provenBefore(start, (step) => (++count > mostSteps ? "no" : judge(step)));
};
