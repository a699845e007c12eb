// Shows whether the server's memory stays flat over 10,000 edits and 1,000 opens and closes.
// Usage: node scripts/memory.mjs [folder]. It reads the folder, examples/ by default, and changes nothing in it.
import { fork } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { root } from "./lib/npm.mjs";

const rounds = 10;
const editsPerRound = 1000;
const opensPerRound = 100;
/** Compiled code still grows a little. A tree kept for each edit or open would add far more. */
const toleratedMegabytes = 5;

const folder = resolve(process.argv[2] ?? join(root, "examples"));
const paths = readdirSync(folder, { recursive: true })
  .map((name) => join(folder, name))
  .filter((path) => /\.(cpp|cc|h)$/i.test(path) && statSync(path).size < 20_000)
  .sort((a, b) => statSync(b).size - statSync(a).size)
  .slice(0, opensPerRound / 2);
if (paths.length === 0) throw new Error(`${folder} holds no C++ file under 20 kB.`);

const probe = 'process.on("message", () => { gc(); gc(); process.send(process.memoryUsage()); });';
const server = fork(join(root, "dist/cli.js"), ["lsp", "--stdio"], {
  execArgv: ["--expose-gc", "--import", `data:text/javascript,${encodeURIComponent(probe)}`],
  stdio: ["pipe", "pipe", "inherit", "ipc"],
});
const connection = createMessageConnection(server.stdout, server.stdin);
let onPublished;
connection.onNotification("textDocument/publishDiagnostics", (params) => onPublished(params));
connection.listen();
await connection.sendRequest("initialize", { processId: null, rootUri: pathToFileURL(folder).href, capabilities: {} });
await connection.sendNotification("initialized", {});

const editedPath = paths.findLast((path) => !/\.h$/i.test(path)) ?? paths.at(-1);
const edited = pathToFileURL(editedPath).href;
let version = 0;
await open(edited, readFileSync(editedPath, "utf8"));
const samples = [];
console.log("edits\topens\theap MB\tWASM and buffers MB\tresident MB");
for (let round = 1; round <= rounds; round++) {
  for (let count = 0; count < editsPerRound; count++) await edit();
  for (let count = 0; count < opensPerRound; count++) await openAndClose(count, round);
  server.send("measure");
  const [{ heapUsed, external, rss }] = await once(server, "message");
  samples.push((heapUsed + external) / 2 ** 20);
  const megabytes = [heapUsed, external, rss].map((bytes) => (bytes / 2 ** 20).toFixed(1));
  console.log([round * editsPerRound, round * opensPerRound, ...megabytes].join("\t"));
}
server.kill();
connection.dispose();

// The first rounds fill the caches.
const growth = samples.at(-1) - samples[1];
const isFlat = growth < toleratedMegabytes;
console.log(`${isFlat ? "Flat" : "Not flat"}: ${growth.toFixed(1)} MB more than after the second round.`);
process.exitCode = isFlat ? 0 : 1;

/**
 * Types in the body of a function on the first line, with names that are new each time. Every tenth edit renames
 * the function, and is followed by a hover and a light bulb on its finding.
 */
async function edit() {
  const [name, local] = [`Function${Math.floor(++version / 10)}`, `items${version}`];
  const text = `void ${name}() { int* ${local} = new int[${version}]; delete ${local}; }\n`;
  const range = { start: { line: 0, character: 0 }, end: { line: version === 1 ? 0 : 1, character: 0 } };
  await checked("textDocument/didChange", { uri: edited, version }, { contentChanges: [{ range, text }] });
  if (version % 10 !== 0) return;
  const [textDocument, position] = [{ uri: edited }, { line: 0, character: text.indexOf("delete") }];
  const bulb = { textDocument, range: { start: position, end: position }, context: { diagnostics: [] } };
  const actions = await connection.sendRequest("textDocument/codeAction", bulb);
  const hover = await connection.sendRequest("textDocument/hover", { textDocument, position });
  if (!hover || !actions?.length) throw new Error(`The server did not report the trap typed into ${edited}.`);
}

/** Takes turns between the project's files and untitled copies of them, each with a new name. */
async function openAndClose(count, round) {
  const path = paths[(count >> 1) % paths.length];
  const onDisk = pathToFileURL(path).href;
  const uri = count % 2 === 0 && onDisk !== edited ? onDisk : `untitled:Untitled-${round}-${count}`;
  await open(uri, readFileSync(path, "utf8"));
  await connection.sendNotification("textDocument/didClose", { textDocument: { uri } });
}

function open(uri, text) {
  return checked("textDocument/didOpen", { uri, version: 0, languageId: "cpp", text });
}

/** Waits for the diagnostics, so that the server cannot merge this step with the next. */
function checked(method, textDocument, rest = {}) {
  return new Promise((resolve) => {
    onPublished = ({ uri, version }) => uri === textDocument.uri && version === textDocument.version && resolve();
    void connection.sendNotification(method, { textDocument, ...rest });
  });
}
