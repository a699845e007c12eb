import { looksBinary } from "../../text/binary";
import { type Group, GroupBuilder } from "../conditionals/groups";
import { fileLimits, LimitError } from "../limits";
import type { Outline } from "../outline";
import type { Directive, Token } from "../tree";
import { findCopyrightWords } from "./copyright";
import { lex } from "./lexer";
import { findHints, makeOutline } from "./make-outline";
import { Kind, type TokenTable } from "./tokens";

/** A file after lexing. Only `outline` is for use outside this layer. */
export interface Scan {
  outline: Outline;
  text: string;
  /** The tokens of live code, without directives. */
  tokens: TokenTable;
  /** The start and the end of each comment. */
  comments: number[];
  directives: Directive[];
  /** The outermost conditional groups, looking through the include guard. */
  groups: Group[];
  /** How deep its brackets nest. */
  deepest: number;
}

/** Lexes a file. Throws a `LimitError` for one that is too large, too deeply nested or not text. */
export function scan(text: string): Scan {
  checkIsSource(text);
  const { tokens, comments } = lex(text);
  const hints = findHints(tokens);
  const { directives, groups, nested, deepest } = separateDirectives(tokens);
  const copyrightWords = findCopyrightWords(text, comments, tokens.count > 0 ? tokens.starts[0]! : text.length);
  const outline = makeOutline(tokens, directives, groups, nested, hints, copyrightWords);
  return { outline, text, tokens, comments, directives, groups: withoutGuard(groups, outline), deepest };
}

function withoutGuard(groups: Group[], { guard }: Outline): Group[] {
  const inner = groups.flatMap((group) =>
    group.arms[0]!.opener.start === guard?.start ? group.arms[0]!.groups : group,
  );
  for (const group of inner) group.parent = undefined;
  return inner;
}

function checkIsSource(text: string): void {
  if (text.length > fileLimits.characters) {
    throw new LimitError(`it is larger than ${fileLimits.characters / 1_000_000} MB`);
  }
  if (looksBinary(text)) throw new LimitError("it holds binary data");
}

/** Leaves only live code in the table. `nested` are the directives in brackets other than those of `extern "C"`. */
function separateDirectives(
  tokens: TokenTable,
): Pick<Scan, "directives" | "groups" | "deepest"> & { nested: Set<Directive> } {
  const builder = new GroupBuilder();
  const directives: Directive[] = [];
  const nested = new Set<Directive>();
  const { kinds } = tokens;
  let kept = 0;
  let braces = 0;
  let linkageBraces = 0;
  // Counted anew at each brace, so that an unclosed parenthesis harms nothing outside its block.
  let others = 0;
  let deepest = 0;
  const depthsAtGroups: [number, number][] = [];

  for (let index = 0; index < tokens.count; index++) {
    if (kinds[index] === Kind.directiveStart) {
      const directive = readDirective(tokens, index);
      while (kinds[index] !== Kind.directiveEnd) index++;
      if (!builder.add(directive, kept)) continue;
      directives.push(directive);
      if (braces > linkageBraces || others > 0) nested.add(directive);
      // Each branch starts from the same depth.
      if (directive.name.startsWith("if")) depthsAtGroups.push([braces, others]);
      else if (directive.name.startsWith("el")) [braces, others] = depthsAtGroups.at(-1) ?? [braces, others];
      else if (directive.name === "endif") depthsAtGroups.pop();
    } else if (!builder.isDead) {
      const nesting = tokens.nestingAt(index);
      if (nesting !== 0) {
        const isBrace = tokens.bracesAt(index) !== 0;
        if (isBrace && nesting > 0 && braces === linkageBraces && opensLinkage(tokens, kept)) linkageBraces++;
        if (isBrace) braces = Math.max(0, braces + nesting);
        others = isBrace ? 0 : Math.max(0, others + nesting);
        linkageBraces = Math.min(linkageBraces, braces);
        deepest = Math.max(deepest, braces + others);
      }
      tokens.move(index, kept++);
    }
  }
  if (deepest > fileLimits.nestedBrackets) {
    throw new LimitError(`its brackets nest more than ${fileLimits.nestedBrackets} deep`);
  }
  tokens.truncate(kept);
  return { directives, groups: builder.finish(kept, tokens.text.length), nested, deepest };
}

function opensLinkage(tokens: TokenTable, count: number): boolean {
  return count >= 2 && tokens.kinds[count - 1] === Kind.string && tokens.textAt(count - 2) === "extern";
}

function readDirective(table: TokenTable, hashIndex: number): Directive {
  let index = hashIndex + 1;
  const name = table.kinds[index] === Kind.word ? table.textAt(index++) : "";
  const tokens: Token[] = [];
  while (table.kinds[index] !== Kind.directiveEnd) tokens.push(table.tokenAt(index++));
  return { name, tokens, depth: 0, start: table.starts[hashIndex]!, end: table.ends[index - 1]! };
}
