import { extensionOf } from "../text/paths";

/** A `fragment` (.inl and kin) is included in the middle of other code. A `project` is a Visual Studio file. */
export type FileKind = "c" | "source" | "header" | "fragment" | "project";

const extensions: Record<FileKind, string[]> = {
  c: ["c"],
  source: ["cpp", "cc", "cxx", "c++", "cp"],
  header: ["h", "hpp", "hh", "hxx", "h++"],
  fragment: ["inl", "ipp", "tpp", "tcc", "txx"],
  project: ["vcxproj", "vcxitems", "props", "vcproj", "vsprops"],
};

const kinds = new Map(
  Object.entries(extensions).flatMap(([kind, list]) => list.map((extension) => [extension, kind as FileKind])),
);

export function fileKindOf(path: string): FileKind | undefined {
  return kinds.get(extensionOf(path));
}

/** `.C` is C++ to Unix compilers and C to those of DOS and Windows, so only the file's text can tell. */
export function mayBeEitherLanguage(path: string): boolean {
  return path.endsWith(".C");
}

/** How lines start that only C++ has: a standard include, a class, a template, a namespace or a method's definition. */
const cppLines = [
  /^#[ \t]*include[ \t]*<([a-z_]+|iostream\.h)>/m,
  /^(class[ \t]+\w+\s*[:{;]|template[ \t]*<|using namespace\b|namespace[ \t]+\w+\s*\{)/m,
  /^\w[^\n/"]*::~?\w+[ \t]*\(/m,
];

export function looksLikeCpp(text: string): boolean {
  return cppLines.some((line) => line.test(text));
}
