import { spawn, execFileSync } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";

const patienceMs = 120_000;
const keystrokeGapMs = 20;

/** A language server on standard streams, with one open file. Times are in milliseconds. */
export class LanguageServer {
  #events = new EventEmitter();
  #version = 0;
  #isIndexed = false;

  /** Starts a server, lets `measure` use it and ends it. */
  static async use(command, folder, file, measure) {
    const server = new LanguageServer(command, folder, file);
    try {
      await server.#open(folder);
      return await measure(server);
    } finally {
      server.connection.dispose();
      // Asked more politely, clangd may wait for its next message first.
      if (server.child.kill("SIGKILL")) await once(server.child, "exit");
    }
  }

  constructor([program, ...options], folder, file) {
    this.text = readFileSync(join(folder, file), "utf8");
    this.uri = pathToFileURL(join(folder, file)).href;
    this.started = performance.now();
    this.child = spawn(program, options, { cwd: folder, stdio: ["pipe", "pipe", "ignore"] });
    this.connection = createMessageConnection(this.child.stdout, this.child.stdin);
    this.connection.onNotification("textDocument/publishDiagnostics", ({ uri, version }) => {
      if (uri === this.uri) this.#events.emit(`version ${version}`);
    });
    this.connection.onNotification("window/logMessage", ({ message }) => {
      if ((this.#isIndexed ||= message.includes("Indexed "))) this.#events.emit("an index");
    });
    // This fails any request that a dead server has left unanswered.
    this.connection.onClose(() => this.connection.dispose());
    this.connection.listen();
    this.name = basename(program);
  }

  /** Only our own server says when it is. */
  async indexed() {
    if (!this.#isIndexed) await this.#next("an index");
    await sleep(500);
  }

  /** Types at the end of a line, once for each line, and gives each keystroke's wait for diagnostics. */
  async type(line, statements, extraParameters = {}) {
    const { length } = this.text.split("\n")[line].trimEnd();
    const waits = [];
    for (const [index, text] of [...statements].entries()) {
      const start = { line, character: length + index };
      const textDocument = { uri: this.uri, version: ++this.#version };
      const change = { textDocument, contentChanges: [{ range: { start, end: start }, text }], ...extraParameters };
      const typed = performance.now();
      await this.#checked("textDocument/didChange", change);
      waits.push(performance.now() - typed);
      await sleep(keystrokeGapMs);
    }
    return waits;
  }

  get residentMegabytes() {
    return Number(execFileSync("ps", ["-o", "rss=", "-p", String(this.child.pid)])) / 1024;
  }

  async #open(folder) {
    const rootUri = pathToFileURL(folder).href;
    // As in VS Code, the editor watches the files.
    const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
    this.connection.onRequest("client/registerCapability", () => null);
    await this.connection.sendRequest("initialize", { processId: process.pid, rootUri, capabilities });
    await this.connection.sendNotification("initialized", {});
    const textDocument = { uri: this.uri, languageId: "cpp", version: 0, text: this.text };
    await this.#checked("textDocument/didOpen", { textDocument });
    this.timeToFirstDiagnostics = performance.now() - this.started;
  }

  #checked(method, parameters) {
    return Promise.all([this.#next(`version ${this.#version}`), this.connection.sendNotification(method, parameters)]);
  }

  #next(event) {
    return once(this.#events, event, { signal: AbortSignal.timeout(patienceMs) }).catch(() => {
      throw new Error(`${this.name} did not come up with ${event} of ${this.uri}.`);
    });
  }
}
