// Shows what a change does to the findings on a folder of real code. Exits with 1 if the two builds differ.
import { parseArgs } from "node:util";
import { root } from "./lib/npm.mjs";
import { fail, reportOn, requireFolder } from "./lib/reports.mjs";

const usage = "usage: node scripts/diff-findings.mjs FOLDER OLD-CHECKOUT [NEW-CHECKOUT] [--select RULES]";
const { values, positionals } = readArguments();
const [folder, oldCheckout, newCheckout = root, ...extra] = positionals;
if (!oldCheckout || extra.length > 0) fail(usage);
requireFolder(folder);

const [before, after] = [oldCheckout, newCheckout].map((checkout) => reportOn(folder, checkout, values.select));
const changes = [
  ...missingFrom(after.findings, before.findings).map((finding) => ({ sign: "-", ...finding })),
  ...missingFrom(before.findings, after.findings).map((finding) => ({ sign: "+", ...finding })),
].sort((a, b) => a.rule.localeCompare(b.rule) || a.file.localeCompare(b.file) || a.line - b.line);

for (const change of changes) console.log(`${change.sign} ${describe(change)}`);
for (const rule of new Set(changes.map((change) => change.rule))) {
  const count = (sign) => changes.filter((change) => change.rule === rule && change.sign === sign).length;
  console.log(`${rule}: ${count("-")} gone, ${count("+")} new`);
}
const totals = (measure) => `${measure(before)} -> ${measure(after)}`;
console.log(
  `findings ${totals(({ findings }) => findings.length)}, ` +
    `unparsed lines ${totals(({ summary }) => summary.unparsedLines)}, ` +
    `skipped files ${totals(({ skipped }) => skipped.length)}`,
);
process.exitCode = changes.length > 0 ? 1 : 0;

/** The candidates that a list lacks. A finding whose message or fixes differ counts as another one. */
function missingFrom(findings, candidates) {
  const known = new Set(findings.map(describe));
  return candidates.filter((finding) => !known.has(describe(finding)));
}

function describe({ file, line, column, level, message, rule, fixes }) {
  const offers = fixes.map(({ title, safe }) => ` {${safe ? "safe" : "unsafe"}: ${title}}`).join("");
  return `${file}:${line}:${column}: ${level}: ${message} [${rule}]${offers}`;
}

function readArguments() {
  try {
    return parseArgs({ options: { select: { type: "string", default: "all" } }, allowPositionals: true });
  } catch (error) {
    return fail(`${error.message}\n${usage}`);
  }
}
