import {
  asciiWriters,
  formattingFunctions,
  lengthFunctions,
  narrowTextSources,
  narrowTextWriters,
  stringReaders,
} from "../../knowledge/text-apis";
import type { Call, Expression, Node, Variable } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { accessOf, usesOf } from "../access";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, methodCallOf, overloadsOf } from "../calls";
import { withCasts, withoutCasts } from "../expressions";
import { valueOf, writesReaching } from "../flow";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { characterWidthOf, elementOf, type CharacterWidth, type Type } from "../types";
import { asConstant } from "./amounts";
import { isReadAsCString, isStringClass } from "./c-strings";
import { isAscii, sizeOf, sourceOfText } from "./sizes";

/** The width of the characters in a string object, an array or behind a pointer. */
export function textWidthOf(type: Type): CharacterWidth | undefined {
  return characterWidthOf(type.kind === "class" && isStringClass(type) ? type.arguments[0] : elementOf(type));
}

/** Whether a string can only hold ASCII: it is made of such literals and of numbers. */
export function holdsOnlyAscii(model: Model, text: Expression, depth = 0): boolean {
  const value = withoutCasts(text);
  const all = (parts: readonly (Expression | undefined)[]): boolean =>
    depth < 16 &&
    parts.length > 0 &&
    parts.every((part) => part !== undefined && holdsOnlyAscii(model, part, depth + 1));
  switch (value.kind) {
    case "string":
      return value.value !== undefined && isAscii(value.value);
    case "character":
      return value.value < 0x80;
    case "binary":
      return value.operator === "+" && all([value.left, value.right]);
    case "conditional":
      return all([value.whenTrue, value.whenFalse]);
    case "call":
      return (
        ["to_string", "to_wstring"].includes(libraryCalleeOf(model, value) ?? "") ||
        (constructedTypeOf(model, value) !== undefined && all(value.arguments))
      );
    case "name":
      return all(valuesOf(model, value));
    default:
      return false;
  }
}

/** All that a string variable may have been made of, with `undefined` for what cannot be told. */
function valuesOf(model: Model, name: Expression): (Expression | undefined)[] {
  const variable = model.variableOf(name);
  if (!variable || isParameter(variable)) return [undefined];
  if (!isAutomatic(variable))
    return model.declaredTypeOf(variable).isConst ? (variable.initializer?.arguments ?? []) : [];
  return (writesReaching(model, variable, name) ?? [undefined]).flatMap((write) => {
    const { parent } = write?.node ?? {};
    if (parent?.kind === "assignment" && parent.operator === "+=") return [parent.right, parent.left];
    if (["begin", "end"].includes(methodCallOf(parent?.parent)?.name ?? "")) return [];
    return write?.node === variable && !variable.initializer ? [] : write?.value;
  });
}

/** Whether nothing but a function that spells out a GUID, a number, a date or an address makes the text. */
export function isFilledWithAscii(model: Model, buffer: Expression): boolean {
  const made = withoutCasts(valueOf(model, buffer));
  if (made.kind === "call") return libraryCalleeOf(model, made) === "inet_ntoa";
  const first = model.variableOf(buffer)?.initializer?.arguments ?? [];
  if (isStringClass(model.typeOf(buffer)) && !first.every((each) => holdsOnlyAscii(model, each))) return false;
  const fillers = fillersOf(model, buffer);
  return fillers.length > 0 && fillers.every((each) => each && writesAscii(model, each.call, each.index));
}

function writesAscii(model: Model, call: Call, index: number): boolean {
  const method = methodCallOf(call);
  const isOfString = method && isStringClass(model.typeOf(method.object));
  const name = isOfString ? method.name : (libraryCalleeOf(model, call) ?? "");
  if (!formattingFunctions.has(name)) return asciiWriters.get(name) === index;
  const format = call.arguments.find((each) => each.kind === "string")?.value;
  return index === 0 && format !== undefined && isAscii(format) && !/%[^a-zA-Z%]*[hlw]?[sScC]/.test(format);
}

/** The calls that may have written a local buffer above a use of it, with `undefined` for any other write. */
export function fillersOf(model: Model, buffer: Expression): ({ call: Call; index: number } | undefined)[] {
  const variable = model.variableOf(buffer);
  const body = enclosing(buffer, "body");
  if (!body || !variable || !isAutomatic(variable) || isParameter(variable)) return [undefined];
  return usesOf(model, variable, body)
    .filter((use) => use.start < buffer.start && accessOf(model, use) !== "read")
    .map((use) => {
      const method = methodCallOf(use.parent?.parent);
      if (method?.object === use && formattingFunctions.has(method.name)) return { call: method.call, index: 0 };
      const value = withCasts(use.parent?.kind === "unary" ? use.parent : use);
      const call = value.parent;
      return call?.kind === "call" ? { call, index: call.arguments.indexOf(value) } : undefined;
    });
}

