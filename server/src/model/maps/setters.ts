import type { Expression, Node, Variable } from "../../syntax/tree";
import { descendants, enclosing, someDescendant, textOf } from "../../syntax/walk";
import { calleeNameOf, constructedTypeOf } from "../calls";
import { isSameExpression } from "../expressions";
import { reach, stepOf, valueOf } from "../flow";
import { inputsOf } from "../inputs";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { partsOfPremise, premisesOf } from "../premises";
import { isAutomatic, isParameter } from "../symbols";
import { Interference, interferenceWith } from "./interference";
import { insertingMethods, mapOperationOf, searchingMethods, type MapOperation } from "./operations";
import { presenceTestOf } from "./presence-tests";
import { keySourceOf, operationsLike, spellSameMap } from "./same-key";

const settingVerbs = new Set(["set", "update", "put", "replace", "overwrite"]);
const wordsOfRestraint = new Set(["up", "if", "unless", "once", "new", "first", "default", "defaults", "initial"]);

/** Whether a function's name promises that the new value wins: `SetPrice` or `AddOrUpdate`, but not `SetUp` or `put_if_absent`. */
export function isSetterName(name: string): boolean {
  const words = wordsOfName(name);
  const [verb = "", ...rest] = words[1] === "or" && settingVerbs.has(words[2] ?? "") ? words.slice(2) : words;
  return settingVerbs.has(verb) && !rest.some((word) => wordsOfRestraint.has(word));
}

/** Whether the map is there before the function is called and stays after it. */
export function outlivesCall(model: Model, { object, isIndirect }: MapOperation): boolean {
  return isLasting(model, object, isIndirect, 0);
}

/** Whether the function shows that it has thought of the key being there: it looks, erases, or makes a new key. */
export function allowsForExistingKey(model: Model, insertion: MapOperation): boolean {
  const key = keySourceOf(model, insertion);
  const step = stepOf(model, insertion.node);
  if (!key || !step || isGenerated(model, key) || isFixedEntry(insertion) || isPlaceholder(model, insertion))
    return true;
  if (operationsLike(model, insertion).some(({ method }) => method !== insertion.method)) return true;
  if (isNewToAnotherMap(model, insertion, key)) return true;
  const keyVariables = new Set([...(inputsOf(model, key)?.variables ?? []), ...variablesBehind(model, key)]);
  return [...reach(step, "previous")].some(({ kind, node }) => {
    if (!node || node === step.node || (kind !== "run" && kind !== "test")) return false;
    return someDescendant(node, (each) => {
      const operation = mapOperationOf(model, each);
      if (operation) return spellSameMap(model, operation, insertion) && looksOrRemoves(operation);
      if (each.kind === "assignment") return model.variableOf(each.left) === model.variableOf(insertion.object);
      if (each.kind !== "call") return false;
      const interference = interferenceWith(model, { ...insertion, key: undefined, entry: undefined }, each);
      if (interference === Interference.reads || interference === Interference.changes) return true;
      // A helper that cannot be seen: `if (Has(item))`, `Remove(item)`, `Clear()`.
      const takesKey = each.arguments.some((value) => keyVariables.has(model.variableOf(value)!));
      const isRemoval = wordsOfName(calleeNameOf(each)?.text ?? "").some((word) => removingVerbs.has(word));
      return (takesKey && kind === "test") || (isRemoval && interference === Interference.mayChange);
    });
  });
}

/** Maps that are filled side by side hold the same keys, so that a search of one speaks for all. */
function isNewToAnotherMap(model: Model, insertion: MapOperation, key: Expression): boolean {
  return premisesOf(insertion.node)
    .flatMap(partsOfPremise)
    .some(({ condition, holds }) => {
      const test = presenceTestOf(model, condition);
      if (!test || test.holdsIfPresent === holds) return false;
      const sought = keySourceOf(model, test.lookup);
      const isFilled = operationsLike(model, test.lookup).some(({ method }) => insertingMethods.has(method));
      return isFilled && sought !== undefined && isSameExpression(model, sought, key);
    });
}

