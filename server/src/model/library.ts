import { libraryHeaders } from "../knowledge/library";
import type { Node } from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import { SourceFile } from "./source-file";

const prefix = "library:";
let files: SourceFile[] | undefined;

/** Our sketches of the standard library, Win32, ATL and MFC. Every file sees them, behind its own declarations. */
export function libraryFiles(): readonly SourceFile[] {
  return (files ??= Object.entries(libraryHeaders).map(
    ([name, text]) => new SourceFile(prefix + name, "header", text, { read: () => text, macrosFor: () => () => [] }),
  ));
}

/** A library class has more members than its sketch shows, so a member's absence proves nothing. */
export function isFromLibrary(node: Node): boolean {
  return fileOf(node).path.startsWith(prefix);
}
