// The extension-host suite. code-server runs it in `npm test`, and desktop VS Code in `npm run test:desktop`.
import assert from "node:assert/strict";
import { commands, ConfigurationTarget, DiagnosticTag, extensions, Position, window, workspace } from "vscode";
import manifest from "../../package.json";
import snippets from "../../snippets/cpp.json";
import { clean, conflictingProject, legacyConversions, repeatedInsert } from "../lsp/samples";
import { shelfHeader, shelfSource, specification } from "../lsp/samples";
import { expand } from "../snippets/expand.mjs";
import { accept, actionsAt, choose, eventually, hoverAt, open, positionOf, shows, test, uriOf, write } from "./host";

export { run } from "./host";

const insert = "insert-does-not-update";
const legacy = "atl-legacy-conversion";
const converted = legacyConversions.replaceAll("    USES_CONVERSION;\n", "").replaceAll("W2A", "CW2A");

async function withSetting(name, value, scope, body) {
  const settings = workspace.getConfiguration(undefined, scope);
  await settings.update(name, value, ConfigurationTarget.WorkspaceFolder);
  try {
    await body();
  } finally {
    await settings.update(name, undefined, ConfigurationTarget.WorkspaceFolder);
  }
}

test("opening a C++ file is all that it takes, and every command exists", async () => {
  await shows((await open("one/first.cpp", repeatedInsert)).uri, [insert]);
  assert.ok(extensions.getExtension(`${manifest.publisher}.${manifest.name}`).isActive);
  const known = await commands.getCommands();
  for (const { command } of manifest.contributes.commands) assert.ok(known.includes(command), command);
});

test("the hover may run the command that opens an article, and no other", async () => {
  const { value, isTrusted, supportHtml } = await hoverAt(await open("one/hover.cpp", legacyConversions), "W2A");
  assert.match(value, /Why it bites/);
  assert.deepEqual(isTrusted, { enabledCommands: ["cppGotchas.openArticle"] });
  assert.ok(!supportHtml);
});

test("that command opens our articles and nothing else", async () => {
  const tabs = () => window.tabGroups.all.flatMap((group) => group.tabs.map((tab) => tab.input.viewType ?? ""));
  await commands.executeCommand("cppGotchas.openArticle", "../../README");
  assert.deepEqual(tabs(), []);
  await choose(await open("one/article.cpp", legacyConversions), "W2A", /^Open the article/);
  await eventually(() => assert.match(tabs().join(), /cppGotchas\.article/));
});

test("an edit that has gone stale is not applied", async () => {
  const document = await open("one/stale.cpp", legacyConversions);
  await shows(document.uri, [legacy, legacy]);
  const [fix] = await actionsAt(document, "W2A");
  await window.activeTextEditor.edit((builder) => builder.insert(new Position(0, 0), "\n"));
  assert.equal(await accept(fix), false);
  assert.equal(document.getText(), `\n${legacyConversions}`);
});

for (const [index, title] of [/^Fix every/, /^Fix all safe/].entries()) {
  test(`${title} fixes the file as one undo step`, async () => {
    const document = await open(`one/all-${index}.cpp`, legacyConversions);
    await choose(document, "W2A", title);
    assert.equal(document.getText(), converted);
    await eventually(async () => {
      if (document.getText() === converted) await commands.executeCommand("undo");
      assert.notEqual(document.getText(), converted);
    });
    assert.equal(document.getText(), legacyConversions);
  });
}

test("source.fixAll runs on save, and leaves the unsafe fixes", async () => {
  const document = await open("one/save.cpp", legacyConversions + repeatedInsert);
  await shows(document.uri, [legacy, legacy, insert]);
  await withSetting("editor.codeActionsOnSave", { "source.fixAll": "explicit" }, document.uri, async () => {
    await window.activeTextEditor.edit((builder) => builder.insert(new Position(0, 0), "\n"));
    await commands.executeCommand("workbench.action.files.save");
  });
  assert.equal(Buffer.from(await workspace.fs.readFile(document.uri)).toString(), `\n${converted}${repeatedInsert}`);
});

test("a fix is not applied to a file that the editor would decode wrongly", async () => {
  const header = Buffer.from(`// caf\xe9\n${specification["load.h"]}`, "latin1");
  await write("one/latin/load.h", header);
  const document = await open("one/latin/load.cpp", specification["load.cpp"]);
  await shows(document.uri, ["exception-specification"]);
  const [fix] = await actionsAt(document, "throw");
  assert.equal(fix.command.arguments[0].files.length, 2);
  assert.equal(await accept(fix), false);
  assert.equal(document.getText(), specification["load.cpp"]);
  assert.deepEqual(Buffer.from(await workspace.fs.readFile(uriOf("one/latin/load.h"))), header);
});

