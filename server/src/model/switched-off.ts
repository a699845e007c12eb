import { isShelvingName, toolSwitches } from "../knowledge/shelving";
import type { Directive, FileNode } from "../syntax/tree";
import { isForOlderStandard } from "./compatibility";
import type { Model } from "./model";

/** Whether a place is in no build. `#ifdef NOT_YET` is an `#if 0` with a reason, as long as nothing defines the macro. */
export function isShelved(model: Model, offset: number): boolean {
  return model.file.tree.branchesAt(offset).some(({ opener }) => {
    const macro = switchOf(opener);
    return macro !== undefined && isShelvingName(macro) && !isDefinedAnywhere(model, macro);
  });
}

/** Whether this build leaves a place out: it is shelved, for another tool or an older standard, or under a macro set to 0. */
export function isSwitchedOff(model: Model, offset: number): boolean {
  const { tree } = model.file;
  if (isShelved(model, offset) || isForOlderStandard(model, offset)) return true;
  return tree.branchesAt(offset).some(({ opener }) => {
    const macro = switchOf(opener);
    if (macro === undefined) return false;
    if (toolSwitches.has(macro.toUpperCase())) return !isDefinedAnywhere(model, macro);
    const testsValue = !opener.name.endsWith("def") && opener.tokens.every(({ text }) => text !== "defined");
    return testsValue && isSetToZero(tree, macro);
  });
}

/** The macro of `#ifdef X`, `#if defined(X)` or `#if X`, and of their `#elif` forms. */
function switchOf({ name, tokens }: Directive): string | undefined {
  if (name === "else" || name.endsWith("ndef")) return undefined;
  const [macro, ...rest] = tokens.filter(({ text }) => text !== "(" && text !== ")" && text !== "defined");
  return rest.length === 0 ? macro?.text : undefined;
}

function isDefinedAnywhere({ project, file, options }: Model, macro: string): boolean {
  if (macro in options.macros) return true;
  const files = project.filesMentioning(macro) ?? [file];
  return files.some(({ outline }) => outline.macros.some(({ name }) => name === macro));
}

function isSetToZero(file: FileNode, macro: string): boolean {
  const settings = file.directives.filter(({ name, tokens }) => name === "define" && tokens[0]?.text === macro);
  const isZero = ({ tokens, start }: Directive): boolean =>
    tokens.length === 2 && tokens[1]!.text === "0" && file.branchesAt(start).length === 0;
  return settings.length > 0 && settings.every(isZero);
}
