import { matchBrackets } from "./brackets";
import { lexeme, type Lexeme } from "./lexemes";

const mostRepairs = 16;
/** No reader accepts it, so each repair shows as an `opaque` node. */
const scar = "@";

/**
 * In mid-typing, one brace too many or too few shifts all the pairs around it. Indentation still shows what was
 * meant, so this adds or removes a closing brace there. The function around it stays unbalanced in the file's own
 * tokens, and is given up when its body is read.
 */
export function repairBraces(tokens: Lexeme[], text: string): void {
  const layout = new Layout(tokens, text);
  for (let repairs = 0; repairs < mostRepairs; repairs++) {
    const unpaired = firstUnpaired(tokens);
    if (unpaired < 0) return;
    if (tokens[unpaired]!.text === "{") insertCloser(tokens, layout.missingCloser(unpaired, tokens.length));
    else tokens[layout.extraCloser(unpaired)]!.text = scar;
    matchBrackets(tokens);
  }
}

function firstUnpaired(tokens: Lexeme[]): number {
  for (let index = 0; index < tokens.length; index++) {
    const { text, width } = tokens[index]!;
    if (text === "}" || (text === "{" && width === 0)) return index;
    if (text === "{") index += width;
  }
  return -1;
}

function insertCloser(tokens: Lexeme[], before: number): void {
  const { start, end, index } = tokens[before - 1]!;
  tokens.splice(before, 0, lexeme("punctuation", scar, start, end, index), lexeme("punctuation", "}", end, end, index));
}

class Layout {
  constructor(
    private readonly tokens: Lexeme[],
    private readonly text: string,
  ) {}

  /** The token before which a closer belongs, for the opener or for a block inside it that took its closer. */
  missingCloser(opener: number, end: number): number {
    const { tokens } = this;
    const own = this.firstOutdented(opener, end);
    let inner = -1;
    for (let index = opener + 1; index < (own ?? end); index++) {
      const { text, width } = tokens[index]!;
      if (text !== "{") continue;
      if (width === 0) return this.missingCloser(index, end);
      if (this.overruns(index)) inner = index;
      index += width;
    }
    return inner < 0 ? (own ?? end) : this.missingCloser(inner, inner + tokens[inner]!.width);
  }

  /** The closer that ended a block too early, or else the one that was left over. */
  extraCloser(leftOver: number): number {
    let found = leftOver;
    for (let opener = 0; opener < leftOver; opener++) {
      const { text, width } = this.tokens[opener]!;
      if (text !== "{") continue;
      const closer = opener + width;
      const indent = this.headIndent(opener);
      const isEarly = this.lineStart(closer) > this.tokens[opener]!.start && this.indent(closer) > indent;
      // Those that ended early because of it come after it, and hold it.
      if (isEarly && (found === leftOver || opener > found || closer < found)) found = closer;
    }
    return found;
  }

  /** Whether a block, or one inside it, holds lines that were meant to stand after it. */
  private overruns(opener: number): boolean {
    const closer = opener + this.tokens[opener]!.width;
    if (this.opensNamespace(opener)) {
      const holdsBlock = (index: number): boolean => this.tokens[index]!.text === "{" && !this.opensNamespace(index);
      for (let index = opener + 1; index < closer; index++) {
        if (holdsBlock(index) && this.overruns(index)) return true;
        if (holdsBlock(index)) index += this.tokens[index]!.width;
      }
      return false;
    }
    return (
      this.firstOutdented(opener, closer) !== undefined ||
      (this.startsLine(closer) && this.indent(closer) < this.headIndent(opener))
    );
  }

  /** The first line directly in a block that is indented no more than its head. A namespace need not indent. */
  private firstOutdented(opener: number, end: number): number | undefined {
    if (this.opensNamespace(opener)) return undefined;
    const indent = this.headIndent(opener);
    for (let index = opener + 1; index < end; index += this.tokens[index]!.width + 1) {
      if (this.startsLine(index) && this.indent(index) <= indent && !this.isLabel(index)) return index;
    }
    return undefined;
  }

  private isLabel(index: number): boolean {
    return this.tokens[index]!.text === "case" || [1, 2].some((ahead) => this.tokens[index + ahead]?.text === ":");
  }

  private opensNamespace(opener: number): boolean {
    const { tokens } = this;
    let index = opener - 1;
    while (tokens[index]?.kind === "name" || tokens[index]?.text === "::") index--;
    return tokens[index]?.text === "namespace" || tokens[index]?.kind === "string";
  }

  /** The least indentation among the lines of the statement that a brace belongs to. */
  private headIndent(opener: number): number {
    let indent = this.indent(opener);
    for (let index = opener - 1; index >= 0 && opener - index < 200; index--) {
      const { text } = this.tokens[index]!;
      if (text === ";" || text === "{" || text === "}" || (text === ":" && this.tokens[index - 1]?.text !== ")")) break;
      if (this.startsLine(index)) indent = Math.min(indent, this.indent(index));
    }
    return indent;
  }

  private startsLine(index: number): boolean {
    const before = this.text.slice(this.tokens[index - 1]?.end ?? 0, this.tokens[index]!.start);
    return index === 0 || before.includes("\n") || before.includes("\r");
  }

  /** Only the last stretch of a very long line is searched. */
  private lineStart(index: number): number {
    let offset = this.tokens[index]!.start;
    const farthest = Math.max(0, offset - 500);
    while (offset > farthest && this.text[offset - 1] !== "\n" && this.text[offset - 1] !== "\r") offset--;
    return offset;
  }

  private indent(index: number): number {
    let columns = 0;
    for (let offset = this.lineStart(index); this.text[offset] === " " || this.text[offset] === "\t"; offset++) {
      columns += this.text[offset] === " " ? 1 : 4 - (columns % 4);
    }
    return columns;
  }
}
