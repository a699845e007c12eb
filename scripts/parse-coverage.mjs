// Shows how much of a folder's C and C++ we cannot read, and how many function bodies a rule can reach.
// Usage: node scripts/parse-coverage.mjs [--list] folder…, after a build. It changes nothing in the folders.
import { build } from "esbuild";
import { rmSync, statSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { root } from "./lib/npm.mjs";

const { values, positionals: folders } = parseArgs({ options: { list: { type: "boolean" } }, allowPositionals: true });
const notFolder = folders.find((folder) => !statSync(folder, { throwIfNoEntry: false })?.isDirectory());
if (folders.length === 0 || notFolder) {
  console.error(notFolder ? `${notFolder} is not a folder.` : "Usage: parse-coverage.mjs [--list] folder…");
  process.exit(2);
}

const engine = await loadEngine();
await engine.startParser();
for (const folder of folders) await measure(folder);

async function measure(folder) {
  const workspace = new engine.Workspace(engine.toCorePath(resolve(folder)));
  await workspace.discover();
  workspace.project.index();
  const total = { lines: 0, unparsed: 0, bodies: 0, reached: 0 };
  for (const file of workspace.project.files().filter(({ kind }) => kind !== "project")) {
    const { tree } = file;
    const show = (offset, what) => {
      const place = `${relative(folder, engine.toOsPath(file.path))}:${tree.lines.lineAt(offset) + 1}`;
      if (values.list) console.log(`${place}: ${what}: ${tree.lines.textOf(tree.lines.lineAt(offset)).trim()}`);
    };
    if (file.skipped) console.log(`${file.path} is skipped: ${file.skipped}`);

    const unparsedLines = new Set();
    for (const { start, end } of engine.unparsedSpans(tree)) {
      show(start, "unparsed");
      for (let line = tree.lines.lineAt(start); line <= tree.lines.lineAt(end - 1); line++) unparsedLines.add(line);
    }
    const bodies = bodiesByLook(tree);
    const reached = reachedBlocks(tree);
    const missed = bodies.filter((offset) => !reached.has(offset));
    for (const offset of missed) show(offset, "not reached");
    total.lines += tree.lines.count;
    total.unparsed += unparsedLines.size;
    total.bodies += bodies.length;
    total.reached += bodies.length - missed.length;
    file.unload();
  }
  const percent = (part, whole) => `${((100 * part) / Math.max(whole, 1)).toFixed(3)}%`;
  console.log(
    `${folder}: ${total.unparsed} of ${total.lines} lines unparsed (${percent(total.unparsed, total.lines)}), ` +
      `${total.reached} of ${total.bodies} bodies reached (${percent(total.reached, total.bodies)})`,
  );
}

/** Found without the parser: each `{` after `name(…)` and any qualifiers, where the name starts no statement. */
function bodiesByLook(tree) {
  const tokens = tree.tokensIn(tree);
  const openers = [];
  const offsets = [];
  tokens.forEach(({ text }, index) => {
    if (text === "(") openers.push(index);
    if (text !== ")") return;
    const name = tokens[openers.pop() - 1]?.text;
    let next = index + 1;
    while (["const", "override", "final", "noexcept"].includes(tokens[next]?.text)) next++;
    const isStatement = ["if", "constexpr", "for", "each", "while", "switch", "catch", "requires"].includes(name);
    if (tokens[next]?.text === "{" && !isStatement) offsets.push(tokens[next].start);
  });
  return offsets;
}

/** Where the blocks and class bodies of the tree start. A macro can make a class's head look like a function's. */
function reachedBlocks(tree) {
  const starts = new Set();
  engine.walk(tree, (node) => {
    const isLost = node.kind === "block" && node.statements[0]?.start === node.start;
    if (node.kind === "block" && !isLost) starts.add(node.start);
    if (node.kind === "class" && node.braces) starts.add(node.braces.start);
  });
  return starts;
}

async function loadEngine() {
  const modules = ["syntax/index", "syntax/walk", "workspace/assets", "workspace/workspace"];
  const outfile = join(root, "dist", "parse-coverage.mjs");
  await build({
    stdin: { contents: modules.map((name) => `export * from "./server/src/${name}";`).join("\n"), resolveDir: root },
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    logLevel: "warning",
  });
  return import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
}
