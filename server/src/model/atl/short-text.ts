import { sdkTextFields, sourceCodeNames } from "../../knowledge/text-apis";
import type { Expression } from "../../syntax/tree";
import { methodCallOf } from "../calls";
import { withoutCasts } from "../expressions";
import { writesReaching } from "../flow";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { isStringClass } from "../text/c-strings";
import { sourceOfText } from "../text/sizes";
import { isFilledWithAscii } from "../text/text-evidence";

/** Converted, this many characters take a page or two of stack. */
const smallBuffer = 2048;

/** Whether a buffer's size, a named constant or the program's resources limit the stack that one conversion takes. */
export function isShortText(model: Model, text: Expression): boolean {
  const source = withoutCasts(sourceOfText(model, text));
  if (source.kind === "member" && sdkTextFields.has(source.name.text)) return true;
  if (source.kind === "name" && sourceCodeNames.has(source.text)) return true;
  if (isFilledWithAscii(model, source)) return true;
  const variable = model.variableOf(source);
  if (!variable) return false;
  const type = model.typeOf(source);
  if (type.kind === "array" && variable.type.kind === "arrayType" && variable.type.size)
    return (type.length ?? 0) <= smallBuffer;
  if (isParameter(variable)) return false;
  const [initial] = variable.initializer?.arguments ?? [];
  if (!isAutomatic(variable)) return type.isConst && variable.parent?.kind !== "class" && initial?.kind === "string";
  if (!isStringClass(type)) return false;
  const writes = (writesReaching(model, variable, source) ?? []).filter(({ node }) => node !== variable || initial);
  return writes.length > 0 && writes.every(({ node }) => methodCallOf(node.parent?.parent)?.name === "LoadString");
}
