import {
  asciiTests,
  asciiWords,
  digitTests,
  encodingConverters,
  extensionFinders,
  lengthMethods,
  sourceCodeNames,
} from "../../knowledge/text-apis";
import type { Binary, Call, Expression, Node } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { usesOf } from "../access";
import { calleeNameOf, methodCallOf } from "../calls";
import { constantOf } from "../constants";
import { handlerAround } from "../exceptions/handlers";
import { isSameExpression, withoutCasts } from "../expressions";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { withoutReference } from "../types";
import { sourceOfText } from "./sizes";
import { textWidthOf } from "./text-evidence";

/** Whether the code says that a string is ASCII: by its name, by what made it, or by the function that takes it. */
export function isMeantAsAscii(model: Model, text: Expression): boolean {
  const origins = [text, ...(model.variableOf(text)?.initializer?.arguments ?? [])];
  const isTelling = (name: string): boolean =>
    sourceCodeNames.has(name) || wordsOfName(name).some((word) => asciiWords.has(word));
  if (origins.some((each) => isTelling(nameOf(each)) || isSourceFileName(each))) return true;
  const owner = enclosing(text, "function");
  if (!owner) return false;
  const words = wordsOfName(owner.name.text);
  if (
    (words.includes("ascii") || words.includes("latin1")) &&
    words.some((word) => ["to", "from", "widen", "narrow"].includes(word))
  )
    return true;
  return someDescendant(owner, (node) => {
    if (node.kind === "binary") return node.end <= text.start && testsHighBit(model, node);
    if (node.kind === "name") return node.end <= text.start && asciiTests.has(node.text);
    if (node.kind !== "call") return false;
    if (node.end <= text.start && (checksForm(model, node, text) || screensCharacters(model, node, text))) return true;
    return convertsProperly(model, node, text);
  });
}

/** Whether a copy goes into a local of which only the file extension is taken: those that programs know are ASCII. */
export function keepsOnlyExtension(model: Model, copy: Node): boolean {
  const owner = (copy.parent?.kind === "initializer" ? copy.parent : copy).parent;
  const body = enclosing(copy, "body");
  const uses = owner?.kind === "variable" && body ? usesOf(model, owner, body) : [];
  const takesExtension = (use: Expression): boolean => {
    const call = methodCallOf(use.parent?.parent)?.call.parent;
    return call?.kind === "call" && extensionFinders.has(calleeNameOf(call)?.text ?? "");
  };
  return uses.length > 0 && uses.every(takesExtension);
}

/** `c < 0x80`, `c > 127` or `c & 0x80`. */
function isHighBitTest(model: Model, { operator, right }: Binary): boolean {
  if (!["<", "<=", ">", ">=", "&"].includes(operator) || right.kind !== "number") return false;
  return [0x7f, 0x80].includes(constantOf(model, right) ?? 0);
}

/** Likewise, on what is known to be a character. */
function testsHighBit(model: Model, test: Binary): boolean {
  if (!isHighBitTest(model, test)) return false;
  const type = withoutReference(model.typeOf(withoutCasts(test.left)));
  return type.kind === "builtin" && type.name.includes("char");
}

/** An algorithm such as `remove_if` or `all_of` goes through the text with a test for ASCII or for digits. */
function screensCharacters(model: Model, call: Call, text: Expression): boolean {
  const [first, ...others] = call.arguments;
  if (!first || !isSameExpression(model, methodCallOf(first)?.object ?? first, text)) return false;
  const name = calleeNameOf(call)?.text ?? "";
  if (!/_(if|of)(_not)?$/.test(name)) return false;
  const isTest = (node: Node): boolean =>
    node.kind === "name"
      ? wordsOfName(node.text).includes("ascii") || (name === "all_of" && digitTests.has(node.text))
      : node.kind === "binary" && isHighBitTest(model, node);
  return others.some((each) => someDescendant(each, isTest));
}

/** Beside a real conversion of the same text, the copy only sizes its buffer or stands in when it fails. */
function convertsProperly(model: Model, call: Call, text: Expression): boolean {
  return encodingConverters.has(calleeNameOf(call)?.text ?? "") && takesText(model, call, text);
}

function takesText(model: Model, call: Call, text: Expression): boolean {
  return call.arguments.some((each) => isSameExpression(model, sourceOfText(model, each), text));
}

/** Whether a copy stands in a handler, for a `try` in which a function failed to change the same text's width. */
export function isLastResort(model: Model, text: Expression): boolean {
  const statement = handlerAround(text)?.parent;
  if (statement?.kind !== "try") return false;
  const width = textWidthOf(model.typeOf(text));
  return someDescendant(statement.body, (node) => {
    if (node.kind !== "call" || !takesText(model, node, text)) return false;
    const made = textWidthOf(model.typeOf(node));
    return made !== undefined && made !== width;
  });
}

/** `isAscii(text)`, or `text.size() == 19`: only a fixed format, such as a date, has one right length. */
function checksForm(model: Model, call: Call, text: Expression): boolean {
  if (wordsOfName(calleeNameOf(call)?.text ?? "").includes("ascii"))
    return call.arguments.some((each) => isSameExpression(model, each, text));
  const method = methodCallOf(call);
  const test = call.parent;
  if (!method || !lengthMethods.has(method.name) || test?.kind !== "binary") return false;
  if (test.operator !== "==" && test.operator !== "!=") return false;
  return (constantOf(model, test.right) ?? 0) > 1 && isSameExpression(model, method.object, text);
}

/** An element, and each half of a pair, goes by its container's name. */
function nameOf(text: Expression): string {
  if (text.kind === "call") return nameOf(text.callee);
  if (text.kind === "subscript") return nameOf(text.object);
  if (text.kind !== "member") return text.kind === "name" ? text.text : "";
  return text.name.text === "first" || text.name.text === "second" ? nameOf(text.object) : text.name.text;
}

/** `location.file_name()`, as of a `std::source_location`. */
function isSourceFileName(text: Expression): boolean {
  const method = methodCallOf(text);
  return method?.name === "file_name" && wordsOfName(nameOf(method.object)).some((word) => word.startsWith("loc"));
}
