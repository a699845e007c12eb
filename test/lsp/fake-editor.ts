import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { DiagnosticSeverity } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";
import { temporaryFolder, writeFiles } from "../support/folders";
import { spawnServer } from "./processes";

export const fullCapabilities = {
  workspace: {
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true, resourceOperations: ["create"] },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
  window: { showDocument: { support: true } },
};

/** The built server in its own process, on a new folder, with an editor's half of the conversation. */
export async function startEditor(context, files = {}, options = {}) {
  const { platform = "native", folders = [""], capabilities = fullCapabilities, initializationOptions } = options;
  const root = temporaryFolder(context, files);
  const { input, output, exited } = await spawnServer(context, platform, options.nodeOptions);
  const connection = createMessageConnection(output, input);
  // A request to a server that has died must fail, and not wait.
  connection.onClose(() => connection.dispose());
  context.onTestFinished(async () => {
    connection.dispose();
    input.end();
    await exited;
  });
  const editor = new FakeEditor(connection, { input, root, platform, settings: options.settings ?? {}, exited });
  const workspaceFolders = folders.map((name) => ({ name, uri: editor.uri(name) }));
  const params = { processId: null, rootUri: null, capabilities, workspaceFolders, initializationOptions };
  editor.server = await connection.sendRequest("initialize", params);
  await connection.sendNotification("initialized", {});
  return editor;
}

class FakeEditor {
  documents = new Map();
  /** Every notification and request from the server, in order. */
  received = [];

  /** `settings` maps a folder's name to its section. */
  constructor(connection, { input, root, platform, settings, exited }) {
    Object.assign(this, { connection, input, root, platform, settings, exited });
    connection.onNotification((method, params) => void this.received.push({ method, params }));
    connection.onRequest((method, params) => {
      this.received.push({ method, params });
      if (method !== "workspace/configuration") return method === "window/showDocument" ? { success: true } : null;
      const folderAt = (uri) => Object.keys(this.settings).find((name) => this.uri(name) === uri);
      return params.items.map(({ scopeUri }) => this.settings[folderAt(scopeUri)] ?? {});
    });
    connection.listen();
  }

  /** As VS Code spells it: on Windows with a lower-case drive letter and `%3A`. A URI stays as it is. */
  uri(name) {
    if (/^\w+:/.test(name)) return name;
    return URI.file((this.platform === "wine" ? "z:" : "") + join(this.root, name)).toString();
  }

  text(name) {
    return this.documents.get(this.uri(name))?.getText() ?? readFileSync(join(this.root, name), "utf8");
  }

  all(method) {
    return this.received.filter((message) => message.method === method).map((message) => message.params);
  }

  published(name) {
    return this.all("textDocument/publishDiagnostics").filter(({ uri }) => uri === this.uri(name));
  }

  get log() {
    return this.all("window/logMessage")
      .map(({ message }) => message)
      .join("\n");
  }

  notify(method, params) {
    return this.connection.sendNotification(method, params);
  }

  open(name, text = this.text(name), languageId = "cpp") {
    const uri = this.uri(name);
    this.documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    return this.notify("textDocument/didOpen", { textDocument: { uri, languageId, version: 1, text } });
  }

  /** Sends the replacement of one string as an incremental change. */
  replace(name, old, text) {
    const document = this.documents.get(this.uri(name));
    const contentChanges = [{ range: this.rangeOf(name, old), text }];
    TextDocument.update(document, contentChanges, document.version + 1);
    const textDocument = { uri: document.uri, version: document.version };
    return this.notify("textDocument/didChange", { textDocument, contentChanges });
  }

  /** Sends whole new texts in one write, so that all have arrived when the server reads the first. */
  burst(name, texts) {
    const document = this.documents.get(this.uri(name));
    const messages = texts.map((text) => {
      TextDocument.update(document, [{ text }], document.version + 1);
      const params = { textDocument: { uri: document.uri, version: document.version }, contentChanges: [{ text }] };
      return JSON.stringify({ jsonrpc: "2.0", method: "textDocument/didChange", params });
    });
    this.input.write(messages.map((json) => `Content-Length: ${Buffer.byteLength(json)}\r\n\r\n${json}`).join(""));
  }

  close(name) {
    this.documents.delete(this.uri(name));
    return this.notify("textDocument/didClose", { textDocument: { uri: this.uri(name) } });
  }

  /** Writes files, or deletes those that are null, and reports it if the server has asked for that. */
  async changeDisk(files) {
    for (const [name, content] of Object.entries(files)) {
      if (content === null) rmSync(join(this.root, name), { recursive: true });
      else writeFiles(this.root, { [name]: content });
    }
    if (!JSON.stringify(this.all("client/registerCapability")).includes("didChangeWatchedFiles")) return;
    const changes = Object.entries(files).map(([name, content]) => ({ uri: this.uri(name), type: content ? 2 : 3 }));
    await this.notify("workspace/didChangeWatchedFiles", { changes });
  }

  /** Waits until these are the rules shown for the file's present version, other hints aside, and returns them. */
  async shows(name, rules) {
    const last = () => this.published(name).at(-1);
    const diagnostics = () =>
      last().diagnostics.filter(({ severity, code }) => severity !== DiagnosticSeverity.Hint || rules.includes(code));
    const shown = () => last() && { version: last().version, rules: diagnostics().map(({ code }) => code) };
    await expect.poll(shown).toEqual({ version: this.documents.get(this.uri(name))?.version, rules });
    return diagnostics();
  }

  rangeOf(name, needle) {
    const document = TextDocument.create("", "", 0, this.text(name));
    const start = document.getText().indexOf(needle);
    if (start < 0) throw new Error(`${name} does not hold '${needle}'.`);
    return { start: document.positionAt(start), end: document.positionAt(start + needle.length) };
  }

  async hover(name, needle) {
    const params = { textDocument: { uri: this.uri(name) }, position: this.rangeOf(name, needle).start };
    return (await this.connection.sendRequest("textDocument/hover", params))?.contents.value;
  }

  /** Some fixes need the index, for which the server itself waits only a few seconds. */
  async actions(name, needle, only = undefined) {
    await expect.poll(() => this.log).toContain("Indexed");
    const { start } = this.rangeOf(name, needle);
    const params = { textDocument: { uri: this.uri(name) }, range: { start, end: start } };
    return this.connection.sendRequest("textDocument/codeAction", { ...params, context: { diagnostics: [], only } });
  }

  /** What a file would hold after a workspace edit, or after a change in our own client's form. */
  after(name, edit) {
    const uri = this.uri(name);
    const files = edit.files ?? edit.documentChanges?.map((each) => ({ uri: each.textDocument?.uri, ...each })) ?? [];
    const edits = edit.changes?.[uri] ?? files.find((file) => file.uri === uri && file.edits)?.edits ?? [];
    const isNew = files.some((file) => file.uri === uri && file.kind === "create");
    return TextDocument.applyEdits(TextDocument.create(uri, "", 0, isNew ? "" : this.text(name)), edits);
  }
}
