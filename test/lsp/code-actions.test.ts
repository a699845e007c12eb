import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { writeFiles } from "../support/folders";
import { fullCapabilities, startEditor } from "./fake-editor";
import { clean, converted, legacyConversions, repeatedInsert, specification } from "./samples";

const rule = "atl-legacy-conversion";
const secondInsert = 'insert(std::make_pair(7, "gate"';

async function editorOn(context, text, options = {}) {
  const editor = await startEditor(context, { "a.cpp": text }, options);
  await editor.open("a.cpp");
  return editor;
}

const titled = (actions, start) => actions.find(({ title }) => title.startsWith(start));

test("the light bulb has the preferred fix first, and the ways to silence a rule last", async (context) => {
  const actions = await (await editorOn(context, legacyConversions)).actions("a.cpp", "W2A");
  expect(actions.map(({ title }) => title)).toEqual([
    expect.stringContaining("CW2A"),
    `Fix every ${rule} in this file`,
    "Fix all safe findings in this file",
    `Open the article on ${rule}`,
    `Suppress ${rule} here`,
    `Turn off ${rule} for the project`,
  ]);
  expect(actions.filter((action) => action.isPreferred)).toEqual([actions[0]]);
});

test.for(["Fix every", "Fix all safe"])(
  "'%s' is worked out at once, or when chosen if the editor can ask",
  async (title, context) => {
    const eager = await editorOn(context, legacyConversions);
    expect(eager.after("a.cpp", titled(await eager.actions("a.cpp", "W2A"), title).edit)).toBe(converted);

    const textDocument = { codeAction: { resolveSupport: { properties: ["edit"] } } };
    const lazy = await editorOn(context, legacyConversions, { capabilities: { ...fullCapabilities, textDocument } });
    const action = titled(await lazy.actions("a.cpp", "W2A"), title);
    expect(action.edit).toBeUndefined();
    await lazy.replace("a.cpp", "void First", "\nvoid First");
    const { edit } = await lazy.connection.sendRequest("codeAction/resolve", action);
    expect(lazy.after("a.cpp", edit)).toBe(converted.replace("void First", "\nvoid First"));
    await lazy.shows("a.cpp", [rule, rule]);
  },
);

test("source.fixAll takes the safe fixes only, and changes no other file", async (context) => {
  const rest = repeatedInsert + specification["load.cpp"];
  const editor = await startEditor(context, { "load.h": specification["load.h"], "a.cpp": legacyConversions + rest });
  await editor.open("a.cpp");
  const [action, ...others] = await editor.actions("a.cpp", "#include", ["source.fixAll"]);
  expect({ kind: action.kind, others }).toEqual({ kind: "source.fixAll.cppGotchas", others: [] });
  expect(action.edit.documentChanges).toHaveLength(1);
  expect(editor.after("a.cpp", action.edit)).toBe(converted + rest);
});

test("suppressing a finding silences it and no other", async (context) => {
  const editor = await editorOn(context, legacyConversions);
  const { edit } = titled(await editor.actions("a.cpp", "W2A"), "Suppress");
  await editor.replace("a.cpp", legacyConversions, editor.after("a.cpp", edit));
  expect(await editor.shows("a.cpp", [rule])).toMatchObject([
    { range: { start: editor.rangeOf("a.cpp", "W2A(second").start } },
  ]);
});

test("a fix that spans files is one edit, and is withheld if the other file has changed unseen", async (context) => {
  const editor = await startEditor(context, specification);
  await editor.open("load.cpp");
  const [{ edit }] = await editor.actions("load.cpp", "throw");
  for (const name of Object.keys(specification)) expect(editor.after(name, edit)).not.toContain("throw(int)");
  writeFiles(editor.root, { "load.h": `// Moved down.\n${specification["load.h"]}` });
  expect((await editor.actions("load.cpp", "throw")).filter((action) => action.isPreferred)).toEqual([]);
});

test("a map update can be rewritten where nothing is wrong, and is not offered twice where something is", async (context) => {
  const editor = await editorOn(context, clean);
  const [action] = await editor.actions("a.cpp", "insert");
  expect(action.kind).toBe("refactor.rewrite");
  expect(editor.after("a.cpp", action.edit)).toContain("lower_bound");
  expect(await editor.actions("a.cpp", "insert", ["quickfix"])).toEqual([]);

  await editor.replace("a.cpp", clean, repeatedInsert);
  const edits = (await editor.actions("a.cpp", secondInsert)).flatMap(({ edit }) => (edit ? JSON.stringify(edit) : []));
  expect(edits).toEqual([...new Set(edits)]);
});

test("an editor with no capabilities gets plain edits, and nothing that it cannot do", async (context) => {
  const editor = await editorOn(context, repeatedInsert, { capabilities: {} });
  const actions = await editor.actions("a.cpp", secondInsert);
  expect(editor.after("a.cpp", { changes: actions[0].edit.changes })).toContain("lower_bound");
  expect(actions.at(-1).title).toMatch(/^Suppress/);
  expect(titled(actions, "Open")).toBeUndefined();
});

test("another editor is asked to show the article's file at the rule's heading", async (context) => {
  const editor = await editorOn(context, legacyConversions);
  const { command } = titled(await editor.actions("a.cpp", "W2A"), "Open");
  await editor.connection.sendRequest("workspace/executeCommand", { ...command, arguments: ["../../README"] });
  await editor.connection.sendRequest("workspace/executeCommand", command);
  const [{ uri, selection }, ...others] = editor.all("window/showDocument");
  expect(readFileSync(fileURLToPath(uri), "utf8").split(/\r?\n/)[selection.start.line]).toBe(`## ${rule}`);
  expect(others).toEqual([]);
});
