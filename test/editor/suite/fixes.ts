import assert from "node:assert/strict";
import { commands, workspace } from "vscode";
import { clean, converted, insert, legacy, legacyConversions, repeatedInsert, specification } from "../../lsp/samples";
import {
  accept,
  choose,
  eventually,
  offered,
  open,
  read,
  replace,
  shows,
  test,
  undo,
  withSetting,
  write,
} from "./host";

test("an edit that has gone stale is not applied", async () => {
  const document = await open("one/stale.cpp", legacyConversions);
  const fix = await offered(document, "W2A", /CW2A/);
  await replace(document, "#include", "\n#include");
  assert.equal(await accept(fix), false);
  assert.equal(document.getText(), `\n${legacyConversions}`);
});

for (const [index, title] of [/^Fix every/, /^Fix all safe/].entries()) {
  test(`${title} fixes the file as one undo step`, async () => {
    const document = await open(`one/all-${index}.cpp`, legacyConversions);
    await choose(document, "W2A", title);
    assert.equal(document.getText(), converted);
    await undo(document);
    assert.equal(document.getText(), legacyConversions);
  });
}

test("a map update is rewritten at the cursor, where nothing is wrong", async () => {
  const document = await open("one/rewrite.cpp", clean);
  const action = await offered(document, "insert", /lower_bound/);
  assert.equal(action.kind.value, "refactor.rewrite");
  await accept(action);
  assert.match(document.getText(), /labels\.lower_bound\(7\)/);
});

test("a fix in two files is one undo step", async () => {
  const header = await open("one/both/load.h", specification["load.h"]);
  const source = await open("one/both/load.cpp", specification["load.cpp"]);
  await accept(await fixInBothFiles(source));
  // VS Code saves the files of an edit that spans several.
  await eventually(() => assert.ok(!header.isDirty && !source.isDirty));
  assert.doesNotMatch((await read(header.uri)) + (await read(source.uri)), /throw\(int\)/);
  await undo(source);
  await eventually(() => assert.deepEqual([header.getText(), source.getText()], Object.values(specification)));
});

test("a fix is not applied to a file that the editor would decode wrongly", async () => {
  const bytes = Buffer.from(`// caf\xe9\n${specification["load.h"]}`, "latin1");
  const header = await write("two/latin/load.h", bytes);
  const document = await open("two/latin/load.cpp", specification["load.cpp"]);
  assert.equal(await accept(await fixInBothFiles(document)), false);
  assert.equal(document.getText(), specification["load.cpp"]);
  assert.deepEqual(Buffer.from(await workspace.fs.readFile(header)), bytes);
});

test("source.fixAll runs on save, and leaves the unsafe fixes", async () => {
  const document = await open("one/save.cpp", legacyConversions + repeatedInsert);
  await shows(document.uri, [legacy, legacy, insert]);
  await withSetting("editor.codeActionsOnSave", { "source.fixAll": "explicit" }, document.uri, async () => {
    await replace(document, "#include", "\n#include");
    await commands.executeCommand("workbench.action.files.save");
  });
  assert.equal(await read(document.uri), `\n${converted}${repeatedInsert}`);
});

function fixInBothFiles(source) {
  return eventually(async () => {
    const fix = await offered(source, "throw", /./);
    assert.equal(fix.command.arguments[0].files?.length, 2);
    return fix;
  });
}
