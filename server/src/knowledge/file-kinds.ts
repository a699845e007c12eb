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
