// Whole runs of `check`, with every rule on.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { basename, join } from "node:path";
import { text } from "node:stream/consumers";
import { root } from "../lib/npm.mjs";
import { onPath } from "../lib/on-path.mjs";
import { sharedRules } from "../lib/peer-checks.mjs";
import { copiesIn, linesIn, sourcesIn } from "./corpora.mjs";
import { count, fasterRow, inTurns, median, memoryRow, skippedRow, slowerRow } from "./figures.mjs";

const cppcheckOptions = [
  "--quiet",
  "-j2",
  "--enable=warning,style,performance",
  "--platform=win32W",
  "--library=windows,mfc,microsoft_atl,microsoft_sal",
];

const wallOf = (runs) => median(runs.map(({ wall }) => wall));
const cpuOf = (runs) => median(runs.map(({ cpu }) => cpu));

export async function* commandLineRows({ medium, levelDb, runs }) {
  const name = medium ? `${basename(medium)} (${count(linesIn(medium))} lines)` : "A medium project";
  const cppcheck = onPath("cppcheck");
  if (medium && cppcheck) {
    const peer = () => run(medium, [cppcheck, ...cppcheckOptions, "."]);
    const [ours, theirs] = await inTurns(Math.min(runs, 3), () => check(medium), peer);
    yield fasterRow(name, wallOf(ours), "cppcheck", wallOf(theirs), 10);
  } else yield skippedRow(name, "--medium and cppcheck");

  const taskset = onPath("taskset");
  if (medium && taskset) {
    const oneCore = [taskset, "--cpu-list", "0"];
    const parse = [...oneCore, ...node("scripts/bench/bare-parse.mjs"), ...sourcesIn(medium)];
    const [ours, bare] = await inTurns(
      runs,
      () => check(medium, oneCore),
      () => run(medium, parse),
    );
    yield slowerRow("The same, CPU time on one core", cpuOf(ours), "bare tree-sitter parse", cpuOf(bare), 2.5);
  } else yield skippedRow("The same, CPU time on one core", "--medium and taskset");

  const work = `LevelDB (${count(linesIn(levelDb.folder))} lines)`;
  const clangTidy = onPath("clang-tidy-22", "clang-tidy");
  if (!clangTidy) return yield skippedRow(work, "clang-tidy");
  const [ours, theirs] = await inTurns(
    runs,
    () => check(levelDb.folder),
    () => tidy(clangTidy, levelDb),
  );
  yield fasterRow(work, wallOf(ours), "clang-tidy", wallOf(theirs), 8);
}

export async function* scaleRows({ large, scratch }) {
  if (!large) return yield skippedRow("Ten copies of a large project", "--large");
  const [one, ten] = [1, 10].map((copies) => copiesIn(join(scratch, `scale${copies}`), large, copies));
  const [before, whole, after] = [await check(one), await check(ten), await check(one)];
  const work = `Ten copies of ${basename(large)} (${count(linesIn(ten))} lines)`;
  yield slowerRow(work, whole.wall, "one copy", wallOf([before, after]), 11);
  yield memoryRow("The same, peak memory", whole.megabytes, 1000);
}

function check(folder, prefix = []) {
  return run(folder, [...prefix, ...node("dist/cli.js"), "check", "--select", "all"], [0, 1]);
}

/** Two processes share the files. The checks that follow paths are left out, as they take many times as long. */
async function tidy(program, { folder, library }) {
  const checks = sharedRules.filter(({ onLibrary }) => !onLibrary).flatMap((rule) => rule.checks);
  const command = [program, "--quiet", "-p", ".", "--header-filter=.*", `--checks=-*,${checks.join(",")}`];
  const halves = [0, 1].map((half) => library.filter((_, index) => index % 2 === half));
  const results = await Promise.all(halves.map((files) => run(folder, [...command, ...files])));
  return { wall: Math.max(...results.map(({ wall }) => wall)) };
}

function node(script) {
  return [process.execPath, "--require", join(root, "scripts/bench/report-usage.cjs"), join(root, script)];
}

/** Times a program in milliseconds. One that fails gives no figure, since it may have stopped early. */
async function run(cwd, [program, ...options], goodCodes = [0]) {
  const started = performance.now();
  const child = spawn(program, options, { cwd, stdio: ["ignore", "ignore", "pipe", "pipe"] });
  const [[code], errors, report] = await Promise.all([once(child, "close"), text(child.stderr), text(child.stdio[3])]);
  const wall = performance.now() - started;
  if (!goodCodes.includes(code)) throw new Error(`${basename(program)} failed in ${cwd}:\n${errors.slice(-2000)}`);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(report || "{}");
  return { wall, cpu: (userCPUTime + systemCPUTime) / 1000, megabytes: maxRSS / 1024 };
}
