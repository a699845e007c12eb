import { unlockingFunctions } from "../../knowledge/pure-functions";
import type { Body, Call, Expression, FunctionDeclaration, Name, Node, Variable } from "../../syntax/tree";
import { enclosing, someDescendant, walk } from "../../syntax/walk";
import { accessOf, destinationsOf, usesOf } from "../access";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, overloadsOf, parameterTypesOf } from "../calls";
import { definitionsOf } from "../definitions";
import { withObject } from "../expressions";
import { inputsOf } from "../inputs";
import { isFromLibrary } from "../library";
import { expandsToWord } from "../macros";
import { perModel, rememberIn } from "../memo";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isAutomatic, isField } from "../symbols";
import { decayed, elementOf, isSameType, type Type } from "../types";
import { insertingMethods, mapOperationOf, searchingMethods, type MapOperation } from "./operations";
import { keySourceOf, spellSameMap, spellSameMapAndKey } from "./same-key";

/** What code does to an operation's map and key, mildest first. `mayChange` is code that cannot be seen into. */
export const Interference = { none: 0, reads: 1, addsKey: 2, mayChange: 3, changes: 4 } as const;

export type Interference = (typeof Interference)[keyof typeof Interference];

/**
 * The worst that evaluating some code does to the map and the key of an operation. Searching for that very key,
 * or inserting it, only counts as reading. Unseen code is trusted unless it is given a way to reach them.
 */
export function interferenceWith(model: Model, subject: MapOperation, code: Node): Interference {
  return scan(model, { ...watchOf(model, subject), entered: new Set() }, code, 0);
}

interface Watch {
  subject: MapOperation;
  /** All that decides which map and which key are meant. */
  variables: Set<Variable>;
  /** Unseen code has a say in that too. */
  isOpaque: boolean;
  /** Any function can reach one of the variables: it is global, or something keeps its address. */
  isExposed: boolean;
  /** One of them is a member of `*this`. */
  isInThis: boolean;
  /** The callees whose code has been counted already. */
  entered: Set<Node>;
}

const watchOf = perModel(undefined as never, (model, subject: MapOperation): Omit<Watch, "entered"> => {
  const parts = [subject.object, keySourceOf(model, subject)].filter((part) => part !== undefined);
  const inputs = parts.map((part) => inputsOf(model, part));
  const variables = new Set(inputs.flatMap((each) => [...(each?.variables ?? [])]));
  for (const variable of variables) {
    const buffer = bufferBehind(model, variable);
    if (buffer) variables.add(buffer);
  }
  const body = enclosing(subject.node, "body");
  const isExposed = (variable: Variable): boolean => {
    if (isField(variable) || model.declaredTypeOf(variable).isConst) return false;
    if (!isAutomatic(variable)) return true;
    const isAlias = (use: Name): boolean => !isOperand(model, use) && accessOf(model, use) === "alias";
    return rememberIn(aliasedIn(model, body!) ?? new Map(), variable, () =>
      usesOf(model, variable, body!).some(isAlias),
    );
  };
  const isOwnMember = (node: Node): boolean =>
    node.kind === "this" ||
    (node.kind === "name" &&
      !(node.parent?.kind === "member" && node.parent.name === node) &&
      model.declarationsOf(node).some((each) => each.parent?.kind === "class"));
  return {
    subject,
    variables,
    isOpaque: inputs.some((each) => !each?.isProven),
    isExposed: body !== undefined && [...variables].some(isExposed),
    isInThis: parts.some((part) => someDescendant(part, isOwnMember)),
  };
});

/** The array that a local points into: `text` for `const char* key = text`. */
function bufferBehind(model: Model, pointer: Variable): Variable | undefined {
  const source = model.declaredTypeOf(pointer).kind === "pointer" ? pointer.initializer?.arguments[0] : undefined;
  const buffer = isAutomatic(pointer) ? model.variableOf(source) : undefined;
  return buffer && model.declaredTypeOf(buffer).kind === "array" ? buffer : undefined;
}

