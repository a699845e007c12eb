import type { FileNode } from "../syntax/tree";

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
