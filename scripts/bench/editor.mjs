// What someone in an editor waits for, measured through the protocol.
import { readFileSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../lib/npm.mjs";
import { onPath } from "../lib/on-path.mjs";
import { copiesIn, joinedFileIn, levelDbIn, sourcesIn } from "./corpora.mjs";
import { count, fasterRow, inTurns, median, memoryRow, skippedRow, slowerRow } from "./figures.mjs";
import { LanguageServer } from "./language-server.mjs";

const ours = [process.execPath, join(root, "dist/cli.js"), "lsp", "--stdio"];
const typed = " int left = 1 + abs(2);";
const functionsTypedIn = 12;
const dbImpl = "db/db_impl.cc";

export async function* editorRows({ large, levelDb, scratch, runs }) {
  const { folder } = levelDb;
  const program = onPath("clangd-22", "clangd");
  const clangd = program && [program, "--background-index=false", "--log=error"];

  const edit = "Edit to diagnostics in LevelDB's `db_impl.cc`";
  if (clangd) {
    const lines = functionsIn(readFileSync(join(folder, dbImpl), "utf8"));
    const wait = async (command, extra) => median(await keystrokes(command, { folder, file: dbImpl }, lines, extra));
    const own = await wait(ours);
    yield fasterRow(edit, own, "clangd", await wait(clangd), 5);
    yield fasterRow(
      "The same",
      own,
      "clangd, told not to wait for a pause",
      await wait(clangd, { wantDiagnostics: true }),
    );
  } else yield skippedRow(edit, "clangd");

  // The long file starts with the short one, so the same code is typed in and nearly all of the file moves.
  const shortFile = joinedFileIn(join(scratch, "short"), 1000);
  const longFile = joinedFileIn(join(scratch, "long"), 10_000, shortFile);
  const typings = [shortFile, longFile].map((each) => () => keystrokes(ours, each, functionsIn(shortFile.text)));
  const [short, long] = (await inTurns(2, ...typings)).map((each) => median(each.flat()));
  yield slowerRow(
    `The same in a file of ${count(longFile.lines)} lines`,
    long,
    `${count(shortFile.lines)} lines`,
    short,
    2,
  );

  const crowded = levelDbIn(join(scratch, "crowded")).folder;
  copiesIn(join(crowded, "others"), folder, Math.ceil(10_000 / sourcesIn(folder).length));
  const starts = [[ours, folder], [ours, crowded], ...(clangd ? [[clangd, folder]] : [])].map(
    ([command, place]) =>
      () =>
        LanguageServer.use(command, place, dbImpl, (it) => it.timeToFirstDiagnostics),
  );
  const [small, big, theirs] = (await inTurns(runs * 2, ...starts)).map(median);
  const start = "Server start to first diagnostics";
  yield clangd ? fasterRow(start, small, "clangd", theirs, 1) : skippedRow(start, "clangd");
  // Two equal times differ by this much from one run to the next.
  yield slowerRow(`The same among ${count(sourcesIn(crowded).length)} files`, big, "LevelDB alone", small, 1.05);

  if (!large) return yield skippedRow("Server memory", "--large");
  const sizeOf = (name) => statSync(join(large, name)).size;
  const sources = sourcesIn(large).filter((name) => /\.(c|cpp|cc|cxx)$/i.test(name));
  sources.sort((first, second) => sizeOf(first) - sizeOf(second));
  const work = `Server memory with ${basename(large)} indexed and a source of median size open`;
  yield memoryRow(work, await megabytesWith(large, sources[sources.length >> 1]), 200);
  yield memoryRow("The same with its largest source open", await megabytesWith(large, sources.at(-1)));
}

function megabytesWith(folder, file) {
  return LanguageServer.use(ours, folder, file, async (server) => {
    await server.indexed();
    await server.type(0, "  ");
    return server.residentMegabytes;
  });
}

/** The lines on which some functions' bodies open, evenly spread over the text. */
function functionsIn(text) {
  const all = text.split("\n").flatMap((line, index) => (/^\w.*\)( const)? \{$/.test(line) ? [index] : []));
  const count = Math.min(functionsTypedIn, all.length);
  return Array.from({ length: count }, (_, index) => all[Math.floor((index * all.length) / count)]);
}

function keystrokes(command, { folder, file }, lines, extraParameters) {
  return LanguageServer.use(command, folder, file, async (server) => {
    if (command === ours) await server.indexed();
    const waits = [];
    for (const line of lines) waits.push(...(await server.type(line, typed, extraParameters)));
    return waits;
  });
}
