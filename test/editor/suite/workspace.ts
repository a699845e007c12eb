import { commands } from "vscode";
import { insert, repeatedInsert } from "../../lsp/samples";
import { shows, test, write } from "./host";

test("the workspace is checked, closed files and both folders included, and cleared again", async () => {
  const uris = [await write("one/closed.cpp", repeatedInsert), await write("two/closed.cpp", repeatedInsert)];
  await commands.executeCommand("cppGotchas.restart");
  await commands.executeCommand("cppGotchas.checkWorkspace");
  for (const uri of uris) await shows(uri, [insert]);
  await commands.executeCommand("cppGotchas.clearWorkspace");
  for (const uri of uris) await shows(uri, []);
});
