import type { Range } from "vscode-languageserver";
import type { Project } from "../model/project";
import { Lines } from "../text/lines";
import type { Span } from "../text/span";

export interface SourceText {
  text: string;
  lines: Lines;
}

/** The text that a file's offsets refer to, which the disk may no longer hold. */
export function analysedText(project: Project, path: string): SourceText {
  const tree = project.kindOf(path) === "project" ? undefined : project.file(path)?.tree;
  return tree ?? sourceText(project.host.read(path) ?? "");
}

export function sourceText(text: string): SourceText {
  return { text, lines: new Lines(text) };
}

export function rangeOf({ lines }: SourceText, { start, end }: Span): Range {
  return { start: lines.positionAt(start), end: lines.positionAt(end) };
}
