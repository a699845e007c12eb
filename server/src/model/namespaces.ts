import { hashWord, mayDeclare } from "../syntax/outline";
import type { Name, UsingNamespace } from "../syntax/tree";
import { enclosing, fileOf } from "../syntax/walk";
import { isFromLibrary, libraryFiles } from "./library";
import { usingNamespacesIn } from "./local-scopes";
import { perDeclarations, perModel } from "./memo";
import type { Model } from "./model";
import type { SourceFile } from "./source-file";
import { indexWordOf, namespacePathOf, symbolsOf, type Entry } from "./symbols";

/** What the innermost of the namespaces around a use declares under a name, or opens to it. */
export function entriesAround(model: Model, innermost: string, text: string, use: Name): Entry[] {
  const candidates = declaredAs(model, text);
  if (candidates.length === 0) return [];
  for (let namespace = innermost; ; namespace = outerNamespace(namespace)) {
    const entries = entriesIn(model, namespace, text, use);
    if (entries.length > 0) return entries;
    if (namespace === "") break;
  }
  for (let block = enclosing(use, "block"); block; block = enclosing(block, "block")) {
    for (const directive of usingNamespacesIn(block)) {
      const opened = directive.end <= use.start ? targetOf(model, directive) : undefined;
      const entries = opened === undefined ? [] : entriesIn(model, opened, text, use);
      if (entries.length > 0) return entries;
    }
  }
  return [];
}

/** What `namespace::text` finds. */
export function entriesIn(model: Model, namespace: string, text: string, use: Name): Entry[] {
  const candidates = declaredAs(model, text);
  let found = candidates.filter((candidate) => candidate.namespace === namespace);
  // A library's `::map` or `::Rectangle` must not hide the project's own in a namespace that it opens.
  if (found.length < candidates.length && found.every(({ entry }) => isFromLibrary(entry))) {
    const opened = namespacesOpenedIn(model, namespace);
    found = candidates.filter((candidate) => opened.has(candidate.namespace));
  }
  const entries = found.map(({ entry }) => entry);
  if (entries.length <= 1) return entries;
  const file = fileOf(use);
  const possible = entries.filter((entry) => fileOf(entry) !== file || file.canCoexist(entry.start, use.start));
  const preferred = possible.filter((entry) => isFromLibrary(entry) === isFromLibrary(use));
  return preferred.some((entry) => entry.kind !== "class" || entry.braces) ? preferred : possible;
}

/** The visible files, and those of the library, that may declare a word. Only they need parsing to look it up. */
export function visibleFilesMentioning(model: Model, word: string): SourceFile[] {
  const hash = hashWord(indexWordOf(word));
  return visibleFiles(model, undefined).filter((file) => mayDeclare(file.outline, hash));
}

const visibleFiles = perModel([], (model, _: undefined): SourceFile[] => [
  ...model.project.filesAt(model.visiblePaths),
  ...libraryFiles(),
]);

/** All that the visible files declare under a simple name, in any namespace. */
export const declaredAs = perDeclarations([], (model, text: string): { namespace: string; entry: Entry }[] =>
  visibleFilesMentioning(model, text).flatMap((file) => symbolsOf(file.tree).declared.get(text) ?? []),
);

/** A namespace itself and those that `using namespace` opens in it, directly or not. */
const namespacesOpenedIn = perDeclarations(new Set<string>(), (model, namespace: string): ReadonlySet<string> => {
  const directives = visibleFilesMentioning(model, "using").flatMap((file) => symbolsOf(file.tree).usingNamespaces);
  const opened = new Set([namespace]);
  for (const each of opened) {
    for (const directive of directives) if (namespacePathOf(directive) === each) opened.add(targetOf(model, directive));
  }
  return opened;
});

function targetOf(model: Model, directive: UsingNamespace): string {
  return namespaceNamed(model, directive.name);
}

/** The path of the namespace that a name means, without the help of `using namespace`, which would be circular. */
export const namespaceNamed = perModel("", (model, name: Name): string => {
  const [first, ...rest] = name.parts.map((part) => part.text);
  const candidates = declaredAs(model, first!);
  for (let around = name.isGlobal ? "" : namespacePathOf(name); ; around = outerNamespace(around)) {
    const entry = candidates.find((candidate) => candidate.namespace === around)?.entry;
    if (entry?.kind === "namespace") return [namespacePathOf(entry), ...rest].join("::");
    if (entry?.kind === "namespaceAlias") return [namespaceNamed(model, entry.target), ...rest].join("::");
    if (around === "") return [first, ...rest].join("::");
  }
});

function outerNamespace(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("::"), 0));
}
