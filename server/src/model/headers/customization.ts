import { hashWord, mayMention } from "../../syntax/outline";
import { descendants } from "../../syntax/walk";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";
import { outerDeclarationsOf } from "./contents";
import type { Reach } from "./reach";

/** Whether a header holds only overloads, of a function that templates in the other includes call without seeing them. */
export function extendsTemplatesOf(kept: Reach, extension: SourceFile, { project }: Model): boolean {
  const declarations = outerDeclarationsOf(extension.tree).filter(({ kind }) => kind !== "namespace");
  const names = declarations.flatMap((each) => (each.kind === "function" ? each.name.text : []));
  if (names.length === 0 || names.length < declarations.length) return false;
  return [...kept.files].some(
    ({ outline, path }) =>
      mayMention(outline, hashWord("template")) &&
      names.some((name) => mayMention(outline, hashWord(name))) &&
      !project.includes.closureOf(path).has(extension.path),
  );
}

/** Whether the templates of an included header call a function that they cannot see, and that this file supplies. */
export function completesTemplatesOf({ project, file }: Model, target: SourceFile): boolean {
  if (!mayMention(target.outline, hashWord("template"))) return false;
  const supplied = freeFunctionsOf(file).filter((name) => mayMention(target.outline, hashWord(name)));
  if (supplied.length === 0) return false;
  const seen = project.filesAt(project.includes.closureOf(target.path)).filter((each) => each !== target);
  const declared = descendants(target.tree, "function").map(({ name }) => name.text);
  const isCalledBare = (name: string): boolean =>
    target.tree.placesOf(name).some(({ start }) => {
      const [before, after] = [-1, 1].map((step) => target.tree.tokenNear(start, step)?.text);
      return after === "(" && before !== "." && before !== "->" && before !== "::";
    });
  return supplied.some(
    (name) =>
      !declared.includes(name) &&
      isCalledBare(name) &&
      !seen.some(({ outline }) => mayMention(outline, hashWord(name))),
  );
}

function freeFunctionsOf({ tree }: SourceFile): string[] {
  return outerDeclarationsOf(tree).flatMap((each) =>
    each.kind === "function" && each.name.parts.length === 1 ? each.name.text : [],
  );
}
