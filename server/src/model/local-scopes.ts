import type { Block, FileNode, Name, Node, Statement, UsingNamespace } from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import type { Span } from "../text/span";
import { perObject } from "./memo";
import { append } from "./multimap";
import { forEachEntry, type Entry } from "./symbols";

/**
 * What a scope inside a function, or a template header, declares under a name before a use of it.
 * An empty list means that unreadable code may declare it, and undefined that the search goes on outwards.
 */
export function localEntries(scope: Node, text: string, use: Name): Entry[] | undefined {
  switch (scope.kind) {
    case "block":
      return inBlock(scope, text, use);
    case "if":
    case "switch":
    case "for":
    case "while": {
      const declared = scope.condition?.kind === "variable" ? [scope.condition] : [];
      return named([...(scope.kind === "while" ? [] : entriesOf(scope.setup)), ...declared], text, use);
    }
    case "rangeFor":
      return named([...entriesOf(scope.setup), ...(use.start >= scope.range.end ? scope.variables : [])], text, use);
    case "handler":
      return named(scope.parameter ? [scope.parameter] : [], text, use);
    case "lambda": {
      const captured = scope.captures.map(({ target }) => target).filter((target) => target.kind === "variable");
      return named([...(use.start >= scope.body.start ? captured : []), ...scope.parameters], text, use);
    }
    case "function":
      return named(scope.parameters, text, use) ?? named(scope.templateParameters, text, use);
    case "class":
    case "alias":
    case "variable":
      return named(scope.templateParameters, text, use);
    case "enum":
      return named(scope.enumerators, text, use);
    case "macroUse":
      return mayDeclare(fileOf(scope), scope.arguments, text) ? [] : undefined;
    default:
      return undefined;
  }
}

/** A chain of this many links is worth remembering. */
const longChain = 16;
const scopesBeyondChains = new WeakMap<Node, Node | undefined>();

/** The next node above that may declare a name. Each name in a chain of 5,000 links must not climb them all. */
export function scopeAround(node: Node): Node | undefined {
  let above = node.parent;
  for (let count = 0; above && isChainLink(above); count++, above = above.parent) {
    if (count === longChain) return scopeBeyondChain(above);
  }
  return above;
}

function scopeBeyondChain(link: Node): Node | undefined {
  const climbed: Node[] = [];
  let above: Node | undefined = link;
  for (; above && isChainLink(above) && !scopesBeyondChains.has(above); above = above.parent) climbed.push(above);
  const scope = above && isChainLink(above) ? scopesBeyondChains.get(above) : above;
  for (const each of climbed) scopesBeyondChains.set(each, scope);
  return scope;
}

/** A link of `a << b << c`, `a.b().c()` or `else if`, unless it declares something. */
function isChainLink(node: Node): boolean {
  if (node.kind === "if") return !node.setup && node.condition?.kind !== "variable";
  return node.kind === "binary" || node.kind === "call" || node.kind === "member";
}

export function usingNamespacesIn(block: Block): readonly UsingNamespace[] {
  return contentsOf(block).usingNamespaces;
}

function named(entries: readonly Entry[] | undefined, text: string, use: Name): Entry[] | undefined {
  const entry = entries?.findLast(({ name }) => name?.text === text && name.start <= use.start);
  return entry && [entry];
}

function inBlock(block: Block, text: string, use: Name): Entry[] | undefined {
  const { entries, unreadable } = contentsOf(block);
  const found = named(entries.get(text), text, use);
  if (found || unreadable.length === 0) return found;
  const before = unreadable.filter((statement) => statement.end <= use.start);
  return mayDeclare(fileOf(block), before, text) ? [] : undefined;
}

const contentsOf = perObject((block: Block) => {
  const entries = new Map<string, Entry[]>();
  const usingNamespaces: UsingNamespace[] = [];
  const unreadable: Statement[] = [];
  for (const statement of block.statements) {
    if (statement.kind === "opaque") unreadable.push(statement);
    if (statement.kind !== "declarationStatement") continue;
    for (const declaration of statement.declarations) {
      if (declaration.kind === "usingNamespace") usingNamespaces.push(declaration);
      forEachEntry(declaration, (name, entry) => append(entries, name, entry));
    }
  }
  return { entries, usingNamespaces, unreadable };
});

function entriesOf(statement: Statement | undefined): Entry[] {
  const entries: Entry[] = [];
  if (statement?.kind !== "declarationStatement") return entries;
  for (const declaration of statement.declarations) forEachEntry(declaration, (_, entry) => entries.push(entry));
  return entries;
}

/** Whether the word follows what could be a type, as in `FOREACH(Item& word, items)`. */
function mayDeclare(file: FileNode, spans: readonly Span[], word: string): boolean {
  return spans.some((span) =>
    file.tokensIn(span).some((token, index, tokens) => {
      const before = tokens[index - 1];
      return token.text === word && (before?.kind === "word" || ["*", "&", "&&", ">"].includes(before?.text ?? ""));
    }),
  );
}
