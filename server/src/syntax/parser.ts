import { Language, Parser, type TreeCursor } from "web-tree-sitter";

/** A named node of tree-sitter's tree, which covers the words from `first` to `last`. */
export interface Phrase {
  type: string;
  first: number;
  last: number;
  children: Phrase[];
}

/** The cache keeps two generations of this many words. */
const wordsPerGeneration = 60_000;

let loading: Promise<void> | undefined;
let grammar: Language | undefined;
let parser: Parser | undefined;
let recent = new Map<string, Phrase | null>();
let older = new Map<string, Phrase | null>();
let recentWords = 0;

/** Must finish before the first `parse`. Later calls wait for the first. */
export function loadParser(wasm: { runtime: Uint8Array; grammar: Uint8Array }): Promise<void> {
  loading ??= (async () => {
    await Parser.init({ wasmBinary: wasm.runtime, locateFile: (name: string) => name });
    grammar = await Language.load(wasm.grammar);
  })();
  return loading;
}

export function requireParser(): void {
  if (!grammar) throw new Error("The parser is not loaded: call loadParser first.");
}

/**
 * Parses one statement, given as words with a space between each two; undefined if the grammar rejects it.
 * Callers spell every operand alike, so a project has few distinct shapes and each is parsed once.
 */
export function parseShape(shape: string): Phrase | undefined {
  let phrase = recent.get(shape);
  if (phrase !== undefined) return phrase ?? undefined;

  phrase = older.get(shape);
  if (phrase === undefined) phrase = parseAfresh(shape) ?? null;
  if (recentWords > wordsPerGeneration) {
    older = recent;
    recent = new Map();
    recentWords = 0;
  }
  recent.set(shape, phrase);
  recentWords += shape.length / 2;
  return phrase ?? undefined;
}

function parseAfresh(shape: string): Phrase | undefined {
  // A parse that was cancelled or aborted leaves state behind, so only one that ended well hands its parser on.
  const current = parser ?? new Parser().setLanguage(grammar!);
  parser = undefined;
  // Error recovery can take very long, and its result would be thrown away.
  const tree = current.parse(shape, null, { progressCallback: (state) => state.hasError });
  if (!tree) current.reset();
  parser = current;
  if (!tree) return undefined;

  const cursor = tree.walk();
  try {
    return tree.rootNode.hasError ? undefined : copyTree(cursor, wordIndexes(shape)).children[0];
  } finally {
    cursor.delete();
    tree.delete();
  }
}

function wordIndexes(shape: string): Int32Array {
  const indexes = new Int32Array(shape.length);
  for (let offset = 0, word = 0; offset < shape.length; offset++) {
    indexes[offset] = word;
    if (shape[offset] === " ") word++;
  }
  return indexes;
}

function copyTree(cursor: TreeCursor, wordAt: Int32Array): Phrase {
  const root: Phrase = { type: cursor.nodeType, first: 0, last: 0, children: [] };
  const path = [root];
  if (!cursor.gotoFirstChild()) return root;
  for (;;) {
    if (cursor.nodeIsNamed) {
      const first = wordAt[cursor.startIndex]!;
      const phrase = { type: cursor.nodeType, first, last: wordAt[cursor.endIndex - 1]!, children: [] };
      path.at(-1)!.children.push(phrase);
      if (phrase.last > first && cursor.gotoFirstChild()) {
        path.push(phrase);
        continue;
      }
    }
    while (!cursor.gotoNextSibling()) {
      path.pop();
      if (path.length === 0) return root;
      cursor.gotoParent();
    }
  }
}
