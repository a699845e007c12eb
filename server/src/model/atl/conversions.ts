import {
  conversionHeaders,
  conversionMacros,
  converterNames,
  converters,
  type Conversion,
  type ConversionMacro,
} from "../../knowledge/atl-conversions";
import { isSystemHeader } from "../../knowledge/system-headers";
import { hashWord, mayMention, type Outline } from "../../syntax/outline";
import type { Call, Expression } from "../../syntax/tree";
import { fileNameOf } from "../../text/paths";
import { libraryCalleeOf } from "../calls";
import { isFromLibrary } from "../library";
import { perModel, perObject } from "../memo";
import type { Model } from "../model";
import type { Type } from "../types";

/** The ATL 3.0 macro that a call uses, unless the name is the project's own. */
export function conversionMacroOf(model: Model, call: Call): ConversionMacro | undefined {
  const macro = call.callee.kind === "name" ? conversionMacros.get(call.callee.text) : undefined;
  if (macro?.argumentCount !== call.arguments.length) return undefined;
  return isAtlCallee(model, call) && !mayBeImitated(model, undefined) ? macro : undefined;
}

/** ATL's macros need `USES_CONVERSION`. Where a file lacks that, a library out of sight may have its own by their names. */
const mayBeImitated = perModel(false, ({ project, visiblePaths }, _: undefined): boolean => {
  const visible = project.filesAt(visiblePaths);
  if (visible.some(({ outline }) => mayMention(outline, usesConversion))) return false;
  const outside = visible.flatMap((each) => project.includes.includesOf(each)).filter(({ path }) => !path);
  const names = outside.map(({ include }) => include.name ?? "");
  return !names.some((name) => /^(atl|afx)/i.test(name)) && !names.every(isSystemHeader);
});

const usesConversion = hashWord("USES_CONVERSION");

/** The ATL 7.0 class of which an expression is an object. */
export function converterOf(model: Model, expression: Expression): Conversion | undefined {
  if (!seesConverters(model, undefined)) return undefined;
  if (expression.kind === "call" && expression.callee.kind === "name") {
    const named = converterNamed(expression.callee.text);
    if (named) return isAtlCallee(model, expression) ? named : undefined;
  }
  return converterOfType(model.typeOf(expression));
}

export function converterOfType(type: Type): Conversion | undefined {
  return type.kind === "class" && type.name.startsWith("ATL::") ? converterNamed(type.name.slice(5)) : undefined;
}

export function converterNamed(name: string): Conversion | undefined {
  return converters.get(name.endsWith("EX") ? name.slice(0, -2) : name);
}

/** Whether the file or one that it includes spells a converter's name. Most do not, and need no types looked up. */
export const seesConverters = perModel(false, (model, _: undefined): boolean =>
  model.project.filesAt(model.visiblePaths).some((file) => spellsConverter(file.outline)),
);

/** Whether the project holds a copy of ATL, so that the definitions that it sees are ATL's and not its own. */
export const holdsAtlHeaders = perModel(false, (model, _: undefined): boolean =>
  [...model.visiblePaths].some((path) => conversionHeaders.includes(fileNameOf(path).toLowerCase())),
);

function isAtlCallee(model: Model, call: Call): boolean {
  if (holdsAtlHeaders(model, undefined)) return !conversionHeaders.includes(fileNameOf(model.file.path).toLowerCase());
  const declarations = call.callee.kind === "name" ? model.declarationsOf(call.callee) : [];
  // The macro would garble a prototype of its own name, so a file that has one does not see the macro.
  return libraryCalleeOf(model, call) !== undefined && declarations.every(isFromLibrary);
}

const converterHashes = converterNames.map(hashWord);

const spellsConverter = perObject((outline: Outline) => converterHashes.some((hash) => mayMention(outline, hash)));
