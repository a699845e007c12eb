import { Uri, workspace } from "vscode";
import { parseArticle, type Article } from "../../server/src/engine/articles";

export function articlesFolder(extension: Uri): Uri {
  return Uri.joinPath(extension, "docs/articles");
}

/** The articles that ship in the extension, by topic. */
export async function readArticles(extension: Uri): Promise<Article[]> {
  const folder = articlesFolder(extension);
  const names = (await workspace.fs.readDirectory(folder)).map(([name]) => name).filter((name) => name.endsWith(".md"));
  return Promise.all(
    names.sort().map(async (name) => {
      const bytes = await workspace.fs.readFile(Uri.joinPath(folder, name));
      return parseArticle(name.slice(0, -".md".length), new TextDecoder().decode(bytes));
    }),
  );
}
