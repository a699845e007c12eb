// What only Windows has: drive letters, backslashes, and several spellings of one name.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { temporaryFolder } from "../support/folders";
import { startEditor } from "./fake-editor";
import { cli, platforms, runWindowsNode, windowsPath } from "./processes";
import { converted, insert, legacyConversions, repeatedInsert, shelfHeader, shelfSource } from "./samples";

const files = { ".cpp-gotchas.json": "{}", "Src/a.cpp": shelfSource, "Inc/Shelf.h": shelfHeader() };

describe.runIf(platforms.includes("wine"))("the server", () => {
  test.for([
    ["an upper-case drive letter and a bare colon", (uri) => uri.replace("z%3A", "Z:")],
    ["an upper-case drive letter and %3a", (uri) => uri.replace("z%3A", "Z%3a")],
    ["another case throughout", (uri) => uri.toUpperCase().replace("FILE:", "file:")],
  ])("takes a URI with %s for the same file, and answers in that spelling", async ([, respell], context) => {
    const editor = await startEditor(context, files, { platform: "wine" });
    const header = respell(editor.uri("Inc/Shelf.h"));
    await editor.open("Src/a.cpp");
    await editor.shows("Src/a.cpp", [insert]);
    await editor.open(header, shelfHeader("multimap").replace("#pragma once\n", ""));
    await editor.shows(header, ["missing-include-guard"]);
    await editor.shows("Src/a.cpp", []);
    const [{ edit }] = await editor.actions(header, "#include");
    expect(edit.documentChanges[0].textDocument.uri).toBe(header);
  });
});

describe.runIf(platforms.includes("wine"))("the CLI", () => {
  const run = (context, cwd, ...args) => runWindowsNode(context, [windowsPath(cli), ...args], cwd);
  const placesIn = ({ stdout }) => JSON.parse(stdout).findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);

  test("reports a file once, in its true spelling, however it is named", async (context) => {
    const folder = temporaryFolder(context, files);
    const absolute = windowsPath(join(folder, "Src/a.cpp"));
    const result = await run(
      context,
      folder,
      "check",
      "--format=json",
      "SRC\\A.CPP",
      ".\\src",
      absolute.replace("Z:", "z:"),
    );
    expect(placesIn(result)).toEqual([`Src/a.cpp:6 ${insert}`]);
    expect(result.code).toBe(1);
  });

  test("honours exclude, .gitignore and a baseline", async (context) => {
    const folder = temporaryFolder(context, {
      ".cpp-gotchas.json": JSON.stringify({ exclude: ["Third_Party\\zlib"] }),
      ".gitignore": "debug/\r\n",
      "third_party/zlib/a.cpp": repeatedInsert,
      "Debug/b.cpp": repeatedInsert,
      "données du jour/c.cpp": repeatedInsert,
    });
    expect(placesIn(await run(context, folder, "check", "--format=json"))).toEqual([
      `données du jour/c.cpp:7 ${insert}`,
    ]);
    await run(context, folder, "check", "--write-baseline", ".\\known.json");
    expect(await run(context, folder, "check", "--baseline", "known.json")).toMatchObject({ code: 0 });
  });

  test("fixes a UTF-16 file with CRLF in place, with two jobs", async (context) => {
    const encoded = (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le");
    const folder = temporaryFolder(context, { ".cpp-gotchas.json": "{}", "sub/a.cpp": encoded(legacyConversions) });
    expect(await run(context, folder, "check", "--fix", "--jobs=2")).toMatchObject({ code: 0 });
    expect(readFileSync(join(folder, "sub/a.cpp"))).toEqual(encoded(converted));
  });

  test("explains a rule, and names a missing path", async (context) => {
    const folder = temporaryFolder(context);
    expect((await run(context, folder, "explain", insert)).stdout).toContain("lower_bound");
    expect(await run(context, folder, "check", "no\\such.cpp")).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("such.cpp"),
    });
  });
});
