import assert from "node:assert/strict";
import { commands, DiagnosticTag, window, workspace } from "vscode";
import manifest from "../../../package.json";
import { conflictingProject, insert, repeatedInsert, shelfHeader, shelfSource } from "../../lsp/samples";
import { extension, open, replace, shows, test, write } from "./host";

test("opening a C++ file is all that it takes, and every command exists", async () => {
  await shows((await open("one/first.cpp", repeatedInsert)).uri, [insert]);
  assert.ok(extension.isActive);
  const known = await commands.getCommands();
  for (const { command } of manifest.contributes.commands) assert.ok(known.includes(command), command);
});

test("findings follow the typing", async () => {
  const document = await open("one/typed.cpp", repeatedInsert);
  await shows(document.uri, [insert]);
  await replace(document, '7, "gate"', '8, "gate"');
  await shows(document.uri, []);
});

test("a C file is checked", async () => {
  const document = await open(
    "one/order.c",
    '#include <string.h>\nint After(char* a) { return strcmp(a, "m") == 1; }\n',
  );
  assert.equal(document.languageId, "c");
  await shows(document.uri, ["compare-exact-result"]);
});

test("a Visual Studio project is checked", async () => {
  await shows((await open("two/app.vcxproj", conflictingProject)).uri, ["conflicting-eh-options"]);
});

test("the example opens untitled, with findings", async () => {
  await commands.executeCommand("cppGotchas.openExample");
  const { document } = window.activeTextEditor;
  assert.ok(document.isUntitled);
  await shows(document.uri, ["atl-conversion-in-loop", insert, "dangling-conversion"]);
  await commands.executeCommand("cppGotchas.fixFile");
  await shows(document.uri, [insert]);
});

test("unused code is faded, and deprecated code is struck through", async () => {
  const text =
    "#include <atlbase.h>\n#include <memory>\nvoid Run() { USES_CONVERSION; std::auto_ptr<int> p(new int); }\n";
  const diagnostics = await shows((await open("one/tags.cpp", text)).uri, [
    "unused-uses-conversion",
    "deprecated-auto-ptr",
  ]);
  assert.deepEqual(
    diagnostics.map(({ tags }) => tags),
    [[DiagnosticTag.Unnecessary], [DiagnosticTag.Deprecated]],
  );
});

test("a header that is created or deleted updates its source", async () => {
  const { uri } = await open("one/shelf.cpp", shelfSource);
  const header = await write("one/include/shelf.h", shelfHeader());
  await shows(uri, [insert]);
  await workspace.fs.delete(header);
  await shows(uri, []);
});
