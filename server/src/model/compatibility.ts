import { hashWord, mayMention } from "../syntax/outline";
import type { Directive, FileNode } from "../syntax/tree";
import { perProject } from "./memo";
import type { Model } from "./model";

const compilerMacros = new Set([
  "__cplusplus",
  "_MSVC_LANG",
  "_MSC_VER",
  "__GNUC__",
  "__clang_major__",
  "__BORLANDC__",
  "_ATL_VER",
  "_MFC_VER",
]);

/** Compilers that have no current C++, so that code for them alone is old on purpose. */
const retiredCompilers = new Set(["__BORLANDC__", "__TURBOC__", "__WATCOMC__", "__DMC__", "__MWERKS__", "__SUNPRO_CC"]);

/** The standard's feature tests, and a project's own, such as `HAVE_CXX11` or `LIB_NO_AUTO_PTR`. */
const featureTest = /^__cpp_|^__has_feature$|(CXX|CPP)_?(98|03|0X|11|14|17)(_|$)|(AUTO|UNIQUE)_PTR$/;

/** Whether an `#if` around the offset tests the version or features of a compiler or its libraries: old code is there on purpose. */
export function isInCompatibilityBranch(file: FileNode, offset: number): boolean {
  return file.branchesAt(offset).some(
    ({ opener, group }) =>
      asksForRetiredCompiler(opener) ||
      group.some(({ tokens }) => {
        const comparesVersion =
          tokens.some(({ text }) => compilerMacros.has(text)) && tokens.some(({ kind }) => kind === "number");
        return comparesVersion || tokens.some(({ text }) => featureTest.test(text));
      }),
  );
}

function asksForRetiredCompiler({ name, tokens }: Directive): boolean {
  if (name === "else" || name.endsWith("ndef")) return false;
  const words = tokens.map(({ text }) => text).filter((text) => !["defined", "(", ")"].includes(text));
  const asks = (alternative: string): boolean => alternative.split("&&").some((term) => retiredCompilers.has(term));
  return words.join("").split("||").every(asks);
}

/** The value of `__cplusplus` under each standard, newest first. */
const standardVersions = [
  ["c++20", 202002],
  ["c++17", 201703],
  ["c++14", 201402],
  ["c++11", 201103],
] as const;

/** Whether a plain test of `__cplusplus` keeps a place for standards older than the file's. */
export function isForOlderStandard(model: Model, offset: number): boolean {
  const version = standardVersions.find(([standard]) => model.supports(standard))?.[1] ?? 199711;
  return model.file.tree.branchesAt(offset).some(({ opener, group }) => {
    const isFirst = opener === group[0];
    const [macro, operator, bound, ...rest] = group[0]!.tokens
      .map(({ text }) => text)
      .filter((text) => text !== "(" && text !== ")");
    if (macro !== "__cplusplus" || rest.length > 0 || !operator?.startsWith(isFirst ? "<" : ">")) return false;
    return separates(operator, parseInt(bound ?? ""), 0, version);
  });
}

/** The value of each macro under Visual C++ 6, and under its successor. */
const visualCpp6Versions = new Map<string, [own: number, next: number]>([
  ["_MSC_VER", [1200, 1300]],
  ["_MFC_VER", [0x600, 0x700]],
  ["_ATL_VER", [0x300, 0x700]],
]);

/** Whether an `#if` tells Visual C++ 6 from its successor, as `_MSC_VER < 1300` does and `_MSC_VER > 1000` does not. */
export function singlesOutVisualCpp6({ name, tokens }: Directive): boolean {
  if (name !== "if" && name !== "elif") return false;
  return tokens.some(({ text }, index) => {
    const versions = visualCpp6Versions.get(text);
    return !!versions && separates(tokens[index + 1]?.text, Number(tokens[index + 2]?.text), ...versions);
  });
}

/** What only a test for C++11 as a whole spells. */
export const cpp11Switches = ["__GXX_EXPERIMENTAL_CXX0X__", "HAVE_CXX11", "HAVE_CPP11", "HAVE_STD_CXX11"];

/** Whether a file has an `#if` that tells C++11 from C++98, and no `#error` with which it may refuse the older. */
export function servesCpp98({ directives }: FileNode): boolean {
  const tests = directives.flatMap((each, at) => (singlesOutCpp98(each) ? at : []));
  const refuses = (at: number): boolean => directives.slice(at + 1, at + 3).some(({ name }) => name === "error");
  return tests.length > 0 && !tests.some(refuses);
}

function singlesOutCpp98({ name, tokens }: Directive): boolean {
  if (!/^(el)?if/.test(name)) return false;
  return tokens.some(({ text }, index) => {
    if (text !== "__cplusplus") return cpp11Switches.includes(text);
    const [operator, bound] = [tokens[index + 1]?.text, parseInt(tokens[index + 2]?.text ?? "")];
    return separates(operator, bound, 199711, 201103);
  });
}

/** Whether comparing with a bound gives different answers for a version and for its successor. */
function separates(operator: string | undefined, bound: number, own: number, next: number): boolean {
  if (operator === "<" || operator === ">=") return own < bound && bound <= next;
  if (operator === ">" || operator === "<=") return own <= bound && bound < next;
  return (operator === "==" || operator === "!=") && bound === own;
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
