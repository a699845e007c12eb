import type { Span } from "../../text/span";
import type { TokenRange } from "../conditionals/choices";
import { armsAt } from "../conditionals/groups";
import { type Lexed, lexPart } from "../lexing/lexer";
import type { Scan } from "../lexing/scan";
import { detach } from "../lexing/spellings";
import { Kind, TokenTable } from "../lexing/tokens";
import { fileLimits } from "../limits";

/** The code around an edit, up to the braces of its body or to the nearest directives. */
export interface Stretch extends Span, TokenRange {
  /** The same stretch of the new text. Its tokens start at `first`. */
  lexed: Lexed;
  first: number;
}

/** Lexes the stretch again. Undefined if lexing the whole new text could give other tokens or directives outside it. */
export function relexStretch(scan: Scan, text: string, inside: Span, edit: Span): Stretch | undefined {
  const { tokens, directives } = scan;
  const next = directives.findLastIndex((directive) => directive.start < edit.end) + 1;
  const start = Math.max(inside.start, directives[next - 1]?.end ?? 0);
  const end = Math.min(inside.end, directives[next]?.start ?? inside.end);
  const isAfterDirective = start > inside.start;
  const isDead = [start, edit.start].some((offset) => armsAt(scan.groups, offset).at(-1)?.isDead);
  if (start > edit.start || isDead || tokens.hasOpenLiteral) return undefined;
  // An edit could continue a directive on its line, or close a quote that was given up there.
  const lineStart = Math.max(text.lastIndexOf("\n", edit.start - 1), 0);
  if (lineStart < start && (isAfterDirective || text.slice(lineStart, start).includes("'"))) {
    return undefined;
  }

  const span = { start, end: end + text.length - scan.text.length };
  const table = new TokenTable(text, span.end - span.start, tokens.words);
  const { texts } = tokens.words;
  const known = texts.length;
  const lexed = lexPart(table, span, isAfterDirective ? "directive" : "code");
  for (let spelling = known; spelling < texts.length; spelling++) texts[spelling] = detach(texts[spelling]!);
  const first = isAfterDirective ? 1 : 0;
  const from = tokens.indexAt(start);
  const to = tokens.indexAt(end);
  const endsWell = lexed.end === span.end && !table.hasOpenLiteral && (end === inside.end || lexed.isLineStart);
  const holdsOnlyCode = table.kinds.subarray(first, table.count).every((kind) => kind < Kind.directiveStart);
  // Choices of branches pass by those that are empty.
  const fillsBranch = (isAfterDirective || end < inside.end) && (from === to || first === table.count);
  if (!endsWell || !holdsOnlyCode || fillsBranch || !staysWithinLimits(scan, table)) return undefined;
  const pairsAlike = looseBraces(tokens, from, to) === looseBraces(table, first, table.count);
  return pairsAlike ? { start, end, from, to, lexed, first } : undefined;
}

/** The braces that find no partner in the range: so many closing ones, then so many opening ones. */
function looseBraces(tokens: TokenTable, from: number, to: number): string {
  let depth = 0;
  let lowest = 0;
  for (let index = from; index < to; index++) lowest = Math.min(lowest, (depth += tokens.bracesAt(index)));
  return `${-lowest} ${depth - lowest}`;
}

/** Near a limit, only a fresh scan can tell on which side the file is. */
function staysWithinLimits(scan: Scan, added: TokenTable): boolean {
  let depth = 0;
  let deepest = 0;
  for (let index = 0; index < added.count; index++) {
    depth = Math.max(0, depth + added.nestingAt(index));
    deepest = Math.max(deepest, depth);
  }
  return (
    Math.max(scan.deepest, deepest) < fileLimits.nestedBrackets / 4 &&
    scan.tokens.count + added.count < fileLimits.tokens / 2 &&
    added.text.length < fileLimits.characters
  );
}
