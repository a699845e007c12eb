import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { Scheduler } from "../../server/src/lsp/scheduler";
import { temporaryFolder } from "../support/folders";
import { startEditor } from "./fake-editor";
import { clean, insert, repeatedInsert, shelfHeader, shelfSource } from "./samples";

test("the latest edit goes first, and long work waits for a pause in the typing", async () => {
  const scheduler = new Scheduler();
  const order = [];
  const run = (priority, name) => scheduler.turn(priority).then(() => order.push(name));
  await Promise.all([
    run("background", "index"),
    run("idle", "other file"),
    run("typing", "old"),
    run("typing", "new"),
  ]);
  expect(order).toEqual(["new", "old", "other file", "index"]);

  const waiting = run("idle", "after the typing");
  for (let key = 0; key < 20; key++) {
    scheduler.noteTyping();
    await scheduler.turn("typing");
  }
  expect(order).not.toContain("after the typing");
  await waiting;
});

test("a burst of edits is checked as one", async (context) => {
  const editor = await startEditor(context);
  await editor.open("a.cpp", clean);
  await editor.shows("a.cpp", []);
  editor.burst("a.cpp", [...Array.from({ length: 50 }, (_, index) => `${clean}int a${index};`), repeatedInsert]);
  await editor.shows("a.cpp", [insert]);
  expect(editor.published("a.cpp").map(({ version }) => version)).toEqual([1, 52]);
});

test("the edited file is published before those that depend on it", async (context) => {
  const editor = await startEditor(context, { "a.cpp": shelfSource, "shelf.h": shelfHeader() });
  await editor.open("a.cpp");
  await editor.open("shelf.h");
  await editor.shows("a.cpp", [insert]);
  await editor.shows("shelf.h", []);
  editor.received = [];
  await editor.replace("shelf.h", "std::map", "std::multimap");
  await editor.shows("a.cpp", []);
  expect(editor.all("textDocument/publishDiagnostics").map(({ uri }) => uri)).toEqual(
    ["shelf.h", "a.cpp"].map((name) => editor.uri(name)),
  );
});

test("first diagnostics come before the index, and what needs the index follows", async (context) => {
  const crowd = Object.fromEntries(Array.from({ length: 2000 }, (_, index) => [`lib/${index}.cpp`, clean]));
  const editor = await startEditor(context, { ...crowd, "far/away/shelf.h": shelfHeader() });
  await editor.open("a.cpp", shelfSource);
  await editor.shows("a.cpp", [insert]);
  await expect.poll(() => editor.log).toContain("2001 files");
  const first = (text) => editor.received.findIndex((message) => JSON.stringify(message).includes(text));
  expect(first("publishDiagnostics")).toBeLessThan(first("Indexed"));
});

test("messages that make no sense do not stop the server", async (context) => {
  const editor = await startEditor(context);
  const unknown = { textDocument: { uri: editor.uri("never-opened.cpp"), version: 2 } };
  await editor.notify("textDocument/didChange", { ...unknown, contentChanges: [{ text: "int a;" }] });
  await editor.notify("textDocument/didClose", unknown);
  await editor.notify("textDocument/didOpen", {});
  await editor.open("file:no-path", "int a;");
  await editor.open("binary.cpp", `\0\u0001${"(".repeat(50_000)}`);
  expect(
    await editor.connection.sendRequest("textDocument/hover", { ...unknown, position: { line: 9, character: 9 } }),
  ).toBeNull();
  await editor.open("a.cpp", repeatedInsert);
  await editor.shows("a.cpp", [insert]);
  await editor.shows("binary.cpp", []);
  await editor.close("binary.cpp");
  await editor.shows("binary.cpp", []);
});

test("a throw outside any request is logged, and the server carries on", async (context) => {
  const fault = 'process.stdin.once("resume", () => setImmediate(() => { throw new Error("planted fault"); }));';
  const preload = pathToFileURL(`${temporaryFolder(context, { "fault.mjs": fault })}/fault.mjs`).href;
  const editor = await startEditor(context, {}, { nodeOptions: ["--import", preload] });
  await editor.open("a.cpp", repeatedInsert);
  await editor.shows("a.cpp", [insert]);
  expect(editor.log).toContain("planted fault");
});
