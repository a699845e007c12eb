import { type Group, GroupBuilder } from "../conditionals/groups";
import { fileLimits, LimitError } from "../limits";
import type { Outline } from "../outline";
import type { Directive, Token } from "../tree";
import { lex } from "./lexer";
import { makeOutline } from "./make-outline";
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
}

/** Lexes a file. Throws a `LimitError` for one that is too large, too deeply nested or not text. */
export function scan(text: string): Scan {
  checkIsSource(text);
  const { tokens, comments } = lex(text);
  const { directives, groups, nested } = separateDirectives(tokens);
  const outline = makeOutline(tokens, directives, groups, nested);
  return { outline, text, tokens, comments, directives, groups: withoutGuard(groups, outline) };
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
  // Editors and compilers put up with a stray control character or with padding at the end.
  const sample = text.slice(0, 4096).replace(/\0+$/, "");
  // eslint-disable-next-line no-control-regex
  const controls = sample.match(/[\0-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  if (controls > 2 && controls > sample.length / 100) throw new LimitError("it holds binary data");
}

/** Leaves only live code in the table. `nested` are the directives inside braces other than those of `extern "C"`. */
function separateDirectives(tokens: TokenTable): { directives: Directive[]; groups: Group[]; nested: Set<Directive> } {
  const builder = new GroupBuilder();
  const directives: Directive[] = [];
  const nested = new Set<Directive>();
  let kept = 0;
  let depth = 0;
  let linkageDepth = 0;
  const depthsAtGroups: number[] = [];

  for (let index = 0; index < tokens.count; index++) {
    if (tokens.kinds[index] === Kind.directiveStart) {
      const directive = readDirective(tokens, index);
      while (tokens.kinds[index] !== Kind.directiveEnd) index++;
      if (!builder.add(directive, kept)) continue;
      directives.push(directive);
      if (depth > linkageDepth) nested.add(directive);
      // Each branch starts from the same depth.
      if (directive.name.startsWith("if")) depthsAtGroups.push(depth);
      else if (directive.name.startsWith("el")) depth = depthsAtGroups.at(-1) ?? depth;
      else if (directive.name === "endif") depthsAtGroups.pop();
    } else if (!builder.isDead) {
      const nesting = tokens.nestingAt(index);
      if (nesting > 0 && depth === linkageDepth && opensLinkage(tokens, kept)) linkageDepth++;
      if (nesting !== 0) depth = Math.max(0, depth + nesting);
      if (depth < linkageDepth) linkageDepth = depth;
      if (depth > fileLimits.nestedBrackets) {
        throw new LimitError(`its brackets nest more than ${fileLimits.nestedBrackets} deep`);
      }
      tokens.move(index, kept++);
    }
  }
  tokens.count = kept;
  return { directives, groups: builder.finish(kept, tokens.text.length), nested };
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
