import {
  createConnection,
  DidChangeConfigurationNotification,
  DidChangeWatchedFilesNotification,
  TextDocumentSyncKind,
  type CancellationToken,
  type InitializeResult,
  type WorkDoneProgressParams,
} from "vscode-languageserver/node";
import { version } from "../../../package.json";
import { topics } from "../rules";
import { articleOf, startParser } from "../workspace/assets";
import { articleLink } from "./article-links";
import { changeToFixFile } from "./changes";
import { codeActionKinds, codeActionsAt, resolveCodeAction, showArticleCommand } from "./code-actions";
import type { OpenFile } from "./documents";
import { hoverAt, wantsGuidance } from "./hover";
import { Log } from "./log";
import { diagnosticSource, methods, settingsSection, type FixFileParams, type FixWorkspaceParams } from "./protocol";
import { Scheduler } from "./scheduler";
import { Session } from "./session";
import { pathOfUri } from "./uris";
import { checkWorkspace, fixableRules, fixWorkspace, Job } from "./whole-workspace";

/** Serves the Language Server Protocol on the standard streams, until the editor ends the process. */
export function startServer(): void {
  const scheduler = new Scheduler();
  const connection = createConnection(process.stdin, process.stdout, {
    messageStrategy: {
      handleMessage(message, next) {
        scheduler.noteMessage();
        return next(message);
      },
    },
  });
  const log = new Log(connection.console);
  // A rejected promise that no one awaits ends up here too.
  process.on("uncaughtException", (error) => log.failure("The server's own work", error));
  // The editor is gone, and the log with it.
  process.stdout.on("error", () => process.exit(1));

  const parserStarted = startParser();
  connection.onInitialize(async (params) => {
    const session = new Session(connection, scheduler, log, params);
    session.configured = parserStarted;
    followEditor(session);
    answerRequests(session);
    await parserStarted;
    return describeServer(session);
  });
  connection.listen();
}

function describeServer({ isExtension }: Session): InitializeResult {
  return {
    serverInfo: { name: diagnosticSource, version },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      hoverProvider: true,
      codeActionProvider: { codeActionKinds, resolveProvider: !isExtension },
      executeCommandProvider: isExtension ? undefined : { commands: [showArticleCommand] },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}

function followEditor(session: Session): void {
  const { connection, capabilities, documents, publisher, scheduler } = session;
  const diskChanged = (uri: string): void => {
    const path = pathOfUri(uri);
    if (path !== undefined) void session.fileChanged(path);
  };

  connection.onInitialized(() => {
    session.configure();
    if (capabilities.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => session.changeFolders(added, removed));
    }
    if (capabilities.workspace?.didChangeConfiguration?.dynamicRegistration) {
      void connection.client.register(DidChangeConfigurationNotification.type, { section: settingsSection });
    }
    if (session.editorWatchesFiles) {
      // Anything can be included, and a folder that is moved or deleted is one event under its own name.
      void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] });
    }
  });
  connection.onDidChangeConfiguration((params) => session.configure(params?.settings?.[settingsSection]));
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => diskChanged(uri)));
  connection.onDidSaveTextDocument(({ textDocument }) => diskChanged(textDocument.uri));
  connection.onDidOpenTextDocument(({ textDocument }) => {
    documents.open(textDocument);
    publisher.edited(textDocument.uri);
  });
  connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
    documents.change(uri, version, contentChanges);
    scheduler.noteTyping();
    publisher.edited(uri);
  });
  connection.onDidCloseTextDocument(({ textDocument: { uri } }) => publisher.closed(uri, documents.close(uri)));
}

function answerRequests(session: Session): void {
  const { connection, publisher } = session;
  connection.onHover(({ textDocument, position }, token) => {
    const needsIndex = (file: OpenFile): boolean => wantsGuidance(file, position);
    return withFile(session, textDocument.uri, token, (file) => hoverAt(session, file, position), needsIndex);
  });
  connection.onCodeAction((params, token) =>
    withFile(session, params.textDocument.uri, token, (file) => codeActionsAt(session, file, params)),
  );
  connection.onCodeActionResolve((action) => resolveCodeAction(session, action));
  connection.onExecuteCommand(({ arguments: [topic, anchor] = [] }) => showArticleFile(session, topic, anchor));
  connection.onRequest(methods.fixFile, async (params: FixFileParams, token) => {
    const change = await withFile(session, params.uri, token, (file) => changeToFixFile(session, file, params));
    return change ?? { files: [] };
  });

  connection.onRequest(methods.checkWorkspace, (...request) => runJob(session, request, checkWorkspace));
  connection.onRequest(methods.fixableRules, (...request) => runJob(session, request, fixableRules));
  connection.onRequest(methods.fixWorkspace, (params: FixWorkspaceParams, token) =>
    Job.run(session, params, token, (job) => fixWorkspace(job, params)),
  );
  connection.onNotification(methods.clearWorkspace, () => publisher.clearClosedFiles());
}

/** A request without parameters has the token as its only argument. */
function runJob<Result>(session: Session, request: unknown[], work: (job: Job) => Promise<Result>): Promise<Result> {
  return Job.run(
    session,
    request.at(-2) as WorkDoneProgressParams | undefined,
    request.at(-1) as CancellationToken,
    work,
  );
}

/** Answers a request about a document, or gives null if the document is no longer what the request meant. */
async function withFile<Answer>(
  session: Session,
  uri: string,
  token: CancellationToken,
  answer: (file: OpenFile) => Answer,
  needsIndex: (file: OpenFile) => boolean = () => true,
): Promise<Answer | null> {
  const { documents, scheduler, log } = session;
  const version = documents.get(uri)?.version;
  await session.configured;
  await log.attempt(`Opening ${uri}`, () => {
    const file = documents.file(uri);
    return file?.project.isWarmingUp && needsIndex(file) ? file.project.warmedUp() : undefined;
  });
  await scheduler.turn("typing");
  if (version === undefined || documents.get(uri)?.version !== version || token.isCancellationRequested) return null;
  return log.attempt(`A request about ${uri}`, () => answer(documents.file(uri)!)) ?? null;
}

async function showArticleFile(session: Session, topic: unknown, anchor: unknown): Promise<null> {
  const id = topics.find((each) => each.id === topic)?.id;
  if (id === undefined) return null;
  const start = { line: articleOf(id).sections.find((each) => each.anchor === anchor)?.line ?? 0, character: 0 };
  const uri = articleLink(session, id, "");
  await session.connection.window.showDocument({ uri, takeFocus: true, selection: { start, end: start } });
  return null;
}
