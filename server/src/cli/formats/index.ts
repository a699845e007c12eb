import type { Details, FileResult } from "../results";
import type { Terminal } from "../terminal";
import { renderGitHub } from "./github";
import { renderJson } from "./json";
import { renderMsvc } from "./msvc";
import { renderSarif } from "./sarif";
import { renderText } from "./text";

export interface Format {
  /** Building fixes takes time, so only a format that shows them asks for them. */
  details(terminal: Terminal): Details;
  render(result: FileResult, terminal: Terminal): string;
  /** Otherwise the skipped files are named on standard error. */
  listsSkipped: boolean;
}

export type FormatName = "text" | "json" | "sarif" | "github" | "msvc";

export const formats: Record<FormatName, Format> = {
  text: { details: (it) => ({ fixes: true, sourceLines: it.isInteractive }), render: renderText, listsSkipped: false },
  json: { details: () => ({ fixes: true }), render: renderJson, listsSkipped: true },
  sarif: { details: () => ({ fixes: true, edits: true }), render: renderSarif, listsSkipped: true },
  github: { details: () => ({}), render: renderGitHub, listsSkipped: false },
  msvc: { details: () => ({}), render: renderMsvc, listsSkipped: false },
};
