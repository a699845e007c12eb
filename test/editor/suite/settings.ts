import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { commands, workspace } from "vscode";
import { insert, legacy, legacyConversions, repeatedInsert } from "../../lsp/samples";
import {
  choose,
  eventually,
  extension,
  open,
  positionOf,
  read,
  replace,
  shows,
  test,
  uriOf,
  withSetting,
} from "./host";

test("a finding can be suppressed, and its rule turned off for the project", async () => {
  const document = await open("two/off.cpp", legacyConversions);
  await choose(document, "W2A", /^Suppress/);
  await shows(document.uri, [legacy]);
  await choose(document, "W2A(second", /^Turn off/);
  await shows(document.uri, []);
  assert.deepEqual(JSON.parse(await read(uriOf("two/.cpp-gotchas.json"))), { rules: { [legacy]: "off" } });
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

test("a baseline hides the old findings, and a new one shows", async () => {
  const document = await open("one/baseline.cpp", legacyConversions);
  await shows(document.uri, [legacy, legacy]);
  const check = [join(extension.extensionPath, "dist/cli.js"), "check", "baseline.cpp", "--write-baseline=known.json"];
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
  await promisify(execFile)(process.execPath, check, { cwd: uriOf("one").fsPath, env });
  await withSetting("cppGotchas.baseline", "known.json", document.uri, async () => {
    await shows(document.uri, []);
    await replace(document, "void First", `${repeatedInsert}\nvoid First`);
    await shows(document.uri, [insert]);
  });
});

test("the settings file has completion, and a typo in it gets the nearest key", async () => {
  const settings = await open("two/sub/.cpp-gotchas.json", '{ "exclud": [], "rules": { "maps": "off" } }');
  await eventually(async () => {
    const inKey = positionOf(settings, 'maps"');
    const { items } = await commands.executeCommand("vscode.executeCompletionItemProvider", settings.uri, inKey);
    assert.ok(items.some(({ label }) => label === insert));
  });
  await open("two/sub/a.cpp", repeatedInsert);
  assert.match((await shows(settings.uri, [undefined]))[0].message, /'exclude'/);
  await workspace.fs.delete(settings.uri);
});