/** Whether something in a body keeps a local's address, by local. */
const aliasedIn = perModel<Body, Map<Variable, unknown> | undefined>(undefined, () => new Map());

const deepestCall = 3;

function scan(model: Model, watch: Watch, code: Node, depth: number): Interference {
  let worst: Interference = Interference.none;
  walk(code, (node) => {
    if (worst !== Interference.changes) worst = worse(worst, judge(model, watch, node, depth));
    return worst !== Interference.changes && node.kind !== "sizeof" && node.kind !== "macroUse";
  });
  return worst;
}

function judge(model: Model, watch: Watch, node: Node, depth: number): Interference {
  const operation = mapOperationOf(model, node);
  if (operation) return byOperation(model, watch, operation, depth);
  switch (node.kind) {
    case "name":
      return byName(model, watch, node, depth);
    case "call":
      return byCall(model, watch, node, depth);
    case "variable":
      return watch.variables.has(node) && !node.isStatic ? Interference.changes : Interference.none;
    case "assignment":
    case "unary": {
      const target = node.kind === "assignment" ? node.left : node.operand;
      const writes = node.kind === "assignment" || node.operator === "++" || node.operator === "--";
      if (!writes || mapOperationOf(model, target)) return Interference.none;
      if (mayBeSameMap(model, watch, target, model.typeOf(target), depth)) return Interference.mayChange;
      const variable = model.variableOf(target);
      const isIndirect = !variable || model.declaredTypeOf(variable).kind === "reference";
      const isUnseen = (watch.isExposed && isIndirect) || (watch.isOpaque && !isAutomatic(variable));
      return isUnseen && depth === 0 ? Interference.mayChange : Interference.none;
    }
    case "otherExpression":
      return node.isEvaluated ? Interference.mayChange : Interference.none;
    case "macroUse":
    case "opaque":
      return Interference.mayChange;
    default:
      return Interference.none;
  }
}

const readingMethods = new Set("begin end cbegin cend rbegin rend size empty max_size key_comp".split(" "));

function byOperation(model: Model, watch: Watch, operation: MapOperation, depth: number): Interference {
  const { subject, variables } = watch;
  const isSame = depth === 0 && spellSameMap(model, subject, operation);
  if (isSame && operation.method !== "erase" && spellSameMapAndKey(model, subject, operation))
    return Interference.reads;
  const reads = searchingMethods.has(operation.method) || readingMethods.has(operation.method);
  const adds = insertingMethods.has(operation.method);
  if (isSame || variables.has(model.variableOf(operation.object)!)) {
    // The `m[a]` of `m[a].find(b)` finds the same inner map each time.
    if (reads || (adds && !isSameType(decayed(operation.map.type), decayed(subject.map.type))))
      return Interference.reads;
    return adds ? Interference.addsKey : Interference.changes;
  }
  if (!mayBeSameMap(model, watch, operation.object, operation.map.type, depth)) return Interference.none;
  if (reads || (adds && depth === 0)) return depth === 0 ? Interference.none : Interference.reads;
  return Interference.mayChange;
}

/** Whether another way to name a map may lead to the watched one. */
function mayBeSameMap(
  model: Model,
  { subject, isExposed }: Watch,
  other: Expression,
  type: Type,
  depth: number,
): boolean {
  if (isSameType(decayed(type), decayed(subject.map.type)) !== true) return false;
  const ownerOf = (expression: Expression): Variable | undefined => {
    const variable = model.variableOf(expression);
    return variable && model.declaredTypeOf(variable).kind === "class" ? variable : undefined;
  };
  const [watched, candidate] = [subject.isIndirect ? undefined : ownerOf(subject.object), ownerOf(other)];
  if (watched && candidate) return false;
  if (watched && isAutomatic(watched)) return isExposed;
  return depth === 0 || !isAutomatic(candidate);
}

