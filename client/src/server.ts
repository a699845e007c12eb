import { dirname } from "node:path";
import { workspace, type Disposable, type LogOutputChannel, type TextDocument } from "vscode";
import { LanguageClient, RevealOutputChannelOn, State } from "vscode-languageclient/node";
import {
  clientCommands,
  diagnosticSource,
  methods,
  settingsSection,
  type FileStatus,
  type InitializationOptions,
} from "../../server/src/lsp/protocol";
import { isServed, servedDocuments } from "./documents";
import type { Status } from "./status";

/** The language server's process, which starts when it is first needed. */
export class Server {
  private readonly languageClient: LanguageClient;

  constructor(script: string, log: LogOutputChannel, status: Status) {
    // The editor's own executable runs as Node, so users need none.
    const options = { cwd: dirname(script), env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } };
    this.languageClient = new QuietClient(
      settingsSection,
      "C++ Gotchas",
      { command: process.execPath, args: [script, "lsp", "--stdio"], options },
      {
        documentSelector: servedDocuments,
        diagnosticCollectionName: diagnosticSource,
        outputChannel: log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        initializationOptions: { isExtension: true } satisfies InitializationOptions,
        markdown: { isTrusted: { enabledCommands: [clientCommands.openArticle] } },
      },
    );
    this.languageClient.onNotification(methods.fileStatus, (file: FileStatus) => status.setFile(file));
    this.languageClient.onDidChangeState(({ newState }) =>
      status.setServerDown(newState === State.Stopped || newState === State.StartFailed),
    );
  }

  async client(): Promise<LanguageClient> {
    await this.languageClient.start();
    return this.languageClient;
  }

  /** Any XML file activates the extension, but only a project file is worth a process. */
  startOnFirstDocument(): Disposable {
    const consider = (document: TextDocument): void => {
      if (!isServed(document)) return;
      listener.dispose();
      this.client().catch((error: unknown) => this.languageClient.error("The server did not start.", error));
    };
    const listener = workspace.onDidOpenTextDocument(consider);
    workspace.textDocuments.forEach(consider);
    return listener;
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.client();
  }

  async stop(): Promise<void> {
    if (!this.languageClient.isRunning()) return;
    // A server that does not answer in time is ended all the same.
    await this.languageClient.stop().catch(() => {});
  }
}

/** Sends its errors to the log alone. The status item tells the user. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}
