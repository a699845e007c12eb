import type { Span } from "../../text/span";
import type { TokenRange } from "../conditionals/choices";

/** How an edit moves what comes after it. Whatever holds the edit grows or shrinks. */
export class Shift {
  constructor(
    /** The first offset and the first token that move. */
    readonly offset: number,
    readonly index: number,
    readonly characters: number,
    readonly tokens: number,
  ) {}

  /** Adds up two moves of something that lies wholly after both edits. */
  static ofAll(first: Shift | undefined, second: Shift): Shift {
    return new Shift(-1, -1, (first?.characters ?? 0) + second.characters, (first?.tokens ?? 0) + second.tokens);
  }

  moveSpans(spans: readonly Span[]): void {
    const { offset, characters } = this;
    for (let index = 0; index < spans.length; index++) {
      const span = spans[index]!;
      const { start, end } = span;
      if (end <= offset) continue;
      span.end = end + characters;
      if (start >= offset) span.start = start + characters;
    }
  }

  moveRange(range: TokenRange): void {
    if (range.to <= this.index) return;
    range.to += this.tokens;
    if (range.from >= this.index) range.from += this.tokens;
  }
}
