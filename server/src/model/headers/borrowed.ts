import type { Model } from "../model";
import type { SourceFile } from "../source-file";

/** A holder of more than one file in this many is one of the project's own authors. */
const filesPerBorrowed = 4;

/**
 * Whether a header was copied in from elsewhere, as an SDK's is: no source goes with it, and its copyright is that of
 * someone who holds no source file and few of the headers.
 */
export function isBorrowed({ project, file }: Model): boolean {
  const holder = file.outline.copyrightWords;
  if (holder.length === 0 || !project.isIndexed || project.includes.companionOf(file.path)) return false;
  // The same holder is spelt in several ways, with an address or beside others.
  const isTheirs = ({ outline: { copyrightWords } }: SourceFile): boolean =>
    holder.filter((word) => copyrightWords.includes(word)).length * 2 >= holder.length;
  const files = project.files();
  const theirs = files.filter(isTheirs);
  return (
    theirs.length * filesPerBorrowed <= files.length && theirs.every(({ kind }) => kind !== "source" && kind !== "c")
  );
}
