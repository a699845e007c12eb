import type { Fix } from "../fixes/fix";
import type { Model } from "../model/model";
import type { Project } from "../model/project";
import type { Call, Node, NodeKind, NodeOf } from "../syntax/tree";
import type { Location, Span } from "../text/span";

export const levels = ["error", "warning", "info", "hint"] as const;

export type Level = (typeof levels)[number];

export interface Rule {
  id: string;
  level: Level;
  /** C files get the rule too. */
  appliesToC?: boolean;
  /** The names of clang-tidy's equivalent checks, which also suppress it in a `NOLINT` comment. */
  aliases?: readonly string[];
  /** How an editor draws the code: struck through or faded. */
  tag?: "deprecated" | "unnecessary";
  /** Listeners by node kind. Those for `file` run once for each file. */
  on?: { [Kind in NodeKind]?: Listener<NodeOf<Kind>> };
  /** Listeners by the last part of the callee's name: `insert` for `m.insert(x)`. */
  onCall?: Readonly<Record<string, Listener<Call>>>;
  /** Runs on a Visual Studio project file, which has no tree. */
  onProjectFile?(context: ProjectFileContext): void;
}

export type Listener<Subject> = (subject: Subject, context: RuleContext) => void;

export interface RuleContext {
  model: Model;
  report: Report;
}

export interface ProjectFileContext {
  path: string;
  text: string;
  project: Project;
  report: Report;
}

/** Reports a span of the file being checked. A second report of one rule on one span is dropped. */
export type Report = (where: Span, message: string, details?: ReportDetails) => void;

export interface ReportDetails {
  /** Called only when someone asks for fixes. The preferred fix comes first. */
  fix?: () => Fix | readonly (Fix | undefined)[] | undefined;
  related?: readonly RelatedPlace[];
}

export interface RelatedPlace extends Location {
  message: string;
}

/** Rewrites that are offered at the cursor with no finding. Gets the innermost node there. */
export type Refactoring = (node: Node, model: Model) => readonly Fix[];

/** A note for the hover where nothing is wrong. Gets the innermost node at the cursor. */
export type Guide = (node: Node, offset: number, model: Model) => Guidance | undefined;

export interface Guidance extends Span {
  /** Plain text, one entry a paragraph. Front ends escape it, and show what stands in `backticks` as code. */
  paragraphs: string[];
  /** Plain text like the paragraphs, shown as a list after them. */
  items?: string[];
  /** The anchor of a heading in the topic's article. */
  section: string;
}

/** A topic's article is docs/articles/<id>.md. */
export interface Topic {
  id: string;
  rules: readonly Rule[];
  refactorings?: readonly Refactoring[];
  guides?: readonly Guide[];
}

/** One listener for each of many callee names. */
export function forCallees(names: Iterable<string>, listener: Listener<Call>): Record<string, Listener<Call>> {
  return Object.fromEntries(Array.from(names, (name) => [name, listener]));
}
