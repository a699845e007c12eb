// Runs clang-tidy, and keeps what it says in the cache folder: a whole run takes many minutes.
import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { promisify } from "node:util";
import { cacheFolder } from "./cached-tools.mjs";
import { onPath } from "./on-path.mjs";

const run = promisify(execFile);
const answers = join(cacheFolder, "clang-tidy");
const diagnosticLine = /^(.+?):(\d+):\d+: (warning|error|note): (.*?)(?: \[([\w.,-]+)\])?$/;
// A call in a constructor is a few steps from the start of a path, so the analyzer need not go far.
const analyzerBudget = ["-Xclang", "-analyzer-config", "-Xclang", "max-nodes=10000"];

export const clangTidy = onPath("clang-tidy-22");

let version;

/** What the checks say about one file of the project in `folder`, as `{ check, message, place, notes }`. */
export async function tidy(folder, file, checks, flags) {
  const warnings = checks.filter((check) => check.startsWith("clang-diagnostic-"));
  const commandLine = [
    ...[file, "--quiet", "--header-filter=.*", `--config={Checks: "-*,${checks.join(",")}"}`, "--", "-xc++", ...flags],
    ...analyzerBudget,
    ...warnings.map((check) => check.replace("clang-diagnostic-", "-W")),
  ];
  version ??= execFileSync(clangTidy, ["--version"], { encoding: "utf8" });
  const key = createHash("sha256").update(JSON.stringify([version, commandLine]));
  const answer = join(answers, key.update(readFileSync(join(folder, file))).digest("hex"));
  if (!existsSync(answer)) {
    const { stdout } = await run(clangTidy, commandLine, { cwd: folder, maxBuffer: 2 ** 28 }).catch((error) => {
      throw new Error(`clang-tidy failed on ${file}:\n${error.stdout || error.message}`);
    });
    mkdirSync(answers, { recursive: true });
    writeFileSync(`${answer}.${process.pid}`, JSON.stringify(diagnosticsIn(stdout, folder)));
    renameSync(`${answer}.${process.pid}`, answer);
  }
  return JSON.parse(readFileSync(answer, "utf8"));
}

function diagnosticsIn(output, folder) {
  const diagnostics = [];
  for (const text of output.split("\n")) {
    const [, path, line, severity, message, check] = diagnosticLine.exec(text) ?? [];
    if (!path) continue;
    const place = `${relative(folder, resolve(folder, path))}:${line}`;
    if (severity === "note") diagnostics.at(-1)?.notes.push(place);
    else diagnostics.push({ check, message, place, notes: [] });
  }
  return diagnostics;
}
