import { Lines } from "../text/lines";
import type { Span } from "../text/span";
import { areConsistent } from "./conditionals/choices";
import { armsAt } from "./conditionals/groups";
import type { Scan } from "./lexing/scan";
import type { FileReading } from "./reading/file-reading";
import type { Branch, Declaration, Directive, FileNode, Token } from "./tree";

export class SourceFile implements FileNode {
  readonly kind = "file";
  start = 0;
  end: number;
  parent = undefined;
  text: string;
  directives: Directive[];
  readonly #scan: Scan;
  readonly #reading: FileReading;
  #lines: Lines | undefined;

  constructor(
    public path: string,
    public members: Declaration[],
    reading: FileReading,
  ) {
    const { scan } = reading;
    this.text = scan.text;
    this.end = scan.text.length;
    this.directives = scan.directives;
    this.#scan = scan;
    this.#reading = reading;
  }

  get lines(): Lines {
    return (this.#lines ??= new Lines(this.text));
  }

  tokensIn({ start, end }: Span): Token[] {
    const table = this.#scan.tokens;
    const tokens: Token[] = [];
    for (let index = table.indexAt(start); index < table.count && table.ends[index]! <= end; index++) {
      tokens.push(table.tokenAt(index));
    }
    return tokens;
  }

  commentsIn(span: Span): Span[] {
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
