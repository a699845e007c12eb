import { iterationMacros, repeatedInclusionMarks } from "../../knowledge/header-conventions";
import { hashWord, mayMention, type Include } from "../../syntax/outline";
import type { Declaration, FileNode } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { contains, type Span } from "../../text/span";
import { expandsToWord } from "../macros";
import type { Model } from "../model";
import type { Project } from "../project";
import type { SourceFile } from "../source-file";
import { conditionalsOf, definitionAmong, macrosTestedBy, macroTestedAbsent } from "./conditionals";
import { commentTextsIn } from "./contents";
import { isGuarded } from "./guards";

/** One `#include` of a header. */
export interface Inclusion {
  file: SourceFile;
  include: Include;
}

/** Every `#include` that names the header. Undefined until the project is indexed. */
export function inclusionsOf(project: Project, header: string): Inclusion[] | undefined {
  const includers = project.includes.includersOf(header);
  return (
    includers &&
    project.filesAt(includers).flatMap((file) =>
      project.includes
        .includesOf(file)
        .filter(({ path }) => path === header)
        .map(({ include }) => ({ file, include })),
    )
  );
}

/**
 * Whether the file's text is pasted into a namespace, a class, a function or a table, itself or with an includer.
 * A guarded file with several includers does not go with them: it has most likely been read before the braces open.
 */
export function isIncludedInsideBraces({ project, file }: Model): boolean {
  const chain = new Set([file]);
  for (const link of chain) {
    const inclusions = inclusionsOf(project, link.path) ?? [];
    if (inclusions.some(({ include }) => include.isNested)) return true;
    const includers = new Set(inclusions.map((each) => each.file));
    if (!isGuarded(link) || includers.size === 1) for (const includer of includers) chain.add(includer);
  }
  return false;
}

/**
 * Whether a guard could break the header: it is read again under other macros, or in other scopes.
 * True until the project is indexed.
 */
export function mayBeReadTwiceOnPurpose(model: Model, definitions: readonly Declaration[]): boolean {
  const { project, file } = model;
  if (!project.isIndexed || saysItIsReadTwice(file.tree)) return true;
  if (iterationMacros.some((macro) => mayMention(file.outline, hashWord(macro)))) return true;
  const isOptional = ({ start }: Span): boolean => file.tree.branchesAt(start).length > 0;
  if (definitions.every(isOptional) && clearsOthersMacros(file.tree)) return true;
  const inclusions = inclusionsThroughUnguarded(project, file.path);
  if (inclusions.some(({ include }) => include.isNested)) return true;
  if (inclusions.some((each, index) => isRetuned(inclusions[index - 1], each, file))) return true;
  const parameters = new Set([...ownParametersOf(file.tree), ...macrosSetBefore(inclusions)]);
  // One definition that no such macro can change would already fail a second reading.
  return parameters.size > 0 && definitions.every((definition) => variesWith(model, definition, parameters));
}

/** Whether its includers test a macro first, or it refuses to be included but through another header. */
export function isGuardedFromOutside({ project, file }: Model): boolean {
  const demandsOtherGuard = conditionalsOf(file.tree)?.some(({ openers, inner }) => {
    const [opener] = inner[0]?.name === "error" ? openers : [];
    const demanded =
      opener && (opener.name === "ifndef" || opener.tokens[0]?.text === "!") ? macrosTestedBy([opener]) : [];
    const includers = demanded.length > 0 ? project.filesAt(project.includes.dependantsOf(file.path) ?? []) : [];
    return includers.some((each) => each !== file && each.outline.macros.some(({ name }) => demanded.includes(name)));
  });
  if (demandsOtherGuard) return true;
  return (inclusionsOf(project, file.path) ?? []).some(({ file: { tree }, include }) => {
    const branch = include.isConditional ? tree.branchesAt(include.start).at(-1) : undefined;
    const macro = branch && macroTestedAbsent(branch.opener)?.text;
    if (!macro) return false;
    const setters = [...file.tree.directives, ...tree.directives.filter((each) => contains(branch, each))];
    return definitionAmong(setters, macro) !== undefined;
  });
}

