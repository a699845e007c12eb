import { commands, window, type ExtensionContext } from "vscode";
import { clientCommands, methods, type Change, type FixFileParams } from "../../server/src/lsp/protocol";
import { ArticlePanel } from "./article-panel";
import { searchArticles } from "./article-search";
import { applyChange, fixFile } from "./changes";
import { openExample } from "./example";
import { Server } from "./server";
import { Status } from "./status";
import { checkWorkspace, fixWorkspace } from "./workspace-commands";

let running: Server | undefined;

export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel("C++ Gotchas", { log: true });
  const status = new Status();
  const articles = new ArticlePanel(context.extensionUri);
  const server = (running = new Server(context.asAbsolutePath("dist/cli.js"), log, status));

  const handlers = {
    [clientCommands.openArticle]: (topic: unknown, anchor: unknown) => articles.show(topic, anchor),
    [clientCommands.applyChange]: (change: Change) => applyChange(change),
    [clientCommands.fixFile]: (params?: FixFileParams) => fixFile(server, params),
    "cppGotchas.checkWorkspace": () => checkWorkspace(server),
    "cppGotchas.clearWorkspace": async () => (await server.client()).sendNotification(methods.clearWorkspace),
    "cppGotchas.fixWorkspace": (rule?: string) => fixWorkspace(server, rule),
    "cppGotchas.searchArticles": () => searchArticles(context.extensionUri),
    "cppGotchas.openExample": () => openExample(context.extensionUri),
    "cppGotchas.showUnreadCode": () => status.revealUnreadCode(),
    "cppGotchas.showLog": () => log.show(),
    "cppGotchas.restart": () => server.restart(),
  };
  context.subscriptions.push(
    status,
    articles,
    server.startOnFirstDocument(),
    ...Object.entries(handlers).map(([name, handler]) => commands.registerCommand(name, handler)),
  );
}

export function deactivate(): Promise<void> | undefined {
  return running?.stop();
}
