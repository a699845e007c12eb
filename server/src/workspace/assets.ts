import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArticle, type Article } from "../engine/articles";
import { loadParser } from "../syntax/parser";

/** The folder of our own package.json, whether this code runs from its source or from dist/. */
export const packageFolder: string = findPackageFolder();

export function startParser(): Promise<void> {
  const wasm = (name: string): Uint8Array => readFileSync(join(packageFolder, "dist", `${name}.wasm`));
  return loadParser({ runtime: wasm("web-tree-sitter"), grammar: wasm("tree-sitter-cpp") });
}

const articles = new Map<string, Article>();

export function articleOf(topic: string): Article {
  let article = articles.get(topic);
  if (!article) articles.set(topic, (article = parseArticle(topic, readFileSync(articlePath(topic), "utf8"))));
  return article;
}

export function articlePath(topic: string): string {
  return join(packageFolder, "docs", "articles", `${topic}.md`);
}

function findPackageFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "package.json")) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}
