import type { Fix } from "../fixes/fix";
import { isOverwrittenByTool } from "../model/generated-files";
import { append } from "../model/multimap";
import type { Project } from "../model/project";
import { commentSpans } from "../model/visual-studio/xml";
import { rules } from "../rules";
import type { ProjectFileContext, ReportDetails } from "../rules/rule";
import { mergeSpans } from "../syntax";
import type { FileNode } from "../syntax/tree";
import { Lines } from "../text/lines";
import type { Span } from "../text/span";
import type { FileReport, Finding, RuleLevels } from "./finding";
import { isApplicable } from "./fix-guard";
import { checkParts } from "./kept-checks";
import { Listeners, PartChecker, reportOf, type Report } from "./parts";
import { withoutRefused } from "./refused-code";
import { withoutSuppressed } from "./suppressions";

/** Runs the rules on one file. */
export function checkFile(project: Project, path: string, levels: RuleLevels): FileReport {
  const result: FileReport = { path, findings: [], lineCount: 0, unparsed: [], unparsedLineCount: 0, failures: [] };
  if (project.kindOf(path) === "project") return checkProjectFile(project, levels, result);

  const file = project.file(path);
  if (!file) return { ...result, skipped: "it cannot be read" };
  const { tree } = file;
  if (file.skipped) return { ...result, skipped: file.skipped };
  const model = project.modelOf(file);
  const listeners = listenersFor(levels)[file.kind === "c" ? "c" : "cpp"];
  const reports: Report[] = [];
  const unparsed: Span[] = [];
  for (const part of checkParts(model, listeners)) {
    for (const { rule, error } of part.failures) recordFailure(rule, error, result);
    for (const span of part.unparsed) unparsed.push(span);
    if (part.reports.length === 0) continue;
    if (part.version === project.version) for (const report of part.reports) reports.push(report);
    else
      reports.push(...withFreshFixes(part.reports, () => new PartChecker(model, listeners).check(part.node).reports));
  }
  result.lineCount = tree.lines.count;
  result.unparsed = mergeSpans(unparsed);
  result.unparsedLineCount = countLines(tree.lines, result.unparsed);
  const kept = withoutRefused(model, withoutFutileAdvice(tree, reports));
  result.findings = withoutSuppressed(tree, findingsOf(project, kept, levels, result));
  return finish(result);
}

const adviceRules = new Set(rules.filter(({ level }) => level === "info" || level === "hint").map(({ id }) => id));

/** Nobody can follow advice in a tool's output. A bug there is still worth knowing of. */
function withoutFutileAdvice(tree: FileNode, reports: Report[]): Report[] {
  const others = reports.filter(({ rule }) => !adviceRules.has(rule));
  return others.length < reports.length && isOverwrittenByTool(tree) ? others : reports;
}

function checkProjectFile(project: Project, levels: RuleLevels, result: FileReport): FileReport {
  const { path } = result;
  const text = project.host.read(path);
  if (text === undefined) return { ...result, skipped: "it cannot be read" };
  const lines = new Lines(text);
  const reports: Report[] = [];
  for (const rule of listenersFor(levels).cpp.rules) {
    const report: ProjectFileContext["report"] = (...given) => void reports.push(reportOf(rule.id, ...given));
    guarded(rule.id, result, () => rule.onProjectFile?.({ path, text, project, report }));
  }
  const findings = findingsOf(project, reports, levels, result);
  result.lineCount = lines.count;
  result.findings = withoutSuppressed({ text, lines, commentsIn: () => commentSpans(text) }, findings);
  return finish(result);
}

const listenersByLevels = new WeakMap<RuleLevels, Record<"c" | "cpp", Listeners>>();

function listenersFor(levels: RuleLevels): Record<"c" | "cpp", Listeners> {
  let listeners = listenersByLevels.get(levels);
  if (!listeners) {
    const active = rules.filter((rule) => levels.has(rule.id));
    listeners = { c: new Listeners(active.filter((rule) => rule.appliesToC)), cpp: new Listeners(active) };
    listenersByLevels.set(levels, listeners);
  }
  return listeners;
}

/** A fix from before an edit would ask an outdated model. So if one is wanted, its part is checked again for it. */
function withFreshFixes(reports: readonly Report[], checkAgain: () => Report[]): Report[] {
  let fresh: Report[] | undefined;
  const fixOf = (old: Report): ReturnType<NonNullable<Report["fix"]>> => {
    const nth = reports.filter((each) => keyOf(each) === keyOf(old)).indexOf(old);
    return (fresh ??= checkAgain()).filter((each) => keyOf(each) === keyOf(old))[nth]?.fix?.();
  };
  return reports.map((report) => ({ ...report, fix: report.fix && (() => fixOf(report)) }));
}

function findingsOf(project: Project, reports: readonly Report[], levels: RuleLevels, result: FileReport): Finding[] {
  // The variants of a body share most of their code, so one place is often reported several times.
  const byPlace = new Map<string, Report[]>();
  for (const report of reports) append(byPlace, keyOf(report), report);
  return Array.from(byPlace.values(), (variants) => {
    const { rule, message, start, end, related, variantCount = 1 } = variants[0]!;
    // Where some build has the code without the trap, a fix could break that build.
    const builders = variants.length < variantCount ? [] : variants.map(({ fix }) => fix);
    const build = (): Fix[] => agreedFixes(builders).filter((fix) => isApplicable(project, fix));
    let fixes: Fix[] | undefined;
    return {
      rule,
      level: levels.get(rule)!,
      message,
      path: result.path,
      start,
      end,
      related: related.map((place) => ({ ...place })),
      fixes: () => (fixes ??= guarded(rule, result, build) ?? []),
    };
  });
}

function keyOf({ rule, start, end }: Report): string {
  return `${rule} ${start} ${end}`;
}

/** A fix must be right in every build, so each variant of the code has to propose the same one. */
function agreedFixes(builders: ReportDetails["fix"][]): Fix[] {
  const [first = [], ...others] = builders.map((build) => [build?.()].flat().filter((fix) => fix !== undefined));
  return first.flatMap((fix) => {
    const twins = others.map((list) => list.find((other) => JSON.stringify(other.edits) === JSON.stringify(fix.edits)));
    if (twins.includes(undefined)) return [];
    return { ...fix, isSafe: fix.isSafe && twins.every((twin) => twin?.isSafe) };
  });
}

function guarded<Result>(rule: string, result: FileReport, run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    recordFailure(rule, error, result);
    return undefined;
  }
}

function recordFailure(rule: string, error: unknown, result: FileReport): void {
  if (!result.failures.some((failure) => failure.rule === rule)) result.failures.push({ rule, error });
}

function finish(result: FileReport): FileReport {
  result.findings = result.findings
    .filter((finding) => !result.failures.some((failure) => failure.rule === finding.rule))
    .sort((a, b) => a.start - b.start || a.end - b.end || (a.rule < b.rule ? -1 : 1));
  return result;
}

function countLines(lines: Lines, spans: readonly Span[]): number {
  let count = 0;
  let counted = -1;
  for (const { start, end } of spans) {
    const last = lines.lineAt(Math.max(start, end - 1));
    count += last - Math.max(lines.lineAt(start) - 1, counted);
    counted = last;
  }
  return count;
}
