import { perProject } from "../memo";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";
import { qualifiedNameOf, type Named } from "../symbols";
import { definesTypeOrFunction, definesVariable, outerDeclarationsOf } from "./contents";
import { isGuessed } from "./doubtful-includes";
import { guardOf } from "./guards";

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
  return (otherFilesNaming(model, macro) ?? []).flatMap((other) => {
    // A source file with a header's guard holds a pasted copy of that header.
    if (other.kind === "source" || other.kind === "c") return [];
    if (!other.outline.macros.some(({ name }) => name === macro) || isCopyOf(model.file, other)) return [];
    const meeting = meetingOf(model, other.path);
    return meeting && guardOf(other.tree)?.tested.text === macro ? { other, meeting } : [];
  });
}

/** Whether one file could not hold both headers, as with two versions of one. */
export function defineTheSameName(first: SourceFile, second: SourceFile): boolean {
  const namesOf = ({ tree }: SourceFile): string[] =>
    outerDeclarationsOf(tree)
      .filter(
        (each): each is Named & typeof each =>
          definesTypeOrFunction(each) || definesVariable(each) || each.kind === "alias",
      )
      .flatMap((each) =>
        each.kind === "enum" && !each.name ? each.enumerators.map((it) => it.name.text) : qualifiedNameOf(each),
      );
  const names = new Set(namesOf(first));
  return namesOf(second).some((name) => names.has(name));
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

/** A file that reaches both headers in one build: `#if` and `#else` may choose between two with one guard. */
function meetingOf(model: Model, other: string): SourceFile | undefined {
  const { project, file: header } = model;
  const ours = project.includes.dependantsOf(header.path)!;
  const common = project.filesAt([...project.includes.dependantsOf(other)!].filter((path) => ours.has(path)));
  return common.find((file) => {
    const includes = project.includes.includesOf(file).filter((each) => !isGuessed(model, file.path, each));
    const [first, second] = [header.path, other].map((wanted) =>
      includes.filter(({ path }) => path && certainClosureOf(model, path).has(wanted)).map(({ include }) => include),
    );
    if (file === header) return second!.length > 0;
    if (file.path === other) return first!.length > 0;
    return first!.some((one) =>
      second!.some((two) => !one.isConditional || !two.isConditional || file.tree.canCoexist(one.start, two.start)),
    );
  });
}
