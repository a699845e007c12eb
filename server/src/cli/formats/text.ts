import { append } from "../../model/multimap";
import { levels, type Level } from "../../rules/rule";
import type { FileResult, Place, ReportedFinding, Summary } from "../results";
import { counted, grouped, printable, widestProse, wrapped, type Colors, type Terminal } from "../terminal";
import { codeFrame } from "./code-frame";

/** A block with code frames for each finding on a terminal, and else one line; then a summary by rule. */
export function renderText(result: FileResult, terminal: Terminal): string {
  const { findings } = result;
  const lines = findings.flatMap((finding) => (terminal.isInteractive ? block(finding, terminal) : brief(finding)));
  if (lines.length > 0 && !terminal.isInteractive) lines.push("");
  return `${[...lines, ...summaryLines(result, terminal.colors)].join("\n")}\n`;
}

/** As compilers print it, for `grep` and for editors' problem matchers. */
function brief(finding: ReportedFinding): string[] {
  const { rule, level, message, related } = finding;
  const notes = related.map((each) => `  ${nameOf(each)}: note: ${printable(each.message)}`);
  return [`${nameOf(finding)}: ${level}: ${printable(message)} [${rule}]`, ...notes];
}

function block(finding: ReportedFinding, { colors, width }: Terminal): string[] {
  const { rule, level, message, related, fixes } = finding;
  const paint = paintFor(level, colors);
  const paragraph = (text: string): string[] => wrapped(text, Math.min(width, widestProse) - 3).map((it) => `  ${it}`);
  const notes = related.flatMap((each) => [
    ...paragraph(`${colors.dim(`${nameOf(each)}:`)} ${printable(each.message)}`),
    ...(each.sourceLine?.trim() ? codeFrame(each, width, "-", colors.dim, colors.dim) : []),
  ]);
  return [
    `${colors.bold(`${nameOf(finding)}:`)} ${paint(`${level}:`)} ${colors.bold(rule)}`,
    ...paragraph(printable(message)),
    ...codeFrame(finding, width, "^", paint, colors.dim),
    ...notes,
    ...fixes.flatMap(({ title, safe }) =>
      paragraph(`${colors.green(safe ? "fix:" : "unsafe fix:")} ${printable(title)}`),
    ),
    "",
  ];
}

function summaryLines({ findings, summary }: FileResult, colors: Colors): string[] {
  const scope = scopeOf(summary);
  const hidden = summary.hidden > 0 ? [`The baseline hides ${counted(summary.hidden, "older finding")}.`] : [];
  if (findings.length === 0) return [`${colors.green("No findings")} in ${scope}.`, ...hidden];

  const byLevel = levels.flatMap((level) => {
    const count = findings.filter((finding) => finding.level === level).length;
    return count > 0 ? counted(count, level, level === "info" ? level : undefined) : [];
  });
  const { safe, unsafe } = fixableAmong(findings);
  const offers = [
    ...(safe > 0 ? [`${grouped(safe)} can be fixed with --fix.`] : []),
    ...(unsafe > 0 ? [`${grouped(unsafe)}${safe > 0 ? " more" : ""} can be fixed with --fix --unsafe-fixes.`] : []),
  ];
  return [
    ...ruleTable(findings, colors),
    "",
    colors.bold(`${counted(findings.length, "finding")} in ${scope}: ${byLevel.join(", ")}.`),
    ...hidden,
    ...(offers.length > 0 ? [offers.join(" ")] : []),
    `'cpp-gotchas explain ${findings[0]!.rule}' tells why, and what to write instead.`,
  ];
}

function scopeOf({ files, lines, unparsedLines, projectFiles }: Summary): string {
  const unparsed = unparsedLines > 0 ? `, ${grouped(unparsedLines)} not parsed` : "";
  const sources = `${counted(files, "file")} (${counted(lines, "line")}${unparsed})`;
  const projects = counted(projectFiles, "project file");
  if (projectFiles === 0) return sources;
  return files === 0 ? projects : `${sources} and ${projects}`;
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
