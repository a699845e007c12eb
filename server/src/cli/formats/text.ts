import { append } from "../../model/multimap";
import { levels, type Level } from "../../rules/rule";
import type { FileResult, Place, ReportedFinding } from "../results";
import { counted, printable, type Colors, type Terminal } from "../terminal";
import { codeFrame } from "./code-frame";

/** One line a finding, as compilers print them, with code frames on a terminal; then a summary by rule. */
export function renderText(result: FileResult, terminal: Terminal): string {
  const lines = result.findings.flatMap((finding) => findingLines(finding, terminal));
  if (lines.length > 0 && !terminal.isInteractive) lines.push("");
  return `${[...lines, ...summaryLines(result, terminal.colors)].join("\n")}\n`;
}

function findingLines(finding: ReportedFinding, { colors, width, isInteractive }: Terminal): string[] {
  const { rule, level, message, related, fixes } = finding;
  const paint = paintFor(level, colors);
  const head = `${colors.bold(`${nameOf(finding)}:`)} ${paint(`${level}:`)} ${printable(message)} ${colors.dim(`[${rule}]`)}`;
  const notes = related.map((each) => `  ${nameOf(each)}: ${colors.dim("note:")} ${printable(each.message)}`);
  if (!isInteractive) return [head, ...notes];
  const offers = fixes.map(({ title, safe }) => `  ${colors.green(safe ? "fix:" : "unsafe fix:")} ${printable(title)}`);
  return [head, ...codeFrame(finding, width, paint, colors.dim), ...notes, ...offers, ""];
}

function summaryLines({ findings, summary }: FileResult, colors: Colors): string[] {
  const unparsed = summary.unparsedLines > 0 ? `, ${summary.unparsedLines} not parsed` : "";
  const scope = `${counted(summary.files, "file")} (${counted(summary.lines, "line")}${unparsed})`;
  if (findings.length === 0) return [`${colors.green("No findings")} in ${scope}.`];

  const byLevel = levels.flatMap((level) => {
    const count = findings.filter((finding) => finding.level === level).length;
    return count > 0 ? counted(count, level, level === "info" ? level : undefined) : [];
  });
  const { safe, unsafe } = fixableAmong(findings);
  const advice = [
    safe > 0 && `${safe} can be fixed with --fix.`,
    unsafe > 0 && `${unsafe}${safe > 0 ? " more" : ""} can be fixed with --fix --unsafe-fixes.`,
    "'cpp-gotchas explain <rule>' tells why.",
  ];
  const total = colors.bold(`${counted(findings.length, "finding")} in ${scope}: ${byLevel.join(", ")}.`);
  return [...ruleTable(findings, colors), "", total, advice.filter(Boolean).join(" ")];
}

function ruleTable(findings: readonly ReportedFinding[], colors: Colors): string[] {
  const byRule = new Map<string, ReportedFinding[]>();
  for (const finding of findings) append(byRule, finding.rule, finding);
  const ruleWidth = Math.max(...[...byRule.keys()].map((rule) => rule.length));
  const rows = [...byRule]
    .sort(
      ([firstRule, first], [secondRule, second]) => second.length - first.length || (firstRule < secondRule ? -1 : 1),
    )
    .map(([rule, group]) => {
      const { level } = group[0]!;
      const { safe, unsafe } = fixableAmong(group);
      const numbers = `${String(group.length).padStart(5)}  ${String(safe).padStart(8)}  ${String(unsafe).padStart(10)}`;
      return `${rule.padEnd(ruleWidth)}  ${paintFor(level, colors)(level.padEnd(7))}  ${numbers}`;
    });
  return [colors.dim(`${"rule".padEnd(ruleWidth)}  level    found  safe fix  unsafe fix`), ...rows];
}

function fixableAmong(findings: readonly ReportedFinding[]): { safe: number; unsafe: number } {
  const safe = findings.filter(({ fixes }) => fixes.some((fix) => fix.safe)).length;
  return { safe, unsafe: findings.filter(({ fixes }) => fixes.length > 0).length - safe };
}

function nameOf({ file, line, column }: Place): string {
  return `${printable(file)}:${line}:${column}`;
}

function paintFor(level: Level, colors: Colors): (text: string) => string {
  return { error: colors.red, warning: colors.yellow, info: colors.blue, hint: colors.cyan }[level];
}
