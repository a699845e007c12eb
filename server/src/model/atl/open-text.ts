import { boundedResults, sdkShortTexts, sourceCodeNames } from "../../knowledge/text-apis";
import type { Call, Expression } from "../../syntax/tree";
import { lastNameOf } from "../calls";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";
import { isParameter } from "../symbols";
import { isFilledWithAscii, textWidthOf } from "../text/text-evidence";
import { hasOrigin, type Origin } from "../text/text-origins";
import { convertsRowOfLiterals } from "./short-loops";

/** Converted, this many characters take a page or two of stack. */
const smallBuffer = 2048;

/** Whether a macro is worth replacing outside a loop: code out of sight or a user decides how long its text is. */
export function isWorthReplacing(model: Model, call: Call): boolean {
  if (isCopyOfLibrary(model.file)) return false;
  const text = call.arguments[0]!;
  // A literal in plain view could be written in the other width, and needs no conversion at all.
  if (text.kind === "string" || convertsRowOfLiterals(model, call)) return true;
  const accepts = ({ kind }: Origin): boolean => kind !== "literal" && kind !== "library";
  return hasOrigin(model, text, { accepts, endsAt: isShort, mostTrials: Infinity });
}

/** The headers of ATL and WTL keep their guards, such as `__ATLBASE_H__`, under any file name. Nobody ports those. */
function isCopyOfLibrary({ outline }: SourceFile): boolean {
  return outline.copyrightWords.length > 0 && outline.macros.some(({ name }) => /^__ATL[A-Z]+_H__$/.test(name));
}

/** Whether a buffer's size or the platform limits a text, wherever it came from. */
function isShort(model: Model, text: Expression): boolean {
  const name = lastNameOf(text);
  if (!name) return false;
  if ([sdkShortTexts, sourceCodeNames, boundedResults].some((names) => names.has(name.text))) return true;
  const variable = model.variableOf(text);
  const type = model.typeOf(text);
  const isSized = variable?.type.kind === "arrayType" && variable.type.size !== undefined;
  if (isSized && type.kind === "array" && textWidthOf(type)) return (type.length ?? 0) <= smallBuffer;
  return !(variable && isParameter(variable)) && isFilledWithAscii(model, text);
}
