import { commands, Uri, ViewColumn, window, type Disposable, type Webview, type WebviewPanel } from "vscode";
import type { Article } from "../../server/src/engine/articles";
import { articlesFolder, readArticles } from "./articles";

/** Shows one article at a time beside the code. */
export class ArticlePanel implements Disposable {
  private panel: WebviewPanel | undefined;
  private visit = 0;

  constructor(private readonly extension: Uri) {}

  /** A link's arguments are not trusted: they only choose among our own articles and their sections. */
  async show(topic: unknown, anchor: unknown): Promise<void> {
    const article = (await readArticles(this.extension)).find((each) => each.topic === topic);
    if (!article) return;
    // VS Code's own renderer colours the code as the Markdown preview does.
    const body = await commands.executeCommand<string>("markdown.api.render", withCaptions(article));
    const panel = (this.panel ??= this.createPanel());
    panel.title = article.title.replaceAll("`", "");
    const section = typeof anchor === "string" && /^[\p{L}\p{N}_-]+$/u.test(anchor) ? anchor : "";
    panel.webview.html = this.page(panel.webview, body, section);
    panel.reveal();
  }

  dispose(): void {
    this.panel?.dispose();
  }

  private createPanel(): WebviewPanel {
    const panel = window.createWebviewPanel("cppGotchas.article", "", ViewColumn.Beside, {
      enableScripts: true,
      enableFindWidget: true,
      localResourceRoots: [articlesFolder(this.extension), Uri.joinPath(this.extension, "media")],
    });
    panel.iconPath = Uri.joinPath(this.extension, "media/icon.png");
    panel.webview.onDidReceiveMessage((link: { topic: unknown; anchor: unknown }) =>
      this.show(link.topic, link.anchor),
    );
    panel.onDidDispose(() => (this.panel = undefined));
    return panel;
  }

  private page(webview: Webview, body: string, section: string): string {
    const media = webview.asWebviewUri(Uri.joinPath(this.extension, "media"));
    const images = webview.asWebviewUri(articlesFolder(this.extension));
    const own = webview.cspSource;
    // The visit's number makes a second click on one link scroll again.
    return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src ${own}; style-src ${own}; script-src ${own}">
<link rel="stylesheet" href="${media}/article.css">
</head>
<body>
<nav><label for="contents-list">Contents</label><select id="contents-list"></select></nav>
<article data-section="${section}" data-visit="${++this.visit}">
${body.replace(/(<img [^>]*?(?<=\s)src=")(?!\w+:)/g, `$1${images}/`)}
</article>
<script src="${media}/article.js"></script>
</body>
</html>`;
  }
}

/** Puts the name of an example's file above it, since the renderer drops what follows a fence's language. */
function withCaptions(article: Article): string {
  return article.markdown.replace(/^```.* file=([\w./+-]+).*$/gm, '<p class="caption">$1</p>\n\n$&');
}