/** Whether characters are known to be text of their own width, and not bytes that merely travel as `char`. */
export function isKnownText(model: Model, pointer: Expression): boolean {
  const source = sourceOfText(model, pointer);
  // A literal with zeros or control bytes in it spells out the other width by hand.
  if (source.kind === "string")
    return (
      source.value !== undefined &&
      source.value !== "" &&
      [...source.value].every((each) => each >= "\t" && each !== "\xff" && each !== "\xfe")
    );
  const body = enclosing(pointer, "body");
  if (!body || enclosing(pointer, "conditional") || someDescendant(body, (node) => halves(model, node))) return false;
  const type = model.typeOf(source);
  const variable = model.variableOf(source);
  const users = variable
    ? usesOf(model, variable, body).map(
        ({ parent }) => (parent?.kind === "call" ? calleeNameOf(parent)?.text : undefined) ?? "",
      )
    : [];
  if (variable && usesOf(model, variable, body).some((use) => isLentAsStorage(model, use))) return false;
  // A function of the project may have converted the text in place.
  const lastFiller = type.kind === "array" ? fillersOf(model, source).at(-1)?.call : undefined;
  if (lastFiller && overloadsOf(model, lastFiller).some(({ declaration }) => !isFromLibrary(declaration))) return false;
  const isWritten = users.some((name) => narrowTextWriters.has(name));
  // Code that serves both widths picks its cast under an `if`, where the declared type proves nothing.
  const isDeclaredText =
    isStringClass(type) ||
    type.aliases.some((alias) => /^L?PCW?STR$/.test(alias)) ||
    users.some((name) => lengthFunctions.has(name)) ||
    isCString(model, source, pointer);
  const isFilled = variable !== undefined && usesOf(model, variable, body).some(isFilledInPlace);
  const branch = enclosing(pointer, "if", "switch");
  return (
    isWritten ||
    (isDeclaredText && !isFilled && (!branch || pointer.end <= branch.condition.end) && isWholeString(model, source))
  );
}

/** A message from the library, `char name[] = "text"`, or a parameter with no count beside it, as bytes would have. */
function isCString(model: Model, source: Expression, pointer: Expression): boolean {
  if (source.kind === "call") return narrowTextSources.has(calleeNameOf(source)?.text ?? "");
  const variable = model.variableOf(source.kind === "subscript" ? source.object : source);
  if (!variable || !isReadAsCString(model, pointer)) return false;
  if (!isParameter(variable)) {
    const [value] = model.declaredTypeOf(variable).kind === "array" ? (variable.initializer?.arguments ?? []) : [];
    return value?.kind === "string" && isKnownText(model, value);
  }
  if (model.typeOf(source).kind !== "pointer" || isAllThatIsReturned(pointer)) return false;
  const isNumber = (other: Variable): boolean => ["builtin", "unknown"].includes(model.declaredTypeOf(other).kind);
  // The number beside `argv` counts strings.
  return source.kind === "subscript" || !enclosing(variable, "function", "lambda")?.parameters.some(isNumber);
}

/** A function that only hands its parameter back under another type is there to cast. */
function isAllThatIsReturned(pointer: Expression): boolean {
  const { parent } = withCasts(pointer);
  return parent?.kind === "return" && enclosing(pointer, "body")?.block.statements[0] === parent;
}

/** A cast to a writable pointer may hand the buffer out to be filled in the other width. */
function isLentAsStorage(model: Model, use: Expression): boolean {
  const cast = withCasts(use);
  const [own, lent] = [use, cast].map((each) => elementOf(model.typeOf(each)));
  if (cast === use || !own || own.isConst || !lent || lent.isConst) return false;
  if (characterWidthOf(own) === characterWidthOf(lent)) return false;
  // What copies or converts text takes its destination first.
  const call = cast.parent?.kind === "call" ? cast.parent : undefined;
  const mayBeDestination = call?.arguments[0] === cast && call.arguments.length > 1;
  return !isReadAsCString(model, cast) || (mayBeDestination && !stringReaders.has(calleeNameOf(call)?.text ?? ""));
}

/** A local string that is sized or read into is a block of bytes. */
function isFilledInPlace({ parent }: Expression): boolean {
  return (
    parent?.kind === "subscript" ||
    ["resize", "append", "push_back", "assign"].includes(methodCallOf(parent?.parent)?.name ?? "")
  );
}

/** `std::string(bytes, count)` is a block of bytes too. */
function isWholeString(model: Model, source: Expression): boolean {
  return (model.variableOf(source)?.initializer?.arguments.length ?? 0) < 2;
}

/** `n / 2` or `n / sizeof(wchar_t)` turns a count of bytes into one of wide characters. */
function halves(model: Model, node: Node): boolean {
  if (node.kind !== "binary" || !["/", ">>", "%"].includes(node.operator)) return false;
  return asConstant(sizeOf(model, node.right)) === (node.operator === ">>" ? 1 : 2);
}