function byName(model: Model, watch: Watch, name: Name, depth: number): Interference {
  const variable = model.variableOf(name);
  if (!variable) {
    const isWatched = (word: string): boolean => [...watch.variables].some((each) => each.name?.text === word);
    return expandsToWord(model.macros, name.text, isWatched) ? Interference.mayChange : Interference.none;
  }
  const lambda = variable.initializer?.arguments[0];
  if (lambda?.kind === "lambda" && variable.name !== name && depth < deepestCall)
    return scan(model, watch, lambda.body, depth + 1);
  if (!watch.variables.has(variable) || variable.name === name) return Interference.none;

  const use = withObject(name);
  if (isOperand(model, use)) return Interference.none;
  const isMap = model.variableOf(watch.subject.object) === variable;
  const { parent } = use;
  if (parent?.kind === "member" && parent.object === use && !isMap) {
    // Of an object on the way, only the members on the way count, and they are watched themselves.
    const isMethod = parent.parent?.kind === "call" && parent.parent.callee === parent;
    const isWhole = keySourceOf(model, watch.subject) === undefined || holdsWhole(model, watch, variable);
    if (!isMethod && !isWhole) return Interference.none;
    if (!isMethod && !watch.subject.key && parent.name.text === "second") return Interference.none;
    // The project's methods are read by `byCall`, but a key that is a whole object may change by any of its members.
    const isKey = isWhole && keySourceOf(model, watch.subject) !== undefined && model.typeOf(use).kind === "class";
    if (isMethod && !isKey && !isLibraryCall(model, parent.parent as Call)) return Interference.none;
  }
  const access = accessOf(model, use);
  if (access === "lend" && destinationsOf(model, use) === undefined) return Interference.mayChange;
  if (access !== "read") return Interference.changes;
  return worse(throughPointer(model, use), isMap ? Interference.reads : Interference.none);
}

/** Whether the key or the map is made of all of a variable, and not just of one of its members. */
function holdsWhole(model: Model, { subject }: Watch, variable: Variable): boolean {
  const isWhole = (node: Node): boolean => {
    if (node.kind !== "name" || model.variableOf(node) !== variable) return false;
    const use = withObject(node);
    return use.parent?.kind !== "member" || !model.variableOf(use.parent);
  };
  return someDescendant(keySourceOf(model, subject)!, isWhole);
}

/** What a use of a pointer does to the text or the map that it points to. */
function throughPointer(model: Model, use: Expression): Interference {
  const type = model.typeOf(use);
  const { parent } = use;
  if (type.kind !== "pointer" || type.target.isConst) return Interference.none;
  if ((parent?.kind === "unary" && parent.operator === "*") || (parent?.kind === "subscript" && parent.object === use))
    return isOperand(model, parent) || accessOf(model, parent) === "read" ? Interference.none : Interference.changes;
  if (parent?.kind !== "call") return Interference.none;
  const isReadOnly = destinationsOf(model, use)?.every((each) => elementOf(decayed(each))?.isConst ?? true);
  return isReadOnly ? Interference.none : Interference.mayChange;
}

/** Whether a map operation takes the expression as its map, or reads it as its key or value. */
function isOperand(model: Model, use: Expression): boolean {
  let above = use.parent;
  for (let steps = 0; above && steps < 3; steps++, above = above.parent) {
    const operation = mapOperationOf(model, above);
    if (operation) return [operation.object, operation.key, operation.value, operation.entry].includes(use);
  }
  return false;
}

