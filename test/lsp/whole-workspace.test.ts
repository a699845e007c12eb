import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { CancellationTokenSource } from "vscode-jsonrpc/node";
import { startEditor } from "./fake-editor";
import { cli } from "./processes";
import { clean, insert, repeatedInsert, shelfHeader, shelfSource, unguarded } from "./samples";

const check = (editor, ...rest) => editor.connection.sendRequest("cppGotchas/checkWorkspace", ...rest);

test("closed files keep their findings, which follow the disk until they are cleared", async (context) => {
  const files = { "a.cpp": shelfSource, "shelf.h": shelfHeader(), "b.cpp": repeatedInsert, "c.cpp": repeatedInsert };
  const editor = await startEditor(context, files);
  await check(editor);
  await editor.shows("a.cpp", [insert]);
  await editor.changeDisk({ "shelf.h": shelfHeader("multimap"), "b.cpp": null, "d.cpp": repeatedInsert });
  await editor.shows("a.cpp", []);
  await editor.shows("b.cpp", []);
  await editor.shows("d.cpp", [insert]);

  await editor.open("c.cpp", clean);
  await editor.shows("c.cpp", []);
  await editor.close("c.cpp");
  await editor.shows("c.cpp", [insert]);
  await editor.notify("cppGotchas/clearWorkspace");
  await editor.shows("c.cpp", []);
});

test("the editor leaves out what the CLI leaves out", async (context) => {
  const editor = await startEditor(context, {
    ".cpp-gotchas.json": '{ "exclude": ["vendor"] }',
    ".gitignore": "build/",
    "vendor/a.cpp": repeatedInsert,
    "build/b.cpp": repeatedInsert,
    "quiet.cpp": repeatedInsert.replace('"gate"));', '"gate")); // NOLINT'),
    "old.cpp": repeatedInsert,
  });
  execFileSync(process.execPath, [cli, "check", "--write-baseline", "known.json"], {
    cwd: editor.root,
    stdio: "ignore",
  });
  await editor.changeDisk({
    ".cpp-gotchas.json": '{ "exclude": ["vendor"], "baseline": "known.json" }',
    "new.cpp": repeatedInsert,
  });
  expect(await check(editor)).toEqual({ fileCount: 3, findingCount: 1 });
  await editor.shows("new.cpp", [insert]);
  for (const name of ["vendor/a.cpp", "build/b.cpp", "quiet.cpp", "old.cpp"]) {
    await editor.open(name);
    await editor.shows(name, []);
  }
});

test("a check tells its progress, yields to typing and can be cancelled", async (context) => {
  const files = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`${index}.cpp`, repeatedInsert]));
  const editor = await startEditor(context, files);
  const steps = [];
  editor.connection.onUnhandledProgress(({ value }) => steps.push(value));
  const source = new CancellationTokenSource();
  const answer = check(editor, { workDoneToken: "check" }, source.token).catch((error) => error);
  await expect.poll(() => steps.at(-1)?.message, { interval: 5 }).toMatch(/^\d+ of 3000 files$/);
  await editor.open("typed.cpp", clean);
  await editor.replace("typed.cpp", "8,", "7,");
  await editor.shows("typed.cpp", [insert]);
  source.cancel();
  expect(await answer).toMatchObject({ code: -32800 });
  expect([steps[0].kind, steps.at(-1).kind]).toEqual(["begin", "end"]);
  expect(editor.all("textDocument/publishDiagnostics").length).toBeLessThan(3000);
});

test("fixes everywhere see each other and the unsaved texts, and spare the files that they are told to", async (context) => {
  const editor = await startEditor(
    context,
    { "a/point.h": unguarded, "b/point.h": "", "c/point.h": unguarded },
    { settings: { "": { guardStyle: "ifndef" } } },
  );
  await editor.open("b/point.h", unguarded);
  const rule = "missing-include-guard";
  expect(await editor.connection.sendRequest("cppGotchas/fixableRules")).toEqual([{ id: rule, fixableCount: 3 }]);
  const change = await editor.connection.sendRequest("cppGotchas/fixWorkspace", {
    rule,
    untouchable: [editor.uri("c/point.h")],
  });
  const guards = ["a", "b", "c"].map((folder) => /#ifndef (\w+)/.exec(editor.after(`${folder}/point.h`, change))?.[1]);
  expect(guards).toEqual([expect.any(String), expect.any(String), undefined]);
  expect(guards[0]).not.toBe(guards[1]);
  await editor.shows("b/point.h", [rule]);
});
