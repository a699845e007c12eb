import { hashWord, mayMention } from "../syntax/outline";
import type { FileNode } from "../syntax/tree";
import { perProject } from "./memo";
import type { Model } from "./model";

const compilerMacros = new Set(["__cplusplus", "_MSVC_LANG", "_MSC_VER", "__GNUC__", "__clang_major__"]);

/** Whether an `#if` around the offset compares a compiler's or the language's version: old code is there on purpose. */
export function isInCompatibilityBranch(file: FileNode, offset: number): boolean {
  return file.branchesAt(offset).some(({ group }) =>
    group.some(({ tokens }) => {
      const comparesVersion =
        tokens.some(({ text }) => compilerMacros.has(text)) && tokens.some(({ kind }) => kind === "number");
      return comparesVersion || tokens.some(({ text }) => text.startsWith("__cpp_") || text === "__has_feature");
    }),
  );
}

/** Whether the file spells a macro that is `noexcept` only on some compilers, so that it must build on others too. */
export function wrapsNoexcept(model: Model): boolean {
  return noexceptWrappers(model, undefined).some((hash) => mayMention(model.file.outline, hash));
}

const noexceptWrappers = perProject([], ({ project }, _: undefined): number[] =>
  (project.filesMentioning("noexcept") ?? [])
    .flatMap(({ outline }) => outline.macros)
    .filter(({ replacement, isConditional }) => isConditional && replacement[0] === "noexcept")
    .map(({ name }) => hashWord(name)),
);
