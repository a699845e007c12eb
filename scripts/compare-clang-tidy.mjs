// Runs clang-tidy with each project's flags, and the built CLI with none, and prints the table of docs/peers.md.
// The disagreements go to standard error. It fails if we find under 90% of what clang-tidy finds.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { clangTidy, tidy } from "./lib/clang-tidy.mjs";
import { root } from "./lib/npm.mjs";
import { sharedRules, silences } from "./lib/peer-checks.mjs";
import { copyProject, filesIn, flagsOf, inParallel, realProjects } from "./lib/real-projects.mjs";

const target = 0.9;
const cli = join(root, "dist/cli.js");
const known = ["LevelDB", "winpty", "GoogleTest"];
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
if (!names.every((name) => known.includes(name))) fail(`usage: compare-clang-tidy.mjs [${known.join("] [")}]`);
if (!clangTidy) fail("clang-tidy-22 is not on the path. Debian has it under that name.");
if (!existsSync(cli)) fail(`${cli} is missing. Run 'npm run build' first.`);

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "cpp-gotchas-peers-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

const outcomes = [];
for (const project of realProjects.filter(({ name }) => names.includes(name))) {
  project.sources.install();
  if (!existsSync(project.sources.path)) fail(`${project.name} is missing from ${project.sources.path}.`);
  const folder = join(scratch, project.name);
  copyProject(project, folder);
  const compared = compare(project, await peerFindings(project, folder), ownFindings(folder));
  for (const { verdict, rule, place, message } of compared.filter(({ verdict }) => verdict !== "both"))
    console.error(`${verdict}: ${project.name}/${place}: ${message} [${rule}]`);
  outcomes.push(...compared);
}
printTable(outcomes);

async function peerFindings(project, folder) {
  const runs = (globs, applies) => {
    const checks = sharedRules.filter(applies).flatMap((each) => each.checks);
    return filesIn(folder, globs).map((file) => ({ file, checks }));
  };
  const jobs = [
    ...runs(project.library, ({ perHeader }) => !perHeader),
    ...runs(project.headers, ({ perHeader }) => perHeader),
    ...runs(project.programs, ({ perHeader, onLibrary }) => !perHeader && !onLibrary),
  ];
  const platform = project.isWindows ? ["--target=x86_64-w64-mingw32"] : [];
  const diagnostics = await inParallel(jobs, availableParallelism(), ({ file, checks }) =>
    tidy(folder, file, checks, [...flagsOf(project, file), ...platform]),
  );
  return diagnostics.flat().flatMap((diagnostic) => {
    const isOurSubject = ({ checks, message }) =>
      diagnostic.check.split(",").some((check) => checks.includes(check)) &&
      (message?.test(diagnostic.message) ?? true);
    const shared = sharedRules.find(isOurSubject);
    return shared ? { ...diagnostic, rule: shared.rule } : [];
  });
}

function ownFindings(folder) {
  const select = sharedRules.map(({ rule }) => rule).join(",");
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 };
  const done = spawnSync(process.execPath, [cli, "check", "--format", "json", "--select", select], options);
  if (done.status !== 0 && done.status !== 1) fail(`The CLI failed in ${folder}:\n${done.stderr}`);
  return JSON.parse(done.stdout).findings.map((each) => ({ ...each, place: `${each.file}:${each.line}` }));
}

/** Each side counts once for a rule and a line. A note counts as clang-tidy's place: we report a throw where it is. */
function compare(project, peerFindings, ownFindings) {
  const keyOf = (rule, place) => `${rule} ${place}`;
  const distinct = (findings) => new Map(findings.map((each) => [keyOf(each.rule, each.place), each]));
  const keysOf = ({ rule, place, notes }) => [place, ...notes].map((each) => keyOf(rule, each));
  const [theirs, ours] = [distinct(peerFindings), distinct(ownFindings)];
  const theirKeys = new Set(peerFindings.flatMap(keysOf));
  const judge = (finding) => {
    if (keysOf(finding).some((key) => ours.has(key))) return { verdict: "both" };
    const line = `${project.name}/${finding.place}: ${finding.message}`;
    const silence = silences.find(({ rule, where }) => rule === finding.rule && where.some((each) => each.test(line)));
    return silence ? { verdict: "left out", message: silence.reason } : { verdict: "missed" };
  };
  return [
    ...[...theirs.values()].map((finding) => ({ ...finding, ...judge(finding) })),
    ...[...ours].filter(([key]) => !theirKeys.has(key)).map(([, finding]) => ({ ...finding, verdict: "only ours" })),
  ];
}

function printTable(outcomes) {
  const verdicts = ["both", "missed", "left out", "only ours"];
  const countsIn = (some) => verdicts.map((verdict) => some.filter((each) => each.verdict === verdict).length);
  const shareOf = ([both, missed]) => both / (both + missed);
  const printRow = (title, counts) => {
    const share = Number.isNaN(shareOf(counts)) ? "" : `${(100 * shareOf(counts)).toFixed(1)}%`;
    console.log(`| ${[title, ...counts, share].join(" | ")} |`);
  };
  console.log(`| rule | ${verdicts.join(" | ")} | we find |\n|---|--:|--:|--:|--:|--:|`);
  const rows = sharedRules.map(({ rule }) => [`\`${rule}\``, outcomes.filter((each) => each.rule === rule)]);
  for (const [title, some] of rows) if (some.length > 0) printRow(title, countsIn(some));
  printRow("all", countsIn(outcomes));
  const quiet = rows.filter(([, some]) => some.length === 0).map(([title]) => title);
  console.log(`\nNeither tool finds anything for ${quiet.join(", ")}.`);
  if (shareOf(countsIn(outcomes)) < target) process.exitCode = 1;
}

function fail(message) {
  console.error(message);
  process.exit(2);
}
