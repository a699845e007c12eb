import assert from "node:assert/strict";
import { commands } from "vscode";
import snippets from "../../../snippets/cpp.json";
import { expand } from "../../snippets/expand.mjs";
import { eventually, open, test } from "./host";

test("each snippet is inserted as the text that the snippet test compiles", async () => {
  const document = await open("one/my-shelf.h", "");
  const words = (text) => text.split(/\s+/).filter(Boolean);
  for (const [name, snippet] of Object.entries(snippets)) {
    await commands.executeCommand("editor.action.insertSnippet", { langId: "cpp", name });
    await eventually(() => assert.deepEqual(words(document.getText()), words(expand(snippet, "my-shelf.h"))));
    await commands.executeCommand("leaveSnippet");
    await commands.executeCommand("workbench.action.files.revert");
    await eventually(() => assert.equal(document.getText(), ""));
  }
});
