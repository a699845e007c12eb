import { append } from "../model/multimap";
import type { Project } from "../model/project";
import { textOf } from "../syntax/walk";
import { Lines } from "../text/lines";
import { foldedPath, folderOf, relativePath, resolvePath } from "../text/paths";
import type { Finding } from "./finding";
import { FunctionsAt } from "./functions-at";
import { parseJsonValue, type Problem } from "./json-document";

const formatVersion = 1;

/** A finding, known by the code around it and not by its position. */
export interface BaselineEntry {
  /** Absolute here, and relative to the baseline's folder in its text. */
  file: string;
  rule: string;
  /** The enclosing function's name; empty outside functions. */
  function: string;
  /** Hashes of the finding's line, and of the nearest lines of code above and below. */
  line: string;
  above: string;
  below: string;
}

const fields = ["file", "function", "rule", "line", "above", "below"] as const;

/** The findings that a team has accepted for now. */
export class Baseline {
  private readonly byFile = new Map<string, BaselineEntry[]>();

  constructor(readonly entries: readonly BaselineEntry[]) {
    for (const entry of entries) append(this.byFile, foldedPath(entry.file), entry);
  }

  /** Of one file's findings, those that are new. An entry hides one finding: the one that it fits best. */
  newAmong(project: Project, findings: Finding[]): Finding[] {
    let unused = findings[0] && this.byFile.get(foldedPath(findings[0].path));
    if (!unused) return findings;
    const place = new Surroundings(project, findings[0]!.path);
    const fresh = new Map(findings.map((finding) => [finding, place.entryFor(finding)]));
    const match = (keys: readonly (keyof BaselineEntry)[], entries: BaselineEntry[]): BaselineEntry[] => {
      const keyOf = (entry: BaselineEntry): string =>
        [entry.rule, entry.line, ...keys.map((it) => entry[it])].join(" ");
      const waiting = new Map<string, BaselineEntry[]>();
      for (const entry of entries) append(waiting, keyOf(entry), entry);
      for (const [finding, entry] of fresh) if (waiting.get(keyOf(entry))?.pop()) fresh.delete(finding);
      return [...waiting.values()].flat();
    };
    for (const keys of [["above", "below"], ["above"], ["below"], []] as const) {
      unused = match(["function", ...keys], unused);
    }
    const functionNames = place.functionNames();
    unused = unused.filter((entry) => !functionNames.has(entry.function)); // The function was renamed.
    for (const keys of [["above", "below"], ["above"], ["below"], []] as const) unused = match(keys, unused);
    return [...fresh.keys()];
  }
}

/** The entries for one file's findings. */
export function baselineEntriesFor(project: Project, findings: readonly Finding[]): BaselineEntry[] {
  const place = findings[0] && new Surroundings(project, findings[0].path);
  return findings.map((finding) => place!.entryFor(finding));
}

export function readBaseline(path: string, text: string): Baseline | Problem {
  const parsed = parseJsonValue(path, text);
  if (parsed.problem) return parsed.problem;
  const value = parsed.value as { version?: unknown; findings?: unknown } | null | undefined;
  if (typeof value?.version === "number" && value.version > formatVersion) {
    return { path, message: `This baseline has format version ${value.version}, which needs a newer cpp-gotchas.` };
  }
  if (value?.version !== formatVersion || !Array.isArray(value.findings)) {
    return { path, message: `This is not a baseline, which has "version": ${formatVersion} and a list of "findings".` };
  }
  const broken = value.findings.findIndex((entry) => fields.some((field) => typeof entry?.[field] !== "string"));
  if (broken >= 0) return { path, message: `Entry ${broken + 1} of this baseline needs all of: ${fields.join(", ")}.` };
  return new Baseline(value.findings.map((entry) => ({ ...entry, file: resolvePath(folderOf(path), entry.file) })));
}

/** One entry a line, sorted and without positions, so that git merges it and an unrelated edit leaves it alone. */
export function writeBaseline(path: string, entries: readonly BaselineEntry[]): string {
  const rows = entries
    .map((entry) => ({ ...entry, file: relativePath(folderOf(path), entry.file) }))
    .map((entry) => `\n    ${JSON.stringify(entry, [...fields])}`)
    .sort();
  return `{\n  "version": ${formatVersion},\n  "findings": [${rows.join(",")}\n  ]\n}\n`;
}

class Surroundings {
  private readonly tree;
  private readonly text: string;
  private readonly lines: Lines;
  private readonly functions: FunctionsAt;

  constructor(project: Project, path: string) {
    this.tree = project.kindOf(path) === "project" ? undefined : project.file(path)?.tree;
    this.text = this.tree?.text ?? project.host.read(path) ?? "";
    this.lines = this.tree?.lines ?? new Lines(this.text);
    this.functions = new FunctionsAt(this.tree);
  }

  entryFor({ path, rule, start }: Finding): BaselineEntry {
    const line = this.lines.lineAt(start);
    const owner = this.functions.at(start);
    return {
      file: path,
      rule,
      function: owner ? essenceOf(textOf(owner.name)) : "",
      line: hash(this.codeOn(line)),
      above: hash(this.nearestCode(line, -1)),
      below: hash(this.nearestCode(line, 1)),
    };
  }

  functionNames(): Set<string> {
    return new Set(["", ...this.functions.all.map((each) => essenceOf(textOf(each.name)))]);
  }

  private nearestCode(from: number, step: number): string {
    for (let line = from + step; line >= 0 && line < this.lines.count; line += step) {
      const code = this.codeOn(line);
      if (code !== "") return code;
    }
    return "";
  }

  private codeOn(line: number): string {
    const span = { start: this.lines.startOf(line), end: this.lines.endOf(line) };
    let code = "";
    let done = span.start;
    for (const comment of this.tree?.commentsIn(span) ?? []) {
      code += this.text.slice(done, Math.max(done, comment.start));
      done = comment.end;
    }
    return essenceOf(code + this.text.slice(done, span.end));
  }
}

/** Without white space, and without what is not ASCII, which an editor may decode in another way. */
function essenceOf(code: string): string {
  return [...code].filter((character) => character > " " && character <= "~").join("");
}

/** FNV-1a. It is part of the stored format. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let index = 0; index < text.length; index++) value = Math.imul(value ^ text.charCodeAt(index), 0x01000193);
  return (value >>> 0).toString(16).padStart(8, "0");
}
