// Measures reach: plants a double insert at the top of every function body in a copy of a folder, and counts
// how many of them the built CLI reports.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { findFunctionBodies } from "./lib/function-bodies.mjs";
import { root } from "./lib/npm.mjs";
import { fail, reportOn, requireFolder } from "./lib/reports.mjs";

const rule = "insert-does-not-update";
const cppFile = /\.(cpp|cc|cxx|h|hh|hpp|hxx|inl)$/i;
// It stays on the line of the brace, so a miss has the same line number in the original.
const bug =
  " { std::map<int, int> planted; planted.insert(std::make_pair(1, 1)); planted.insert(std::make_pair(1, 2)); } ";

const [folder, ...extra] = process.argv.slice(2);
if (!folder || extra.length > 0) fail("usage: node scripts/plant-bugs.mjs FOLDER");
requireFolder(folder);

const copy = mkdtempSync(join(tmpdir(), "cpp-gotchas-planted-"));
process.on("exit", () => rmSync(copy, { recursive: true, force: true }));
// Ignore files and settings could hide a planted bug, and writing through a link would change the original.
const leftOut = [".git", ".gitignore", ".cpp-gotchas.json"];
cpSync(folder, copy, {
  recursive: true,
  dereference: true,
  filter: (path) => !leftOut.includes(basename(path)) && existsSync(path),
});

const planted = readdirSync(copy, { recursive: true })
  .filter((name) => cppFile.test(name) && statSync(join(copy, name)).isFile())
  .sort()
  .flatMap(plantIn);
if (planted.length === 0) fail(`${folder} has no C++ function bodies.`);

const reports = new Map();
for (const { file, line } of reportOn(copy, root, rule).findings)
  reports.set(`${file}:${line}`, (reports.get(`${file}:${line}`) ?? 0) + 1);
const missed = planted.filter(({ place }) => {
  const left = reports.get(place) ?? 0;
  reports.set(place, left - 1);
  return left <= 0;
});
for (const { place, head } of missed) console.log(`missed ${place}: ${head}`);
const reported = planted.length - missed.length;
console.log(`planted ${planted.length}, reported ${reported} (${((100 * reported) / planted.length).toFixed(2)}%)`);

function plantIn(name) {
  const path = join(copy, name);
  const bytes = readFileSync(path);
  // Latin-1 keeps the bytes of every encoding that extends ASCII.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "latin1";
  const text = bytes.toString(encoding);
  const bodies = findFunctionBodies(text);
  const pieces = [0, ...bodies.map(({ offset }) => offset)].map((start, index) =>
    text.slice(start, bodies[index]?.offset),
  );
  rmSync(path);
  writeFileSync(path, Buffer.from(pieces.join(bug), encoding));
  return bodies.map(({ line, head }) => ({ place: `${name.replaceAll("\\", "/")}:${line}`, head }));
}
