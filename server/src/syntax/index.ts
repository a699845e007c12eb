import type { Span } from "../text/span";
import type { Language } from "./lexing/keywords";
import type { Scan } from "./lexing/scan";
import { linkParents } from "./link-parents";
import type { MacroLookup } from "./outline";
import { requireParser } from "./parser";
import { FileReading } from "./reading/file-reading";
import { readSkeleton } from "./skeleton";
import { SourceFile } from "./source-file";
import type { FileNode } from "./tree";
import { walk } from "./walk";

export { scan, type Scan } from "./lexing/scan";
export { LimitError } from "./limits";
export { reviseBody, type BodyEdit } from "./revising/revise-body";

/**
 * Reads a file's declarations. Each function body is read when it is first asked for.
 * `macros` gives the definitions from the file's includes and from the settings.
 */
export function parse(path: string, scan: Scan, macros: MacroLookup, language: Language): FileNode {
  requireParser();
  const reading = new FileReading(path, scan, macros, language);
  const file = new SourceFile(path, readSkeleton(reading), reading);
  linkParents(file, undefined);
  return file;
}

/** All that could not be read, bodies included, in order and without overlaps. */
export function unparsedSpans(file: FileNode): Span[] {
  const spans: Span[] = [];
  walk(file, (node) => {
    if (node.kind === "opaque" && node.reason === "unparsed") spans.push(node);
  });
  return mergeSpans(spans);
}

/** New spans that cover the same text, in order and without overlaps. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.toSorted((first, second) => first.start - second.start)) {
    const last = merged.at(-1);
    if (last && span.start <= last.end) last.end = Math.max(last.end, span.end);
    else merged.push({ start: span.start, end: span.end });
  }
  return merged;
}
