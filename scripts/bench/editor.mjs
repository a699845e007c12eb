// What someone in an editor waits for, measured through the protocol.
import { statSync } from "node:fs";
import { basename, join } from "node:path";
import { root } from "../lib/npm.mjs";
import { onPath } from "../lib/on-path.mjs";
import { copiesIn, joinedFileIn, levelDbIn, sourcesIn } from "./corpora.mjs";
import { count, fasterRow, inTurns, median, memoryRow, skippedRow, slowerRow } from "./figures.mjs";
import { LanguageServer } from "./language-server.mjs";

const ours = [process.execPath, join(root, "dist/cli.js"), "lsp", "--stdio"];
const typed = ' std::string label = "table"; if (label.size() > 2) label.append("s"); int left = label.size() - 1;';
const dbImpl = { file: "db/db_impl.cc", anchor: "Status DBImpl::Write(" };
/** It starts each joined file, so that every edit moves nearly all of that file. */
const builder = { file: "table/table_builder.cc", anchor: "void TableBuilder::Flush() {" };

export async function* editorRows({ large, levelDb, scratch, runs }) {
  const { folder } = levelDb;
  const program = onPath("clangd-22", "clangd");
  const clangd = program && [program, "--background-index=false", "--log=error"];

  const edit = "Edit to diagnostics in LevelDB's `db_impl.cc`";
  if (clangd) {
    const own = median(await keystrokes(ours, folder, dbImpl));
    yield fasterRow(edit, own, "clangd", median(await keystrokes(clangd, folder, dbImpl)), 5);
    const eager = median(await keystrokes(clangd, folder, dbImpl, { wantDiagnostics: true }));
    yield fasterRow("The same", own, "clangd, told not to wait for a pause", eager);
  } else yield skippedRow(edit, "clangd");

  const files = [1000, 10_000].map((lines) => joinedFileIn(join(scratch, `lines${lines}`), lines, builder.file));
  const waits = await inTurns(2, ...files.map((each) => () => keystrokes(ours, each.folder, builder)));
  const [short, long] = waits.map((each) => median(each.flat()));
  yield slowerRow(`The same in a file of ${count(files[1].lines)} lines`, long, `${files[0].lines} lines`, short, 2);

  const crowded = levelDbIn(join(scratch, "crowded")).folder;
  copiesIn(join(crowded, "others"), folder, Math.ceil(10_000 / sourcesIn(folder).length));
  const starts = [[ours, folder], [ours, crowded], ...(clangd ? [[clangd, folder]] : [])].map(
    ([command, place]) =>
      () =>
        LanguageServer.use(command, place, dbImpl.file, (it) => it.timeToFirstDiagnostics),
  );
  const [small, big, theirs] = (await inTurns(runs * 2, ...starts)).map(median);
  const start = "Server start to first diagnostics";
  yield clangd ? fasterRow(start, small, "clangd", theirs, 1) : skippedRow(start, "clangd");
  // Two equal times differ by this much from one run to the next.
  yield slowerRow(`The same among ${count(sourcesIn(crowded).length)} files`, big, "LevelDB alone", small, 1.05);

  if (!large) return yield skippedRow("Server memory", "--large");
  const sizeOf = (name) => (/\.(cpp|cc|cxx)$/i.test(name) ? statSync(join(large, name)).size : 0);
  const largest = sourcesIn(large).reduce((best, name) => (sizeOf(name) > sizeOf(best) ? name : best));
  const megabytes = await LanguageServer.use(ours, large, largest, async (server) => {
    await server.indexed();
    await server.type("", "  ");
    return server.residentMegabytes;
  });
  yield memoryRow(`Server memory with ${basename(large)} indexed and its largest file open`, megabytes, 200);
}

function keystrokes(command, folder, { file, anchor }, extraParameters) {
  return LanguageServer.use(command, folder, file, async (server) => {
    if (command === ours) await server.indexed();
    return server.type(anchor, typed, extraParameters);
  });
}
