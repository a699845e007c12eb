// Measures the program beside its peers and prints the table of docs/performance.md.
// Usage: npm run bench -- [--medium FOLDER] [--large FOLDER] [--only cli,editor,scale] [--runs N]
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { commandLineRows, scaleRows } from "./bench/command-line.mjs";
import { levelDbIn, requireSources } from "./bench/corpora.mjs";
import { editorRows } from "./bench/editor.mjs";

const groups = { cli: commandLineRows, editor: editorRows, scale: scaleRows };
const text = { type: "string" };
const scratch = mkdtempSync(join(tmpdir(), "cpp-gotchas-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
process.on("SIGINT", () => process.exit(130));

try {
  const { values } = parseArgs({ options: { medium: text, large: text, only: text, runs: { ...text, default: "5" } } });
  const chosen = values.only?.split(",") ?? Object.keys(groups);
  if (!chosen.every((name) => Object.hasOwn(groups, name))) throw new Error("--only takes cli, editor and scale.");
  if (!/^[1-9]\d*$/.test(values.runs)) throw new Error("--runs takes a whole number from 1 up.");
  const [medium, large] = [values.medium, values.large].map((folder) => folder && requireSources(resolve(folder)));
  const setting = { medium, large, scratch, runs: Number(values.runs), levelDb: levelDbIn(join(scratch, "leveldb")) };

  const load = loadavg()[0].toFixed(1);
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}, load ${load}\n`);
  console.log("| work | ours | compared with | result | target |\n|---|---|---|---|---|");
  for (const name of chosen) {
    for await (const { work, ours = "", other = "", result, target = "", isMet } of groups[name](setting)) {
      console.log(`| ${work} | ${ours} | ${other} | ${result} | ${target}${isMet === false ? ": **missed**" : ""} |`);
      if (isMet === false) process.exitCode = 1;
    }
  }
} catch (error) {
  console.error(`bench: ${error.message}`);
  process.exit(2);
}
