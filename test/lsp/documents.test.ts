import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startEditor } from "./fake-editor";
import * as samples from "./samples";

const { clean, insert, repeatedInsert, shelfHeader, shelfSource, unguarded } = samples;
const extension = { initializationOptions: { isExtension: true } };

test("the unsaved text is what counts, even if the file is not on the disk", async (context) => {
  const editor = await startEditor(context, { "a.cpp": clean });
  await editor.open("a.cpp", repeatedInsert);
  await editor.open("new/b.cpp", repeatedInsert);
  await editor.shows("a.cpp", [insert]);
  await editor.shows("new/b.cpp", [insert]);
  await editor.close("a.cpp");
  await editor.shows("a.cpp", []);
});

test("columns count UTF-16 units", async (context) => {
  const editor = await startEditor(context);
  await editor.open("a.cpp", samples.legacyConversions.replace("puts(W2A(first", "/* 𝒳é */ puts(W2A(first"));
  const [{ range }] = await editor.shows("a.cpp", ["atl-legacy-conversion", "atl-legacy-conversion"]);
  expect(range.start).toEqual(editor.rangeOf("a.cpp", "W2A").start);
});

test("a C file gets only the rules for C", async (context) => {
  const text = '#include <string.h>\nint After(const char* a) { return strcmp(a, "m") == 1 || a == "z"; }\n';
  const editor = await startEditor(context);
  await editor.open("a.c", text, "c");
  await editor.open("untitled:Untitled-1", text, "c");
  await editor.open("a.cpp", text);
  await editor.shows("a.c", ["compare-exact-result"]);
  await editor.shows("untitled:Untitled-1", ["compare-exact-result"]);
  await editor.shows("a.cpp", ["compare-exact-result", "string-pointer-comparison"]);
});

test("a Visual Studio project gets diagnostics and a fix", async (context) => {
  const editor = await startEditor(context, { "app.vcxproj": samples.conflictingProject });
  await editor.open("app.vcxproj", undefined, "xml");
  await editor.shows("app.vcxproj", ["conflicting-eh-options"]);
  const [{ edit }] = await editor.actions("app.vcxproj", "/EHa");
  await editor.replace("app.vcxproj", editor.text("app.vcxproj"), editor.after("app.vcxproj", edit));
  await editor.shows("app.vcxproj", []);
});

test("a file outside any folder sees its neighbours and gets its fixes", async (context) => {
  const files = { "a.cpp": shelfSource, "shelf.h": shelfHeader(), "point.h": unguarded };
  const editor = await startEditor(context, files, { folders: [] });
  await editor.open("a.cpp");
  await editor.open("point.h");
  await editor.open("untitled:Untitled-1", repeatedInsert);
  await editor.shows("a.cpp", [insert]);
  await editor.shows("untitled:Untitled-1", [insert]);
  expect((await editor.actions("point.h", "struct"))[0].isPreferred).toBe(true);
});

test("a stray file in a vast folder is checked without indexing the folder", async (context) => {
  const crowd = Object.fromEntries(Array.from({ length: 600 }, (_, index) => [`${index}/x.h`, ""]));
  const editor = await startEditor(context, { ...crowd, "a.cpp": repeatedInsert }, { folders: [] });
  await editor.open("a.cpp");
  await editor.shows("a.cpp", [insert]);
  await expect.poll(() => editor.log).toContain("Not indexing");
});

test("an SDK's header is left alone, unless its folder is open", async (context) => {
  const name = "Windows Kits/10/Include/um/labels.h";
  const files = { [name]: `#pragma once\n${repeatedInsert}` };
  const [visiting, working] = [await startEditor(context, files, { folders: [] }), await startEditor(context, files)];
  for (const editor of [visiting, working]) await editor.open(name);
  await visiting.shows(name, []);
  expect(visiting.log).toContain("belongs to a compiler or an SDK");
  await working.shows(name, [insert]);
});

test.skipIf(process.platform === "win32")("a header that is open through a link is the header", async (context) => {
  const editor = await startEditor(context, { "a.cpp": shelfSource, "shelf.h": shelfHeader() });
  symlinkSync("shelf.h", join(editor.root, "link.h"));
  await editor.open("a.cpp");
  await editor.shows("a.cpp", [insert]);
  await editor.open("link.h", shelfHeader("multimap"));
  await editor.shows("a.cpp", []);
});

