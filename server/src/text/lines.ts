import type { Span } from "./span";

/** A position as LSP counts it: from 0, with columns in UTF-16 units. */
export interface Position {
  line: number;
  character: number;
}

/** Converts between offsets and positions. LF, CRLF and a lone CR each end a line. */
export class Lines {
  constructor(
    private readonly text: string,
    private readonly starts = lineStartsIn(text, 0),
  ) {}

  /** The lines of a text that differs from this one in the span alone. */
  edited(text: string, changed: Span): Lines {
    const growth = text.length - this.text.length;
    // The edit may part or join the two characters of a line break, so a line more is read on each side.
    const first = Math.max(this.lineAt(changed.start) - 1, 0);
    const next = this.lineAt(changed.end) + 1;
    const end = next < this.starts.length ? this.startOf(next) + growth : text.length;
    const read = lineStartsIn(text.slice(this.startOf(first), end), this.startOf(first));
    const starts = this.starts.slice(0, first).concat(read, this.starts.slice(next + 1));
    for (let line = first + read.length; line < starts.length; line++) starts[line]! += growth;
    return new Lines(text, starts);
  }

  /** The number of lines; a final line break starts none. */
  get count(): number {
    return this.starts.at(-1) === this.text.length ? this.starts.length - 1 : this.starts.length;
  }

  lineAt(offset: number): number {
    let low = 0;
    let high = this.starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.startOf(middle) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  positionAt(offset: number): Position {
    const line = this.lineAt(offset);
    return { line, character: offset - this.startOf(line) };
  }

  offsetAt({ line, character }: Position): number {
    return Math.min(this.startOf(line) + character, this.endOf(line));
  }

  startOf(line: number): number {
    return this.starts[line] ?? this.text.length;
  }

  /** Where the line's text ends, before its line break. */
  endOf(line: number): number {
    const next = this.starts[line + 1];
    if (next === undefined) return this.text.length;
    return this.text.endsWith("\r\n", next) ? next - 2 : next - 1;
  }

  textOf(line: number): string {
    return this.text.slice(this.startOf(line), this.endOf(line));
  }
}

function lineStartsIn(text: string, offset: number): number[] {
  const starts = [offset];
  // `indexOf` is the fastest search.
  const plain = text.replace(/\r(?!\n)/g, "\n");
  for (let at = plain.indexOf("\n"); at >= 0; at = plain.indexOf("\n", at + 1)) starts.push(offset + at + 1);
  return starts;
}
