import { isSystemHeader } from "../../knowledge/system-headers";
import type { Include } from "../../syntax/outline";
import { fileNameOf, folderOf, resolvePath, stemOf } from "../../text/paths";
import { contains } from "../../text/span";
import type { ResolvedInclude } from "../include-graph";
import { perProject } from "../memo";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";
import { qualifiedNameOf, type Named } from "../symbols";
import { definesTypeOrFunction, definesVariable, outerDeclarationsOf } from "./contents";
import { isGuessed } from "./doubtful-includes";
import { guardOf } from "./guards";
import { inclusionsOf } from "./inclusion";

/** Another header with the same guard, and a file that includes both. */
export interface GuardClash {
  other: SourceFile;
  meeting: SourceFile;
}

/** The other files that spell a macro. Undefined until the project is indexed. */
export function otherFilesNaming({ project, file }: Model, macro: string): SourceFile[] | undefined {
  return project.filesMentioning(macro)?.filter((each) => each !== file);
}

export function clashesOf(model: Model, macro: string): GuardClash[] {
  const others = otherFilesNaming(model, macro) ?? [];
  const clashes = others.flatMap((other) => {
    // A source file with a header's guard holds a pasted copy of that header.
    if (other.kind === "source" || other.kind === "c") return [];
    if (!other.outline.macros.some(({ name }) => name === macro) || isCopyOf(model.file, other)) return [];
    const meeting = meetingOf(model, other.path);
    if (!meeting || guardOf(other.tree)?.tested.text !== macro) return [];
    return isStandIn(model.file, other) || haveTheSameCode(model.file, other) ? [] : { other, meeting };
  });
  // Whoever clears the macro lets the second header in.
  return clashes.length > 0 && [model.file, ...others].some((file) => clears(file, macro)) ? [] : clashes;
}

/** Whether one file could not hold both headers, as with two versions of one. */
export function defineTheSameName(first: SourceFile, second: SourceFile): boolean {
  const names = new Set(namesDefinedBy(first));
  return namesDefinedBy(second).some((name) => names.has(name));
}

export function namesDefinedBy({ tree }: SourceFile): string[] {
  return outerDeclarationsOf(tree)
    .filter(
      (each): each is Named & typeof each =>
        definesTypeOrFunction(each) || definesVariable(each) || each.kind === "alias",
    )
    .flatMap((each) =>
      each.kind === "enum" && !each.name ? each.enumerators.map((it) => it.name.text) : qualifiedNameOf(each),
    );
}

/** Whether one header, under another file name, defines all that the other does: the guard is there to keep one out. */
function isStandIn(first: SourceFile, second: SourceFile): boolean {
  if (fileNameOf(first.path).toLowerCase() === fileNameOf(second.path).toLowerCase()) return false;
  const [fewer, more] = [first, second].map(namesDefinedBy).sort((a, b) => a.length - b.length);
  return fewer!.length > 0 && fewer!.every((name) => more!.includes(name));
}

function clears({ tree }: SourceFile, macro: string): boolean {
  return tree.directives.some(({ name, tokens }) => name === "undef" && tokens[0]?.text === macro);
}

/** A file and all that it includes in every build. */
const certainClosureOf = perProject(new Set<string>(), (model, path: string): ReadonlySet<string> => {
  const { project } = model;
  const closure = new Set([path]);
  for (const from of closure) {
    const file = project.file(from);
    for (const each of file ? project.includes.includesOf(file) : []) {
      if (each.path && !each.include.isConditional && !isGuessed(model, from, each)) closure.add(each.path);
    }
  }
  return closure;
});

/** Two copies of one header do well to share a guard. */
function isCopyOf({ outline: first }: SourceFile, { outline: second }: SourceFile): boolean {
  return first.words.length === second.words.length && first.words.every((word, index) => word === second.words[index]);
}

/** Either of two headers serves if they differ only in comments, pragmas and the system's includes. */
function haveTheSameCode(first: SourceFile, second: SourceFile): boolean {
  const codeOf = ({ tree }: SourceFile): string => {
    const directives = tree.directives.filter(({ name }) => name !== "pragma" && name !== "include");
    const tokens = [...tree.tokensIn({ start: 0, end: tree.text.length }), ...directives.flatMap((it) => it.tokens)];
    return tokens.map(({ text }) => text).join(" ");
  };
  const ownIncludesOf = ({ outline }: SourceFile): string =>
    outline.includes.flatMap(({ name = "" }) => (isSystemHeader(name) ? [] : fileNameOf(name))).join();
  return (
    first.tree.members.length > 0 && ownIncludesOf(first) === ownIncludesOf(second) && codeOf(first) === codeOf(second)
  );
}

