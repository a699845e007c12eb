import { applyEdits, type TextEdit } from "./edit";
import type { Span } from "./span";

/** A text after any number of edits, which can still say how it differs from the original. */
export class Revision {
  constructor(
    readonly original: string,
    readonly text = original,
    /** The text as stretches of the original and new strings. */
    private readonly pieces: readonly (Span | string)[] = [{ start: 0, end: original.length }],
  ) {}

  /** The revision after edits of this one's text. */
  with(edits: readonly TextEdit[]): Revision {
    const pending = this.pieces.toReversed();
    const take = (length: number): (Span | string)[] => {
      const taken = [];
      while (length > 0 && pending.length > 0) {
        const [head, tail] = split(pending.pop()!, length);
        taken.push(head);
        if (lengthOf(tail) > 0) pending.push(tail);
        length -= lengthOf(head);
      }
      return taken;
    };
    let done = 0;
    const pieces = edits
      .toSorted((a, b) => a.start - b.start || a.end - b.end)
      .flatMap((edit) => {
        const kept = take(edit.start - done);
        take(edit.end - edit.start);
        done = edit.end;
        return [...kept, edit.text];
      });
    return new Revision(this.original, applyEdits(this.text, edits), pieces.concat(pending.reverse()));
  }

  /** The edits of the original that give the text: in order, apart from each other, and trimmed to what differs. */
  get edits(): TextEdit[] {
    const edits: TextEdit[] = [];
    let start = 0;
    let text = "";
    const flush = (end: number): void => {
      if (this.original.slice(start, end) !== text) edits.push(trimmed(this.original, { start, end, text }));
    };
    for (const piece of this.pieces) {
      if (typeof piece === "string") text += piece;
      else if (piece.end > piece.start) {
        flush(piece.start);
        [start, text] = [piece.end, ""];
      }
    }
    flush(this.original.length);
    return edits;
  }
}

function lengthOf(piece: Span | string): number {
  return typeof piece === "string" ? piece.length : piece.end - piece.start;
}

function split(piece: Span | string, length: number): [Span | string, Span | string] {
  if (typeof piece === "string") return [piece.slice(0, length), piece.slice(length)];
  const middle = Math.min(piece.start + length, piece.end);
  return [
    { start: piece.start, end: middle },
    { start: middle, end: piece.end },
  ];
}

function trimmed(original: string, { start, end, text }: TextEdit): TextEdit {
  const most = Math.min(end - start, text.length);
  let head = 0;
  while (head < most && original[start + head] === text[head]) head++;
  if (head > 0 && splitsPair(original, start + head)) head--;
  let tail = 0;
  while (head + tail < most && original[end - 1 - tail] === text[text.length - 1 - tail]) tail++;
  if (tail > 0 && splitsPair(original, end - tail)) tail--;
  return { start: start + head, end: end - tail, text: text.slice(head, text.length - tail) };
}

/** No position lies inside a surrogate pair or a CRLF. */
function splitsPair(text: string, offset: number): boolean {
  return text.startsWith("\r\n", offset - 1) || (text.codePointAt(offset - 1) ?? 0) > 0xffff;
}
