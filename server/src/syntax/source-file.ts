import { Lines } from "../text/lines";
import type { Span } from "../text/span";
import { areConsistent } from "./conditionals/choices";
import { armsAt } from "./conditionals/groups";
import type { Scan } from "./lexing/scan";
import { Kind } from "./lexing/tokens";
import { hashWord } from "./outline";
import type { FileReading } from "./reading/file-reading";
import { noteRead, reads } from "./reads";
import type { Branch, Declaration, Directive, FileNode, Token } from "./tree";

export class SourceFile implements FileNode {
  readonly kind = "file";
  start = 0;
  end: number;
  parent = undefined;
  directives: Directive[];
  readonly #text: string;
  readonly #scan: Scan;
  readonly #reading: FileReading;
  #lines: Lines | undefined;

  constructor(
    public path: string,
    public members: Declaration[],
    reading: FileReading,
  ) {
    const { scan } = reading;
    this.end = scan.text.length;
    this.directives = scan.directives;
    this.#text = scan.text;
    this.#scan = scan;
    this.#reading = reading;
  }

  get text(): string {
    noteRead(this.path, 0, this.end);
    return this.#text;
  }

  get lines(): Lines {
    noteRead(this.path, 0, this.end);
    return (this.#lines ??= new Lines(this.#text));
  }

  /** For use in this layer. */
  get reading(): FileReading {
    return this.#reading;
  }

  /** The tree of the text that `reading` now has, which differs in the span. The members must have been moved. */
  revised(changed: Span): SourceFile {
    const tree = new SourceFile(this.path, this.members, this.#reading);
    tree.#lines = this.#lines?.edited(tree.#text, changed);
    for (const member of this.members) member.parent = tree;
    return tree;
  }

  textIn({ start, end }: Span): string {
    noteRead(this.path, start, end);
    return this.#text.slice(start, end);
  }

  placesOf(word: string): Span[] {
    const hash = hashWord(word);
    reads.push(hash);
    const { words, kinds, spellings, starts, ends, count } = this.#scan.tokens;
    const spelling = words.find(word, hash);
    const places: Span[] = [];
    if (spelling < 0) return places;
    const live = spellings.subarray(0, count);
    for (let index = live.indexOf(spelling); index >= 0; index = live.indexOf(spelling, index + 1)) {
      if (kinds[index] === Kind.word) places.push({ start: starts[index]!, end: ends[index]! });
    }
    return places;
  }

  tokenNear(offset: number, distance: number): Token | undefined {
    const table = this.#scan.tokens;
    const index = table.indexAt(offset) + distance;
    const token = index >= 0 && index < table.count ? table.tokenAt(index) : undefined;
    noteRead(this.path, Math.min(offset, token?.start ?? 0), Math.max(offset + 1, token?.end ?? this.end));
    return token;
  }

  tokensIn({ start, end }: Span): Token[] {
    noteRead(this.path, start, end);
    const table = this.#scan.tokens;
    const tokens: Token[] = [];
    for (let index = table.indexAt(start); index < table.count && table.ends[index]! <= end; index++) {
      tokens.push(table.tokenAt(index));
    }
    return tokens;
  }

  commentsIn(span: Span): Span[] {
    noteRead(this.path, span.start, span.end);
    const bounds = this.#scan.comments;
    let low = 0;
    let high = bounds.length / 2;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (bounds[2 * middle + 1]! <= span.start) low = middle + 1;
      else high = middle;
    }
    const comments: Span[] = [];
    for (let index = 2 * low; index < bounds.length && bounds[index]! < span.end; index += 2) {
      comments.push({ start: bounds[index]!, end: bounds[index + 1]! });
    }
    return comments;
  }

  touchesMacro(span: Span): boolean {
    noteRead(this.path, span.start, span.end);
    return this.#reading.touchesMacro(span);
  }

  branchesAt(offset: number): Branch[] {
    return armsAt(this.#scan.groups, offset).map(({ start, end, opener, group }) => ({
      start,
      end,
      opener,
      group: group.directives,
    }));
  }

  canCoexist(first: number, second: number): boolean {
    const { groups } = this.#scan;
    return areConsistent([...armsAt(groups, first), ...armsAt(groups, second)]);
  }
}