/**
 * Whether nothing ties an insertion to what the setter promises, as in `SetReply() { seen.insert(…); }`: the name does
 * not speak of the map, and the entry is not made of the parameters. In another object's map, it takes them directly.
 */
export function isSideWork(model: Model, setter: string, { object, key, value, entry }: MapOperation): boolean {
  const nouns = wordsOfName(setter).filter((word) => !settingVerbs.has(word));
  const mapName = wordsOfName(textOf(object)).join("");
  if (nouns.some((noun) => mapName.includes(noun.replace(/(ies|s|y)$/, "")))) return false;
  const isForeign = object.kind === "member" && object.object.kind !== "this" && nouns.length > 0;
  const sourcesOf = (part: Expression): Variable[] =>
    isForeign ? variablesIn(model, valueOf(model, part)) : [...variablesBehind(model, part)];
  return ![key, value, entry].some((part) => part && sourcesOf(part).some(isParameter));
}

function variablesIn(model: Model, code: Node): Variable[] {
  return descendants(code, "name").flatMap((name) => model.variableOf(name) ?? []);
}

/** The variables that an expression reads, and those from which its locals start. */
function variablesBehind(model: Model, expression: Expression): Set<Variable> {
  const variables = new Set(variablesIn(model, valueOf(model, expression)));
  for (const variable of variables) {
    if (!isAutomatic(variable) || isParameter(variable)) continue;
    const source = variable.parent?.kind === "rangeFor" ? variable.parent.range : variable.initializer;
    for (const each of source ? variablesIn(model, source) : []) variables.add(each);
  }
  return variables;
}

const removingVerbs = new Set(["clear", "reset", "remove", "erase", "delete", "unset", "release", "free", "drop"]);

function looksOrRemoves({ method }: MapOperation): boolean {
  return searchingMethods.has(method) || ["erase", "clear", "swap", "extract", "begin", "empty"].includes(method);
}

/** A key such as `m_nextId++`, `new Item` or `pool.allocate()` is never there yet. */
function isGenerated(model: Model, key: Expression): boolean {
  const value = valueOf(model, key);
  if (value !== key && value.kind === "call" && !inputsOf(model, value)) return true;
  return someDescendant(value, (node) => node.kind === "new" || (node.kind === "unary" && node.operator === "++"));
}

/** An entry of two literals is the same on every call. */
function isFixedEntry({ key, value }: MapOperation): boolean {
  return [key, value].every((part) => ["string", "number", "boolean"].includes(part?.kind ?? ""));
}

/** `T()` or `{}` makes sure that there is an entry, and is not meant to replace one. */
function isPlaceholder(model: Model, { value }: MapOperation): boolean {
  if (value?.kind === "braces") return value.elements.length === 0;
  return value?.kind === "call" && value.arguments.length === 0 && constructedTypeOf(model, value) !== undefined;
}

function isLasting(model: Model, expression: Expression, isPointer: boolean, hops: number): boolean {
  switch (expression.kind) {
    case "this":
      return true;
    case "member":
      return isLasting(model, expression.object, expression.isArrow, hops);
    case "subscript":
      return isLasting(model, expression.object, model.typeOf(expression.object).kind === "pointer", hops);
    case "unary":
      return isLasting(model, expression.operand, expression.operator === "*", hops);
    case "call":
      if (expression.callee.kind === "member") return isLasting(model, expression.callee, false, hops);
      return !isPointer && expression.arguments.length === 0;
    case "name": {
      const variable = model.variableOf(expression);
      if (!variable || !isAutomatic(variable)) return variable !== undefined;
      if (!isPointer && model.declaredTypeOf(variable).kind !== "reference") return false;
      if (isParameter(variable)) return enclosing(variable, "function", "lambda")?.kind === "function";
      const source = isPointer ? valueOf(model, expression) : variable.initializer?.arguments[0];
      return source !== undefined && source !== expression && hops < 4 && isLasting(model, source, isPointer, hops + 1);
    }
    default:
      return false;
  }
}