function byCall(model: Model, watch: Watch, call: Call, depth: number): Interference {
  const name = calleeNameOf(call)?.text ?? "";
  if (depth === 0 && letsOtherThreadsIn(name)) return Interference.changes;
  if (isLibraryCall(model, call) || constructedTypeOf(model, call) || model.macros(name).length > 0)
    return Interference.none;
  if (model.variableOf(call.callee)?.initializer?.arguments[0]?.kind === "lambda") return Interference.none;
  const overloads = overloadsOf(model, call);
  const unseen = (declaration?: FunctionDeclaration): Interference =>
    canReach(model, watch, call, declaration) ? Interference.mayChange : Interference.none;
  if (overloads.length === 0) return unseen();
  return overloads
    .map(({ declaration }) => {
      const definitions = depth < deepestCall ? definitionsOf(model, declaration) : [];
      const bodies = definitions.flatMap((each) => each.node.bodies.map((body) => ({ body, model: each.model })));
      const seen = bodies.map((each) => scanCallee(each.model, watch, each.body, depth + 1));
      const isWhole = bodies.length > 0 && !declaration.isVirtual;
      const verdict = seen.reduce(worse, isWhole ? Interference.none : unseen(declaration));
      // Unreadable code inside is no worse than a callee that cannot be seen at all.
      return verdict === Interference.mayChange && !isShared(model, watch) ? unseen(declaration) : verdict;
    })
    .reduce(worse);
}

/** A project's wrappers, such as `LeaveCS` and `WaitForReader`, give up a lock as the platform's functions do. */
function letsOtherThreadsIn(name: string): boolean {
  return unlockingFunctions.has(name) || wordsOfName(name).some((word) => ["unlock", "leave", "wait"].includes(word));
}

/** The callee's locals are not ours, even where a function calls itself. */
function scanCallee(model: Model, watch: Watch, body: Node, depth: number): Interference {
  if (watch.entered.has(body)) return Interference.none;
  watch.entered.add(body);
  const variables = new Set([...watch.variables].filter((variable) => !isAutomatic(variable)));
  return scan(model, { ...watch, variables }, body, depth);
}

/** Whether the map is reached by a pointer or a reference, so that other code may know it by another name. */
function isShared(model: Model, { subject }: Watch): boolean {
  const variable = model.variableOf(subject.object);
  return subject.isIndirect || !variable || model.declaredTypeOf(variable).kind === "reference";
}

function canReach(model: Model, watch: Watch, call: Call, declaration: FunctionDeclaration | undefined): boolean {
  if (declaration?.isConst) return false;
  if (watch.isExposed) return true;
  const { callee } = call;
  if (callee.kind === "member" && callee.object.kind !== "this")
    return watch.variables.has(model.variableOf(callee.object)!) || passesThis(model, watch, call);
  const isMethod = declaration
    ? declaration.parent?.kind === "class" && !declaration.isStatic
    : !model.variableOf(callee);
  return (watch.isInThis && isMethod) || passesThis(model, watch, call);
}

function passesThis(model: Model, watch: Watch, call: Call): boolean {
  return (
    watch.isInThis &&
    call.arguments.some((value, index) => {
      if ((value.kind === "unary" ? value.operand : value).kind !== "this") return false;
      const [type] = parameterTypesOf(model, overloadsOf(model, call), index);
      return !(type && "target" in type && type.target.isConst);
    })
  );
}

function isLibraryCall(model: Model, call: Call): boolean {
  const overloads = overloadsOf(model, call);
  if (overloads.length > 0) return overloads.every(({ declaration }) => isFromLibrary(declaration));
  if (call.callee.kind !== "member") return libraryCalleeOf(model, call) !== undefined && !mayBeInherited(call);
  const object = model.typeOf(call.callee.object);
  return !call.callee.isArrow && object.kind === "class" && isFromLibrary(object.declaration);
}

/** A name that we cannot find may be a method of a base that we cannot see. Macros are written in capitals. */
function mayBeInherited({ callee }: Call): boolean {
  return callee.kind === "name" && callee.parts.length === 1 && !callee.isGlobal && /^[A-Z][a-z]/.test(callee.text);
}

function worse(first: Interference, second: Interference): Interference {
  return first > second ? first : second;
}