test("a finding can be suppressed, and its rule turned off for the project", async () => {
  const document = await open("two/off.cpp", legacyConversions);
  await choose(document, "W2A", /^Suppress/);
  await shows(document.uri, [legacy]);
  await choose(document, "W2A(second", /^Turn off/);
  await shows(document.uri, []);
  const saved = Buffer.from(await workspace.fs.readFile(uriOf("two/.cpp-gotchas.json")));
  assert.deepEqual(JSON.parse(saved), { rules: { [legacy]: "off" } });
  await workspace.fs.delete(uriOf("two/.cpp-gotchas.json"));
  await shows(document.uri, [legacy]);
});

test("settings apply at once, to their folder alone", async () => {
  const [one, two] = [await open("one/folder.cpp", repeatedInsert), await open("two/folder.cpp", repeatedInsert)];
  await shows(two.uri, [insert]);
  await withSetting("cppGotchas.rules", { maps: "off" }, two.uri, async () => {
    await shows(two.uri, []);
    await shows(one.uri, [insert]);
  });
  await shows(two.uri, [insert]);
});

test("guidance is shown where nothing is wrong, until it is turned off", async () => {
  const atl = "#include <atlbase.h>\nvoid Use(const wchar_t* text) { CW2A narrow(text); }\n";
  const win32 =
    "#include <windows.h>\nint Size(const char* s) { return MultiByteToWideChar(CP_UTF8, 0, s, -1, NULL, 0); }\n";
  const classes = `#include <unordered_map>
struct Base { virtual ~Base() = default; virtual void Run() = 0; mutable int hits; static void* operator new(size_t); static void operator delete(void*); };
struct Derived : Base { void Run() override; };
bool IsDerived(Base* base) { return dynamic_cast<Derived*>(base) != nullptr; }
Derived* AsDerived(Base* base) { return static_cast<Derived*>(base); }
std::unordered_map<int, int> table;
`;
  const document = await open("one/guidance.cpp", clean + atl + win32 + classes);
  const needles = [
    "insert",
    "CW2A",
    "-1",
    "Base {",
    "mutable",
    "operator new",
    "dynamic_cast",
    "static_cast",
    "unordered_map<",
  ];
  for (const needle of needles) {
    assert.match(
      (await hoverAt(document, needle))?.value ?? "",
      /^(?!\*\*Why).*command:cppGotchas\.openArticle/s,
      needle,
    );
  }
  await withSetting("cppGotchas.guidance", false, document.uri, () =>
    eventually(async () => assert.equal(await hoverAt(document, "insert"), undefined)),
  );
});

test("a header that is created or deleted updates its source", async () => {
  const { uri } = await open("one/shelf.cpp", shelfSource);
  const header = await write("one/include/shelf.h", shelfHeader());
  await shows(uri, [insert]);
  await workspace.fs.delete(header);
  await shows(uri, []);
});

test("the example opens untitled, with findings", async () => {
  await commands.executeCommand("cppGotchas.openExample");
  const { document } = window.activeTextEditor;
  assert.ok(document.isUntitled);
  await shows(document.uri, ["atl-conversion-in-loop", insert, "dangling-conversion"]);
  await commands.executeCommand("cppGotchas.fixFile");
  await shows(document.uri, [insert]);
});

test("a Visual Studio project is checked", async () => {
  await shows((await open("two/app.vcxproj", conflictingProject)).uri, ["conflicting-eh-options"]);
});

test("unused code is faded", async () => {
  const { uri } = await open("one/unused.cpp", "#include <atlbase.h>\nvoid Run() { USES_CONVERSION; }\n");
  assert.deepEqual((await shows(uri, ["unused-uses-conversion"]))[0].tags, [DiagnosticTag.Unnecessary]);
});

test("the settings file has completion", async () => {
  const document = await open("two/sub/.cpp-gotchas.json", '{ "rules": { "" } }');
  await eventually(async () => {
    const inQuotes = positionOf(document, '" }');
    const { items } = await commands.executeCommand("vscode.executeCompletionItemProvider", document.uri, inQuotes);
    assert.ok(items.some(({ label }) => label === insert));
  });
  await workspace.fs.delete(document.uri);
});

test("each snippet is inserted as the text that the snippet test compiles", async () => {
  const document = await open("one/my-shelf.h", "");
  const words = (text) => text.split(/\s+/).filter(Boolean);
  for (const [name, snippet] of Object.entries(snippets)) {
    await commands.executeCommand("editor.action.insertSnippet", { langId: "cpp", name });
    await eventually(() => assert.deepEqual(words(document.getText()), words(expand(snippet, "my-shelf.h"))));
    await commands.executeCommand("workbench.action.files.revert");
    await eventually(() => assert.equal(document.getText(), ""));
  }
});

test("the workspace is checked, closed files and both folders included, and cleared again", async () => {
  const uris = [await write("one/closed.cpp", repeatedInsert), await write("two/closed.cpp", repeatedInsert)];
  await commands.executeCommand("cppGotchas.restart");
  await commands.executeCommand("cppGotchas.checkWorkspace");
  for (const uri of uris) await shows(uri, [insert]);
  await commands.executeCommand("cppGotchas.clearWorkspace");
  for (const uri of uris) await shows(uri, []);
});
