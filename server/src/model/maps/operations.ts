import type { Call, Expression, Node, Subscript } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import { isDiscarded } from "../access";
import { constructedTypeOf, libraryCalleeOf } from "../calls";
import { ancestorsOf } from "../classes";
import { objectTypeOf } from "../expression-types";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import { perModel } from "../memo";
import type { Model } from "../model";
import { asClass, unknownType, type ClassType, type Type } from "../types";

export interface MapType {
  /** As the code has it: the standard map, or a class derived from one. */
  type: ClassType;
  key: Type;
  value: Type;
  /** Undefined for an unordered map. */
  comparator: Type | undefined;
  hasUniqueKeys: boolean;
  /** Whether it is sure to have `try_emplace` and `insert_or_assign`. */
  hasTryEmplace: boolean;
}

/** A call of a standard map's method, or a use of its `[]`. */
export interface MapOperation {
  node: Call | Subscript;
  /** The method's name, or `[]`. */
  method: string;
  map: MapType;
  /** The map, or with `isIndirect` what points to it: `p` in both `p->find(k)` and `(*p)[k]`. */
  object: Expression;
  isIndirect: boolean;
  key?: Expression;
  /** What an insertion is given to store, if that is one expression. */
  value?: Expression;
  /** The pair that an insertion is given. It has a `key` and a `value` too if it is made on the spot. */
  entry?: Expression;
  hint?: Expression;
}

/** The operations after which the map holds the key. */
export const insertingMethods = new Set(["[]", "insert", "emplace", "emplace_hint", "try_emplace", "insert_or_assign"]);

/** The operations that search for a key and change nothing. */
export const searchingMethods = new Set("find count contains at lower_bound upper_bound equal_range".split(" "));

const orderedMaps = ["std::map", "std::multimap"];
const foreignMaps = ["stdext::hash_map", "boost::unordered_map"];
const mapNames = [...orderedMaps, "std::unordered_map", "std::unordered_multimap", ...foreignMaps];

function mapTypeOf(model: Model, type: Type): MapType | undefined {
  if (type.kind !== "class") return undefined;
  const lineage = [type, ...ancestorsOf(model, type).map((ancestor) => ancestor.type)];
  const standard = lineage.map((each) => asClass(each, ...mapNames)).find((each) => each !== undefined);
  if (!standard) return undefined;
  const [key = unknownType, value = unknownType, comparator = unknownType] = standard.arguments;
  return {
    type,
    key,
    value,
    comparator: orderedMaps.includes(standard.name) ? comparator : undefined,
    hasTryEmplace: model.supports("c++17") && !foreignMaps.includes(standard.name),
    hasUniqueKeys: !standard.name.includes("multi"),
  };
}

export function mapOperationOf(model: Model, node: Node | undefined): MapOperation | undefined {
  const isCandidate = node?.kind === "subscript" || (node?.kind === "call" && node.callee.kind === "member");
  return isCandidate ? readOperation(model, node) : undefined;
}

/** An insertion into a map of unique keys whose result nobody reads, so that nobody notices if it fails. */
export function ignoredInsertionOf(model: Model, call: Call): MapOperation | undefined {
  const operation = isDiscarded(call) ? mapOperationOf(model, call) : undefined;
  if (!operation?.map.hasUniqueKeys || !(operation.key ?? operation.entry)) return undefined;
  // Whoever holds a position to insert at has searched already.
  return operation.hint && !mapOperationOf(model, operation.hint) ? undefined : operation;
}

/** The map as a message names it. */
export function describeMap({ object }: MapOperation): string {
  return onOneLine(textOf(object));
}

/** The key as a message names it. Literals need no quotes, unless the quotes are a hover's backticks. */
export function describeKey({ key, entry }: MapOperation, quote: "'" | "`" = "'"): string {
  const text = key ? onOneLine(textOf(key)) : entry?.kind === "name" ? `${entry.text}.first` : "";
  if (text === "" || text.length > 60) return "the key";
  const isLiteral = key?.kind === "string" || key?.kind === "number" || key?.kind === "character";
  return isLiteral && quote === "'" ? text : quote + text + quote;
}

