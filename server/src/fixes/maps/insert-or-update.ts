import { objectTypeOf } from "../../model/expression-types";
import { inputsOf } from "../../model/inputs";
import { Interference, interferenceWith } from "../../model/maps/interference";
import { withoutMove, type MapOperation } from "../../model/maps/operations";
import { proofByOwnElement } from "../../model/maps/presence";
import { forbidsAssignment, initializesLikeItAssigns, isDefaultConstructible } from "../../model/maps/stored-values";
import { asStore, type Store } from "../../model/maps/stores";
import type { Model } from "../../model/model";
import { asClass, decayed, isSameType, isScalar } from "../../model/types";
import type { Expression } from "../../syntax/tree";
import { fileOf, someDescendant, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { asOperand, outerSpanOf } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { braced, chained, indentationOf, mayBeJumpedOver } from "../layout";
import { linesOf, lostComments, reflow, replaceKeepingComments } from "../reflow";
import { acceptsConvertedKey, isCheap, isWrittenOut, MapCode, writtenText } from "./map-code";

/** The ways to make a statement insert the key or else replace its value, best first. */
export function insertOrUpdateFixes(model: Model, operation: MapOperation): Fix[] {
  const store = asStore(operation);
  if (!store || operation.hint || !isWrittenOut(operation)) return [];
  if (operation.method !== "[]" && forbidsAssignment(model, operation.map.value)) return [];
  // A ready-made pair is taken apart by naming it twice.
  if (!store.value && !isCheap(model, withoutMove(model, operation.entry!))) return [];
  const ways = [throughElement, withLowerBound, withInsertOrAssign, withSubscript];
  return ways.flatMap((way) => way(model, store) ?? []);
}

/** A key that was read from the map's own element needs no search at all. */
function throughElement(model: Model, store: Store): Fix | undefined {
  const { operation, value } = store;
  const target = value && operation.method !== "[]" ? writableValueBeside(model, operation) : undefined;
  if (!target) return undefined;
  const code = new MapCode(model, operation, store.statement);
  const text = `${target} = ${assignedValue(model, store, code)}`;
  return code.isComplete ? unsafeFix(`Assign to '${target}'`, replaceWhole(store, text)) : undefined;
}

/** `it->second` for the key `it->first`, if that writes to the map and not to a copy. */
function writableValueBeside(model: Model, operation: MapOperation): string | undefined {
  const { key } = operation;
  if (key?.kind !== "member" || !proofByOwnElement(model, operation)) return undefined;
  const element = objectTypeOf(model, key);
  const variable = key.isArrow ? undefined : model.variableOf(key.object);
  const isInPlace = !variable || (variable.type.kind === "referenceType" && !variable.type.target.isConst);
  const isWritable = isInPlace && asClass(element, "std::pair") && !element.isConst;
  return isWritable ? `${asOperand(key.object)}${key.isArrow ? "->" : "."}second` : undefined;
}

function withLowerBound(model: Model, store: Store): Fix | undefined {
  const { statement, operation } = store;
  if (!operation.map.comparator) return undefined;
  const file = fileOf(statement);
  const code = new MapCode(model, operation, statement);
  const named = nameValue(model, store, code);
  if (named === undefined && store.value && needsName(model, store, store.value)) return undefined;
  const iterator = code.nameOperands().declareIterator("lower_bound");
  const update = `${iterator}->second = ${named ?? assignedValue(model, store, code)};`;
  const insertion = `${hintedInsertion(model, store, code, iterator, named)};`;
  if (!code.isComplete) return undefined;

  const split = (text: string): string[] => linesOf(text, indentationOf(statement));
  const lines = [
    ...code.declarations.flatMap(split),
    ...chained(
      file,
      braced(file, `if (${code.presenceTest(iterator, true, "lower_bound")})`, split(update)),
      braced(file, "else", split(insertion)),
    ),
  ];
  const lineEnd = file.lines.endOf(file.lines.lineAt(statement.end));
  const rest = { start: statement.end, end: lineEnd };
  const trailing =
    file.tokensIn(rest).length === 0 ? file.commentsIn(rest).filter(({ end }) => end <= lineEnd + 1) : [];
  const commented = { start: statement.start, end: trailing.at(-1)?.end ?? statement.end };
  const comments = lostComments(file, commented, lines.join("\n")).flatMap(split);
  const edit = reflow(statement, statement, [...comments, ...lines], mayBeJumpedOver(statement));
  return (
    edit &&
    unsafeFix("Insert or update with 'lower_bound'", {
      ...edit,
      end: Math.max(edit.end, Math.min(commented.end, lineEnd)),
    })
  );
}

/** Code that runs between the search and the store must not touch the map, and long code is not written twice. */
function needsName(model: Model, { operation }: Store, value: Expression): boolean {
  const changesKey = operation.key && !inputsOf(model, withoutMove(model, operation.key)) && !isCheap(model, value);
  const insertsKey = someDescendant(value, (node) => node.kind === "subscript") && !isCheap(model, value);
  return (
    interferenceWith(model, operation, value) > Interference.reads ||
    someDescendant(value, (node) => node.kind === "lambda") ||
    textOf(value).includes("\n") ||
    Boolean(changesKey) ||
    insertsKey
  );
}

/** Evaluates the value ahead of the search, if it has to be, and returns what then stands for it. */
function nameValue(model: Model, store: Store, code: MapCode): string | undefined {
  const { value, operation } = store;
  if (!value || !needsName(model, store, value)) return undefined;
  const type = operation.map.value;
  if (operation.method === "[]" && !initializesLikeItAssigns(model, type, value)) return undefined;
  const name = code.declare(code.valueType(), "value", assignedValue(model, store, code));
  return isScalar(type) || !model.supports("c++11") ? name : `std::move(${name})`;
}

function hintedInsertion(
  model: Model,
  { operation, value }: Store,
  code: MapCode,
  hint: string,
  named: string | undefined,
): string {
  const { method, key, entry } = operation;
  const keyText = code.isKeyNamed || !key ? code.key : writtenText(key);
  const isEmplace = method === "emplace" || method === "try_emplace";
  const call = `${code.map}${isEmplace ? "emplace_hint" : "insert"}(${hint}, `;
  if (named) return code.insertionAround(hint, keyText).join(named);
  if (entry) {
    if (!code.isKeyNamed) return `${call}${writtenText(entry)})`;
    if (!acceptsConvertedKey(model, operation)) return code.insertionAround(hint, keyText).join(writtenText(value!));
    const { text } = fileOf(entry);
    const { start, end } = outerSpanOf(key!);
    return `${call}${text.slice(entry.start, start)}${keyText}${text.slice(end, entry.end)})`;
  }
  if (isEmplace) return `${call}${keyText}, ${writtenText(value!)})`;
  if (code.canInsert(value!)) return code.insertionAround(hint, keyText).join(writtenText(value!));
  return `${code.defaultInsertion(hint, keyText)}->second = ${writtenText(value!)}`;
}

function withInsertOrAssign(model: Model, store: Store): Fix | undefined {
  const text = insertOrAssignCall(model, store);
  return text ? unsafeFix("Insert or update with 'insert_or_assign'", replaceWhole(store, text)) : undefined;
}

export function insertOrAssignCall(model: Model, store: Store): string | undefined {
  const { operation, value } = store;
  if (!operation.map.hasTryEmplace || operation.method === "insert_or_assign") return undefined;
  const code = new MapCode(model, operation, store.statement);
  if (!code.takesKey()) return undefined;
  const assigns = operation.method === "[]";
  if (assigns && (!code.canInsert(value!) || needsName(model, store, value!))) return undefined;
  const argument = value && !code.canForward(value) ? "nullptr" : assignedValue(model, store, code);
  return `${code.map}insert_or_assign(${keyOf(store, code)}, ${argument})`;
}

function withSubscript(model: Model, store: Store): Fix | undefined {
  const { operation, value } = store;
  const { object, isIndirect, map, method } = operation;
  if (method === "[]" || !isDefaultConstructible(model, map.value)) return undefined;
  // Before C++17, `m[k] = m.size()` may add the key first.
  const readsMap = value && interferenceWith(model, operation, value) > Interference.none;
  if (readsMap && !model.supports("c++17")) return undefined;
  const code = new MapCode(model, operation, store.statement);
  const subject = isIndirect ? `(*${asOperand(object)})` : asOperand(object);
  const text = `${subject}[${keyOf(store, code)}] = ${assignedValue(model, store, code)}`;
  return code.isComplete && code.takesKey()
    ? unsafeFix("Insert or update with '[]'", replaceWhole(store, text))
    : undefined;
}

function keyOf({ operation: { key } }: Store, code: MapCode): string {
  return key ? writtenText(key) : code.key;
}

/** The value as the right side of `=`. An insertion reaches explicit constructors, so it may need its type named. */
function assignedValue(model: Model, { operation, value }: Store, code: MapCode): string {
  const { entry, map, method } = operation;
  if (!value) {
    const pair = withoutMove(model, entry!);
    return pair === entry ? `${asOperand(pair)}.second` : `std::move(${asOperand(pair)}.second)`;
  }
  const isBraced = value.kind === "braces" && !value.type;
  const isAlreadyAssigned = method === "[]" || method === "insert_or_assign";
  if (isAlreadyAssigned || initializesLikeItAssigns(model, map.value, value)) return writtenText(value);
  if (isSameType(decayed(model.typeOf(value)), map.value)) return writtenText(value);
  // These forms have converted it implicitly.
  const isImplicit = entry && (entry.kind === "braces" || !model.supports("c++11")) && !isBraced;
  if (isImplicit && asClass(map.value, "std::basic_string", "ATL::CStringT")) return writtenText(value);
  return isBraced ? code.valueType() + textOf(value) : `${code.valueType()}(${writtenText(value)})`;
}

function replaceWhole({ statement }: Store, text: string): Edit {
  return replaceKeepingComments(statement, statement.expression, text);
}