/** The inclusions of a header, and those of the unguarded headers that pass a second reading on to it. */
function inclusionsThroughUnguarded(project: Project, header: string): Inclusion[] {
  const inclusions: Inclusion[] = [];
  const reached = new Set([header]);
  for (const path of reached) {
    for (const inclusion of inclusionsOf(project, path) ?? []) {
      inclusions.push(inclusion);
      if (!isGuarded(inclusion.file)) reached.add(inclusion.file.path);
    }
  }
  return inclusions;
}

/** Whether a file includes the header again, after it has given a macro that the header names a new meaning. */
function isRetuned(earlier: Inclusion | undefined, { file, include }: Inclusion, header: SourceFile): boolean {
  if (earlier?.file !== file || earlier.include.name !== include.name) return false;
  const isBetween = ({ start }: Span): boolean => start > earlier.include.start && start < include.start;
  return file.outline.macros.some((each) => isBetween(each) && mayMention(header.outline, hashWord(each.name)));
}

/** Such an `#undef` has work to do after each header that sets the macro, and a guard would stop it. */
function clearsOthersMacros(file: FileNode): boolean {
  return file.directives.some(
    ({ name, tokens: [macro], start }) =>
      name === "undef" && macro && file.branchesAt(start).length === 0 && !definitionAmong(file.directives, macro.text),
  );
}

/** The macros that includers define above the `#include`. */
function macrosSetBefore(inclusions: readonly Inclusion[]): string[] {
  return inclusions.flatMap(({ file: { outline }, include }) =>
    outline.macros.filter((it) => it.start < include.start && it.name !== outline.guard?.name).map((it) => it.name),
  );
}

/** The macros that a header takes from whoever includes it: it demands them with `#error`, or clears them after use. */
function ownParametersOf(file: FileNode): string[] {
  const cleared = file.directives.filter(({ name, tokens, start }) => {
    const definition = name === "undef" && tokens[0] && definitionAmong(file.directives, tokens[0].text);
    const isUnconditional = definition && file.branchesAt(definition.start).length === 0;
    return name === "undef" && !isUnconditional && start > (file.members[0]?.start ?? 0);
  });
  const demands = (conditionalsOf(file) ?? []).filter(({ inner }) => inner[0]?.name === "error");
  return macrosTestedBy([...cleared, ...demands.flatMap(({ openers }) => openers)]);
}

function variesWith({ file: { tree }, macros }: Model, definition: Declaration, parameters: Set<string>): boolean {
  const isParameter = (word: string): boolean => parameters.has(word);
  const isDerived = (word: string): boolean =>
    isParameter(word) || expandsToWord(macros, word, isParameter) || macros(word).some((it) => it.isConditional);
  const tested = tree.branchesAt(definition.start).flatMap(({ group }) => macrosTestedBy(group));
  const heads = [headOf(definition)];
  for (let scope = enclosing(definition, "namespace"); scope; scope = enclosing(scope, "namespace")) {
    heads.push({ start: scope.start, end: scope.name?.end ?? scope.start });
  }
  return [...tested, ...heads.flatMap((head) => tree.tokensIn(head).map(({ text }) => text))].some(isDerived);
}

/** The part of a definition that tells it from another. */
function headOf(definition: Declaration): Span {
  const { start, end } = definition;
  if (definition.kind === "function") return { start, end: definition.parameterList.end };
  return { start, end: definition.kind === "class" && definition.name ? definition.braces!.start : end };
}

function saysItIsReadTwice(file: FileNode): boolean {
  const opening = commentTextsIn(file, { start: 0, end: file.members[0]?.start ?? file.text.length });
  const { intent, subject } = repeatedInclusionMarks;
  return opening.some((comment) => [intent, subject].every((marks) => marks.some((mark) => comment.includes(mark))));
}