/** `x` for `std::move(x)` and `std::forward<T>(x)`. */
export function withoutMove(model: Model, expression: Expression): Expression {
  if (expression.kind !== "call" || expression.arguments.length !== 1) return expression;
  const name = libraryCalleeOf(model, expression);
  return name === "move" || name === "forward" ? expression.arguments[0]! : expression;
}

/** The two parts of `make_pair(a, b)`, `Pair(a, b)`, `Pair{a, b}` or `{a, b}`. */
export function partsOfPair(model: Model, pair: Expression): [Expression, Expression] | undefined {
  const parts = pair.kind === "call" ? pair.arguments : pair.kind === "braces" ? pair.elements : [];
  if (parts.length !== 2) return undefined;
  const isPair =
    pair.kind === "call"
      ? libraryCalleeOf(model, pair) === "make_pair" || asClass(constructedTypeOf(model, pair), "std::pair")
      : pair.kind === "braces" && (!pair.type || asClass(model.typeOf(pair), "std::pair"));
  return isPair ? [parts[0]!, parts[1]!] : undefined;
}

const readOperation = perModel(undefined, (model, node: Call | Subscript): MapOperation | undefined => {
  const member = node.kind === "call" && node.callee.kind === "member" ? node.callee : undefined;
  const written = node.kind === "subscript" ? node.object : member!.object;
  const map = mapTypeOf(model, member ? objectTypeOf(model, member) : model.typeOf(written));
  if (!map) return undefined;
  const method = member?.name.text ?? "[]";
  const declarations = findMember(model, map.type, member ? method : "operator[]");
  if (!declarations.every(({ declaration }) => isFromLibrary(declaration))) return undefined;

  const isStarred = !member?.isArrow && written.kind === "unary" && written.operator === "*";
  const object = isStarred ? written.operand : written;
  const operation = { node, method, map, object, isIndirect: isStarred || (member?.isArrow ?? false) };
  if (node.kind === "subscript") return { ...operation, key: node.index };
  if (insertingMethods.has(method)) return { ...operation, ...readInsertion(model, map, method, node.arguments) };
  return searchingMethods.has(method) || method === "erase" ? { ...operation, key: node.arguments[0] } : operation;
});

function readInsertion(model: Model, map: MapType, method: string, values: Expression[]): Partial<MapOperation> {
  const isIterator = (value: Expression | undefined): boolean =>
    value !== undefined && !asClass(map.key, "std::_iterator") && !!asClass(model.typeOf(value), "std::_iterator");
  const isHinted =
    method === "insert"
      ? values.length === 2
      : method === "emplace_hint" || (method !== "emplace" && isIterator(values[0]));
  const hint = isHinted ? values[0] : undefined;
  const [first, ...others] = isHinted ? values.slice(1) : values;
  if (!first) return {};
  const takesPair = method === "insert" || method.startsWith("emplace");
  if (takesPair && others.length === 0) return { hint, ...readEntry(model, map, first) };
  if (takesPair && others.length > 1) return {};
  return { hint, key: first, value: others.length === 1 ? others[0] : undefined };
}

function readEntry(model: Model, map: MapType, entry: Expression): Partial<MapOperation> {
  const [key, value] = partsOfPair(model, entry) ?? [];
  if (!key || !value) return asClass(model.typeOf(withoutMove(model, entry)), "std::pair") ? { entry } : {};
  const looksLikePair = (part: Expression): boolean =>
    part.kind === "braces" || asClass(model.typeOf(part), "std::pair") !== undefined;
  // `insert({{a, 1}, {b, 2}})` takes a list of entries.
  const mayBeList = entry.kind === "braces" && !entry.type && looksLikePair(key) && looksLikePair(value);
  return mayBeList && !asClass(map.key, "std::pair") ? {} : { entry, key, value };
}

function onOneLine(text: string): string {
  return text
    .split("\n")
    .map((line) => line.trim())
    .join(" ");
}