test("each folder has its own settings, which apply at once, and the file wins", async (context) => {
  const files = { "one/a.cpp": repeatedInsert, "two/a.cpp": repeatedInsert, ".git/HEAD": "" };
  const settings = { one: { rules: { maps: "off" } }, two: { rules: { [insert]: "error" } } };
  const editor = await startEditor(context, files, { folders: ["one", "two"], settings });
  await editor.open("one/a.cpp");
  await editor.open("two/a.cpp");
  expect(await editor.shows("two/a.cpp", [insert])).toMatchObject([{ severity: 1 }]);
  await editor.shows("one/a.cpp", []);
  expect(editor.published("one/a.cpp")).toHaveLength(1);

  editor.settings = { one: {}, two: { exclude: ["two/**"] } };
  await editor.notify("workspace/didChangeConfiguration", { settings: null });
  await editor.shows("one/a.cpp", [insert]);
  await editor.shows("two/a.cpp", []);

  await editor.changeDisk({ "two/.cpp-gotchas.json": '{ "exclude": [] }' });
  await editor.shows("two/a.cpp", [insert]);
});

test("a folder that is added brings its settings", async (context) => {
  const settings = { two: { rules: { maps: "off" } } };
  const editor = await startEditor(context, { "two/a.cpp": repeatedInsert }, { folders: [], settings });
  await editor.open("two/a.cpp");
  await editor.shows("two/a.cpp", [insert]);
  const event = { added: [{ name: "two", uri: editor.uri("two") }], removed: [] };
  await editor.notify("workspace/didChangeWorkspaceFolders", { event });
  await editor.shows("two/a.cpp", []);
});

test("an editor that cannot be asked may send its settings", async (context) => {
  const options = { capabilities: {}, initializationOptions: { settings: { rules: { maps: "off" } } } };
  const editor = await startEditor(context, { "a.cpp": repeatedInsert }, options);
  await editor.open("a.cpp");
  await editor.shows("a.cpp", []);
  await editor.notify("workspace/didChangeConfiguration", { settings: { cppGotchas: {} } });
  await editor.shows("a.cpp", [insert]);
});

test("a typo in the settings is shown on the file until it is mended", async (context) => {
  const editor = await startEditor(context, { "a.cpp": clean, ".cpp-gotchas.json": '{\n  "exclud": []\n}' });
  await editor.open("a.cpp");
  const [problem] = await editor.shows(".cpp-gotchas.json", [undefined]);
  expect(problem).toMatchObject({ message: expect.stringContaining("'exclude'"), range: { start: { line: 1 } } });
  await editor.changeDisk({ ".cpp-gotchas.json": "{}" });
  await editor.shows(".cpp-gotchas.json", []);
});

test("deprecated and unused code is tagged", async (context) => {
  const editor = await startEditor(context);
  await editor.open(
    "a.cpp",
    "#include <atlbase.h>\n#include <memory>\nvoid Run() { USES_CONVERSION; std::auto_ptr<int> p(new int); }\n",
  );
  const diagnostics = await editor.shows("a.cpp", ["unused-uses-conversion", "deprecated-auto-ptr"]);
  expect(diagnostics).toMatchObject([{ tags: [1], severity: 4 }, { tags: [2] }]);
});

test("only our own client is told which lines could not be read", async (context) => {
  const text = `${repeatedInsert}\nvoid Broken() { int = = ) 3 ]; }\n`;
  const [ours, other] = [await startEditor(context, {}, extension), await startEditor(context)];
  for (const editor of [ours, other]) {
    await editor.open("a.cpp", text);
    await editor.shows("a.cpp", [insert]);
  }
  await expect
    .poll(() => ours.all("cppGotchas/fileStatus").at(-1))
    .toMatchObject({ unparsedLineCount: 1, unparsed: [{ start: { line: 9 } }] });
  expect(other.all("cppGotchas/fileStatus")).toEqual([]);
});
