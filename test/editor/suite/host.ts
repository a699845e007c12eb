// The tools of the suite that runs inside VS Code's extension host, where vitest cannot.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import {
  commands,
  ConfigurationTarget,
  DiagnosticSeverity,
  extensions,
  languages,
  Range,
  Uri,
  window,
  workspace,
} from "vscode";
import manifest from "../../../package.json";

export const extension = extensions.getExtension(`${manifest.publisher}.${manifest.name}`);

const tests = [];

export function test(name, body) {
  tests.push({ name, body });
}

/** VS Code calls this, and exits with 1 if it throws. */
export async function run() {
  const failed = [];
  for (const { name, body } of tests) {
    try {
      await body();
      console.log(`passed: ${name}`);
    } catch (error) {
      failed.push(name);
      console.log(`FAILED: ${name}\n${error.stack}`);
    }
    for (const document of workspace.textDocuments.filter((each) => each.isDirty)) {
      await window.showTextDocument(document);
      await commands.executeCommand("workbench.action.revertAndCloseActiveEditor");
    }
    await commands.executeCommand("workbench.action.closeAllEditors");
  }
  assert.deepEqual(failed, []);
}

/** Repeats a check until it does not throw, and returns its result. */
export async function eventually(check) {
  const deadline = Date.now() + 120_000;
  for (; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

/** Names start with the workspace folder: "one/a.cpp". */
export function uriOf(name) {
  return Uri.joinPath(workspace.workspaceFolders[0].uri, "..", name);
}

export async function write(name, content) {
  await workspace.fs.writeFile(uriOf(name), Buffer.from(content));
  return uriOf(name);
}

export async function open(name, content) {
  return (await window.showTextDocument(await write(name, content), { preview: false })).document;
}

export async function read(uri) {
  return Buffer.from(await workspace.fs.readFile(uri)).toString();
}

/** Types over the first occurrence of some code. */
export async function replace(document, old, text) {
  const start = positionOf(document, old);
  const editor = await window.showTextDocument(document);
  assert.ok(await editor.edit((builder) => builder.replace(new Range(start, start.translate(0, old.length)), text)));
}

/** Undoes one step. The command goes to whatever has the focus. */
export async function undo(document) {
  const { version } = document;
  await window.showTextDocument(document);
  await commands.executeCommand("undo");
  await eventually(() => assert.notEqual(document.version, version));
}

export async function withSetting(name, value, scope, body) {
  const settings = workspace.getConfiguration(undefined, scope);
  await settings.update(name, value, ConfigurationTarget.WorkspaceFolder);
  try {
    await body();
  } finally {
    await settings.update(name, undefined, ConfigurationTarget.WorkspaceFolder);
  }
}

/** Waits until these are the rules shown for a file, other hints aside, and returns the diagnostics. */
export function shows(uri, rules) {
  return eventually(() => {
    const diagnostics = languages
      .getDiagnostics(uri)
      .filter(({ source }) => source === "cpp-gotchas")
      .filter(({ severity, code }) => severity !== DiagnosticSeverity.Hint || rules.includes(code.value));
    assert.deepEqual(
      diagnostics.map(({ code }) => code?.value),
      rules,
    );
    return diagnostics;
  });
}

export function positionOf(document, needle) {
  assert.ok(document.getText().includes(needle), `The document does not hold '${needle}'.`);
  return document.positionAt(document.getText().indexOf(needle));
}

export async function hoverAt(document, needle) {
  const hovers = await commands.executeCommand(
    "vscode.executeHoverProvider",
    document.uri,
    positionOf(document, needle),
  );
  return hovers[0]?.contents[0];
}

async function actionsAt(document, needle) {
  const position = positionOf(document, needle);
  const actions = await commands.executeCommand(
    "vscode.executeCodeActionProvider",
    document.uri,
    new Range(position, position),
  );
  return actions.filter(({ command }) => command?.command.startsWith("cppGotchas."));
}

export function accept({ command }) {
  return commands.executeCommand(command.command, ...command.arguments);
}

/** Waits until the light bulb has an entry with such a title. */
export function offered(document, needle, title) {
  return eventually(async () => {
    const found = (await actionsAt(document, needle)).find((each) => title.test(each.title));
    assert.ok(found, `The light bulb has no ${title}.`);
    return found;
  });
}

export async function choose(document, needle, title) {
  return accept(await offered(document, needle, title));
}
