import type { Fix } from "../fixes/fix";
import type { Level, RelatedPlace } from "../rules/rule";
import type { Location, Span } from "../text/span";

export interface Finding extends Location {
  rule: string;
  level: Level;
  message: string;
  related: readonly RelatedPlace[];
  /** Builds the fixes, the preferred one first. Valid only until the project next changes. */
  fixes(): readonly Fix[];
}

export interface FileReport {
  path: string;
  /** In the order of the text, with suppressed ones left out. */
  findings: Finding[];
  /** How many more the baseline hides. */
  hiddenCount?: number;
  lineCount: number;
  /** The regions in which the rules are silent because they could not be parsed. */
  unparsed: Span[];
  unparsedLineCount: number;
  /** Why the file was not checked at all. */
  skipped?: string;
  /** Rules that threw, and so lost their findings in this file. Building a fix may add to it. */
  failures: RuleFailure[];
}

export interface RuleFailure {
  rule: string;
  error: unknown;
}

/** The rules to run, each with the level that its findings get. */
export type RuleLevels = ReadonlyMap<string, Level>;
