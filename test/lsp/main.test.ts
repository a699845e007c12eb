// What every editor relies on. These tests also run against Windows Node.
import { describe, expect, test } from "vitest";
import { startEditor } from "./fake-editor";
import { platforms } from "./processes";
import { clean, insert, legacyConversions, repeatedInsert, shelfHeader, shelfSource, unguarded } from "./samples";

describe.for(platforms)("%s", (platform) => {
  test("a finding is published with its place, level and version, and goes when it is mended", async (context) => {
    const name = "my código/Labels #1.CPP";
    const editor = await startEditor(context, { [name]: repeatedInsert }, { platform });
    await editor.open(name);
    const [diagnostic] = await editor.shows(name, [insert]);
    expect(diagnostic).toMatchObject({ severity: 2, source: "cpp-gotchas", range: { start: { line: 6 } } });
    expect(diagnostic.relatedInformation[0].location).toMatchObject({
      uri: editor.uri(name),
      range: { start: { line: 5 } },
    });
    await editor.replace(name, '7, "gate"', '8, "gate"');
    await editor.shows(name, []);
  });

  test("the hover explains, shows the right code and links to the article's section", async (context) => {
    const editor = await startEditor(context, { "a.cpp": legacyConversions }, { platform });
    await editor.open("a.cpp");
    const [{ codeDescription }] = await editor.shows("a.cpp", ["atl-legacy-conversion", "atl-legacy-conversion"]);
    expect(codeDescription.href).toMatch(/^file:\/\/\/.*\/docs\/articles\/atl\.md#atl-legacy-conversion$/);
    const hover = await editor.hover("a.cpp", "W2A");
    expect(hover).toMatch(/^\*\*Why it bites\.\*\* \S.*```cpp\n.*```/s);
    expect(hover).toContain(`](${codeDescription.href})`);
    expect(hover).not.toContain("#include");
  });

  test("a fix keeps CRLF line ends and names the version that it was made for", async (context) => {
    const editor = await startEditor(context, { "point.h": unguarded.replaceAll("\n", "\r\n") }, { platform });
    await editor.open("point.h");
    const [{ edit, isPreferred }] = await editor.actions("point.h", "struct");
    expect(isPreferred).toBe(true);
    expect(edit.documentChanges[0].textDocument).toEqual({ uri: editor.uri("point.h"), version: 1 });
    expect(editor.after("point.h", edit)).toMatch(/#ifndef \w*POINT_H\w*\r\n#define|#pragma once\r\n/);
    expect(editor.after("point.h", edit)).not.toMatch(/[^\r]\n/);
  });

  test("typing in a header updates the source that includes it, however that spells it", async (context) => {
    const files = { "Inc/Shelf.h": shelfHeader(), "src/a.cpp": shelfSource.replace("shelf.h", "..\\INC\\shelf.H") };
    const editor = await startEditor(context, files, { platform });
    await editor.open("src/a.cpp");
    await editor.shows("src/a.cpp", [insert]);
    await editor.open("Inc/Shelf.h");
    await editor.replace("Inc/Shelf.h", "std::map", "std::multimap");
    await editor.shows("src/a.cpp", []);
    await editor.close("Inc/Shelf.h");
    await editor.shows("src/a.cpp", [insert]);
  });

  test.for(["with", "without"])("the disk is followed %s the editor's file watching", async (watching, context) => {
    const capabilities = watching === "with" ? undefined : {};
    const editor = await startEditor(context, { "a.cpp": shelfSource }, { platform, capabilities });
    await editor.open("a.cpp");
    await editor.shows("a.cpp", []);
    await expect.poll(() => editor.log).toContain("Indexed");
    await editor.changeDisk({ "new/deep/shelf.h": shelfHeader() });
    await editor.shows("a.cpp", [insert]);
    await editor.changeDisk({ "new/deep/shelf.h": shelfHeader("multimap") });
    await editor.shows("a.cpp", []);
    await editor.changeDisk({ "new/deep/shelf.h": shelfHeader() });
    await editor.shows("a.cpp", [insert]);
    await editor.changeDisk({ new: null });
    await editor.shows("a.cpp", []);
  });

  test("the settings file applies as soon as it is saved", async (context) => {
    const editor = await startEditor(context, { "a.cpp": repeatedInsert }, { platform });
    await editor.open("a.cpp");
    await editor.shows("a.cpp", [insert]);
    const { edit } = (await editor.actions("a.cpp", 'insert(std::make_pair(7, "gate"')).at(-1);
    expect(edit.documentChanges[0]).toEqual({ kind: "create", uri: editor.uri(".cpp-gotchas.json") });
    await editor.changeDisk({ ".cpp-gotchas.json": editor.after(".cpp-gotchas.json", edit) });
    await editor.shows("a.cpp", []);
  });

  test("an untitled file is checked, and sees the project's headers", async (context) => {
    const editor = await startEditor(context, { "shelf.h": shelfHeader() }, { platform });
    await editor.open("untitled:Untitled-1", shelfSource);
    await editor.shows("untitled:Untitled-1", [insert]);
  });

  test("the whole workspace is checked and fixed", async (context) => {
    const files = { "a.cpp": repeatedInsert, "sub/b.cpp": repeatedInsert, "c.cpp": clean };
    const editor = await startEditor(context, files, { platform });
    expect(await editor.connection.sendRequest("cppGotchas/checkWorkspace")).toEqual({ fileCount: 3, findingCount: 2 });
    await editor.shows("sub/b.cpp", [insert]);
    const change = await editor.connection.sendRequest("cppGotchas/fixWorkspace", { rule: insert });
    expect(change.files.map(({ uri }) => uri)).toEqual([editor.uri("a.cpp"), editor.uri("sub/b.cpp")]);
    expect(editor.after("sub/b.cpp", change)).toContain("lower_bound");
  });

  test("shutdown and exit end the process with 0", async (context) => {
    const editor = await startEditor(context, {}, { platform });
    await editor.connection.sendRequest("shutdown");
    await editor.notify("exit");
    expect(await editor.exited).toBe(0);
  });
});