/** A file that reaches both headers in one build: `#if` and `#else` may choose between two with one guard. */
function meetingOf(model: Model, other: string): SourceFile | undefined {
  const { project, file: header } = model;
  const ours = project.includes.dependantsOf(header.path)!;
  const common = project.filesAt([...project.includes.dependantsOf(other)!].filter((path) => ours.has(path)));
  return common.find((file) => {
    const rival = project.file(other)!;
    if (implementsOneVersion(file, header, rival) || mayFindOneVersion(model, file, rival)) return false;
    const includes = project.includes.includesOf(file).filter((each) => isCertain(model, file.path, each));
    const [first, second] = [header.path, other].map((wanted) =>
      includes.filter(({ path }) => path && certainClosureOf(model, path).has(wanted)).map(({ include }) => include),
    );
    if (file === header) return second!.some((each) => followsGuard(file, each));
    if (file.path === other) return first!.some((each) => followsGuard(file, each));
    return first!.some((one) => second!.some((two) => areReadTogether(file, one, two)));
  });
}

/** Whether a source lies beside one of two versions of its header, and includes that one: the guard keeps the other out. */
function implementsOneVersion(source: SourceFile, first: SourceFile, second: SourceFile): boolean {
  if (source.kind === "header" || fileNameOf(first.path) !== fileNameOf(second.path)) return false;
  const isBeside = [first, second].some(({ path }) => folderOf(path) === folderOf(source.path));
  const isIncluded = source.outline.includes.some(({ name }) => name === fileNameOf(first.path));
  return isBeside && isIncluded && stemOf(source.path) === stemOf(first.path) && defineTheSameName(first, second);
}

/**
 * Whether a file may get the same one of two versions of a header each time. A name that fits both is looked for along
 * the include paths of the file that is compiled, whichever header spells it.
 */
function mayFindOneVersion(model: Model, meeting: SourceFile, other: SourceFile): boolean {
  const { project, file } = model;
  if (fileNameOf(file.path) !== fileNameOf(other.path) || !defineTheSameName(file, other)) return false;
  const { includePaths } = project.host.optionsFor(meeting.path);
  const reached = project.includes.closureOf(meeting.path);
  const isFound = (wanted: SourceFile, rival: SourceFile): boolean =>
    wanted === meeting ||
    inclusionsOf(project, wanted.path)!.some(({ file: { path }, include: { name, isAngled } }) => {
      if (!reached.has(path)) return false;
      const folders = isAngled ? includePaths : [folderOf(path), ...includePaths];
      const found = folders.map((folder) => project.host.locate(resolvePath(folder, name!))).find(Boolean);
      return found ? found === wanted.path : !rival.path.endsWith(resolvePath("", name!));
    });
  return !isFound(file, other) || !isFound(other, file);
}

/** Where the build names the folders to search, a file that was found elsewhere may belong to another target. */
function isCertain(model: Model, from: string, resolved: ResolvedInclude): boolean {
  const { host } = model.project;
  const { includePaths } = host.optionsFor(from);
  if (resolved.path === undefined || includePaths.length === 0) return !isGuessed(model, from, resolved);
  return [folderOf(from), ...includePaths].some(
    (folder) => host.locate(resolvePath(folder, resolved.include.name!)) === resolved.path,
  );
}

/** A wrapper may include the real header first, and define their guard only afterwards. */
function followsGuard({ tree }: SourceFile, include: Include): boolean {
  return include.start > (guardOf(tree)?.definition?.start ?? 0);
}

/** Whether every build that reads one of the includes reads the other too. Two separate `#if`s may exclude each other. */
function areReadTogether({ tree }: SourceFile, one: Include, two: Include): boolean {
  const implies = (first: Include, second: Include): boolean =>
    !second.isConditional || tree.branchesAt(second.start).every((branch) => contains(branch, first));
  return implies(one, two) || implies(two, one);
}
