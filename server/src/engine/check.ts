import type { Fix } from "../fixes/fix";
import type { Model } from "../model/model";
import { append } from "../model/multimap";
import type { Project } from "../model/project";
import { commentSpans } from "../model/visual-studio/xml";
import { rules, type ListedRule } from "../rules";
import type { Listener, Report, ReportDetails, RuleContext } from "../rules/rule";
import { unparsedSpans } from "../syntax";
import type { Node } from "../syntax/tree";
import { walk } from "../syntax/walk";
import { Lines } from "../text/lines";
import type { Span } from "../text/span";
import type { FileReport, RuleLevels } from "./finding";
import { isApplicable } from "./fix-guard";
import { withoutSuppressed } from "./suppressions";

/** Runs the rules on one file. */
export function checkFile(project: Project, path: string, levels: RuleLevels): FileReport {
  const result: FileReport = { path, findings: [], lineCount: 0, unparsed: [], unparsedLineCount: 0, failures: [] };
  const kind = project.kindOf(path);
  const active = rules.filter((rule) => levels.has(rule.id) && (kind !== "c" || rule.appliesToC));
  const reporterFor = (rule: ListedRule): Report => reporter(project, rule, levels, result);

  if (kind === "project") {
    const text = project.host.read(path);
    if (text === undefined) return { ...result, skipped: "it cannot be read" };
    const lines = new Lines(text);
    result.lineCount = lines.count;
    for (const rule of active) {
      guarded(rule, result, () => rule.onProjectFile?.({ path, text, project, report: reporterFor(rule) }));
    }
    result.findings = withoutSuppressed({ text, lines, commentsIn: () => commentSpans(text) }, result.findings);
    return finish(result);
  }

  const file = project.file(path);
  if (!file) return { ...result, skipped: "it cannot be read" };
  const { tree } = file;
  if (file.skipped) return { ...result, skipped: file.skipped };
  runListeners(project.modelOf(file), active, reporterFor, result);
  result.lineCount = tree.lines.count;
  result.unparsed = unparsedSpans(tree);
  result.unparsedLineCount = countLines(tree.lines, result.unparsed);
  result.findings = withoutSuppressed(tree, result.findings);
  return finish(result);
}

interface Subscription {
  rule: ListedRule;
  listener: Listener<Node>;
  context: RuleContext;
}

function runListeners(
  model: Model,
  active: readonly ListedRule[],
  reporterFor: (rule: ListedRule) => Report,
  result: FileReport,
): void {
  const byKind = new Map<string, Subscription[]>();
  const byCallee = new Map<string, Subscription[]>();
  for (const rule of active) {
    const context = { model, report: reporterFor(rule) };
    const subscribe = (table: Map<string, Subscription[]>, listeners: object = {}): void => {
      for (const [key, listener] of Object.entries(listeners)) append(table, key, { rule, listener, context });
    };
    subscribe(byKind, rule.on);
    subscribe(byCallee, rule.onCall);
  }
  const notify = (subscriptions: Subscription[] | undefined, node: Node): void => {
    if (!subscriptions) return;
    for (const { rule, listener, context } of subscriptions) {
      try {
        listener(node, context);
      } catch (error) {
        recordFailure(rule, error, result);
      }
    }
  };
  walk(model.file.tree, (node) => {
    notify(byKind.get(node.kind), node);
    if (node.kind !== "call") return;
    const name = node.callee.kind === "member" ? node.callee.name : node.callee;
    if (name.kind === "name") notify(byCallee.get(name.text), node);
  });
}

function reporter(project: Project, rule: ListedRule, levels: RuleLevels, result: FileReport): Report {
  // The variants of a body share most of their code, so one place is often reported several times.
  const builders = new Map<string, ReportDetails["fix"][]>();
  return ({ start, end }, message, details = {}) => {
    const key = `${start}:${end}`;
    const isRepeat = builders.has(key);
    append(builders, key, details.fix);
    if (isRepeat) return;
    let fixes: Fix[] | undefined;
    const build = (): Fix[] => agreedFixes(builders.get(key)!).filter((fix) => isApplicable(project, fix));
    result.findings.push({
      rule: rule.id,
      level: levels.get(rule.id)!,
      message,
      path: result.path,
      start,
      end,
      related: details.related ?? [],
      fixes: () => (fixes ??= guarded(rule, result, build) ?? []),
    });
  };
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

function guarded<Result>(rule: ListedRule, result: FileReport, run: () => Result): Result | undefined {
  try {
    return run();
  } catch (error) {
    recordFailure(rule, error, result);
    return undefined;
  }
}

function recordFailure(rule: ListedRule, error: unknown, result: FileReport): void {
  if (!result.failures.some((failure) => failure.rule === rule.id)) result.failures.push({ rule: rule.id, error });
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
