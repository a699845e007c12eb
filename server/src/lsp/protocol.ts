// What the server and our VS Code client say to each other beyond the standard protocol.
import { createHash } from "node:crypto";
import type { Range, TextEdit, WorkDoneProgressParams } from "vscode-languageserver";

export const diagnosticSource = "cpp-gotchas";

export const settingsSection = "cppGotchas";

export interface InitializationOptions {
  /** The client has the commands below, and wants to hear of each file's status. */
  isExtension?: boolean;
  /** The `cppGotchas` section, from a client that cannot be asked for it. */
  settings?: unknown;
}

/** The client's commands that the server names in links and code actions. */
export const clientCommands = {
  /** Takes a topic and, if wanted, the anchor of a section. */
  openArticle: "cppGotchas.openArticle",
  /** Takes a `Change`. */
  applyChange: "cppGotchas.applyChange",
  /** Takes `FixFileParams`, or nothing for the safe fixes in the active file. */
  fixFile: "cppGotchas.fixFile",
} as const;

export const methods = {
  /** Notification to the client: a `FileStatus`. */
  fileStatus: "cppGotchas/fileStatus",
  /** Request: from `FixFileParams` to a `Change`. */
  fixFile: "cppGotchas/fixFile",
  /** Request: from `WorkDoneProgressParams` to a `WorkspaceSummary`. Publishes the findings of every file. */
  checkWorkspace: "cppGotchas/checkWorkspace",
  /** Notification to the server: withdraws the findings of the files that are not open. */
  clearWorkspace: "cppGotchas/clearWorkspace",
  /** Request: from `WorkDoneProgressParams` to a `FixableRule[]`, the most frequent first. */
  fixableRules: "cppGotchas/fixableRules",
  /** Request: from `FixWorkspaceParams` to a `Change`. */
  fixWorkspace: "cppGotchas/fixWorkspace",
} as const;

export interface FileStatus {
  uri: string;
  unparsed: Range[];
  unparsedLineCount: number;
  /** Why the file was not checked at all. */
  skipped?: string;
  failedRules: string[];
  settingsProblems: string[];
}

export interface FixFileParams {
  uri: string;
  /** Without it, every rule. */
  rule?: string;
  unsafe?: boolean;
  /** Leaves out the fixes that also change another file. */
  isLocal?: boolean;
}

export interface FixWorkspaceParams extends WorkDoneProgressParams {
  rule: string;
  /** Files that no fix may touch. */
  untouchable?: string[];
}

export interface WorkspaceSummary {
  fileCount: number;
  findingCount: number;
}

export interface FixableRule {
  id: string;
  fixableCount: number;
}

/** Edits that belong together: all are applied, or none. */
export interface Change {
  files: FileChange[];
}

export interface FileChange {
  uri: string;
  /** The `digestOf` the text that the edits were made for, or null if the file is to be created. */
  digest: string | null;
  edits: TextEdit[];
  /** The file takes effect only from the disk, as settings do. */
  mustSave?: boolean;
}

/** Tells texts apart, but for their line ends, which an editor makes uniform when it opens a file. */
export function digestOf(text: string): string {
  return createHash("sha256").update(text.replace(/\r\n?/g, "\n")).digest("base64");
}
