// Draws findings of each rule at random, and prints them with their code for labelling. It takes reports of
// `check --format json`, each saved in the folder where the check ran.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fail } from "./lib/reports.mjs";

const drawSize = 30;
const linesAround = 3;

const reports = process.argv.slice(2);
if (reports.length === 0) fail("usage: node scripts/draw-findings.mjs PROJECT/findings.json…");

const findings = reports.flatMap((report) => {
  const { findings, summary } = readReport(report);
  const folder = dirname(resolve(report));
  const project = basename(folder);
  console.log(`${project}: ${summary.files} files, ${summary.lines} lines, ${summary.unparsedLines} unparsed`);
  return findings.map((finding) => {
    const place = `${project}/${finding.file}:${finding.line}:${finding.column}`;
    // Ranking by a hash makes the draw repeatable, whatever the order of the reports.
    const rank = createHash("sha256").update(`${finding.rule} ${place}`).digest("hex");
    return { ...finding, path: join(folder, finding.file), place, rank };
  });
});

for (const rule of [...new Set(findings.map((finding) => finding.rule))].sort()) {
  const all = findings.filter((finding) => finding.rule === rule).sort((a, b) => (a.rank < b.rank ? -1 : 1));
  const drawn = new Set(all.slice(0, drawSize));
  console.log(`\n## ${rule} (${all[0].level}): ${drawn.size} of ${all.length}`);
  for (const finding of findings.filter((each) => drawn.has(each)))
    console.log(`\n${finding.place}: ${finding.message}\n${codeAround(finding)}`);
}

function codeAround({ path, line }) {
  const bytes = readFileSync(path);
  const lines = bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8").split("\n");
  const first = Math.max(1, line - linesAround);
  return lines
    .slice(first - 1, line + linesAround)
    .map((text, index) => `${first + index === line ? ">" : " "} ${text.trimEnd()}`)
    .join("\n");
}

function readReport(path) {
  try {
    const report = JSON.parse(readFileSync(path, "utf8"));
    return Array.isArray(report.findings) ? report : fail(`${path} is not a report of 'check --format json'.`);
  } catch (error) {
    return fail(`${path} cannot be read as a report: ${error.message}`);
  }
}
