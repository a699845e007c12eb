import { parseCondition } from "../conditionals/conditions";
import type { Group } from "../conditionals/groups";
import { hashWord, type Include, type MacroDefinition, type Outline } from "../outline";
import type { Directive } from "../tree";
import { detach } from "./spellings";
import { Kind, Mark, type TokenTable } from "./tokens";

export function makeOutline(
  tokens: TokenTable,
  directives: Directive[],
  groups: Group[],
  nested: Set<Directive>,
  hints: Hints,
  copyrightWords: number[],
): Outline {
  const guard = findGuard(tokens, directives, groups);
  const includes: Include[] = [];
  const macros: MacroDefinition[] = [];
  let hasPragmaOnce = false;
  for (const directive of directives) {
    const { name, tokens: operands } = directive;
    const isConditional = directive.depth > (guard ? 1 : 0);
    if (name === "include" || name === "include_next") {
      includes.push(readInclude(directive, isConditional, nested.has(directive)));
    } else if (name === "define" && operands[0]?.kind === "word") {
      macros.push(readDefinition(directive, isConditional));
    } else if (name === "pragma" && operands[0]?.text === "once") {
      hasPragmaOnce = true;
    }
  }
  const words = new Int32Array(tokens.words.hashes).sort();
  // An array that grew has spare room, and a copy has none. The index keeps these for every file.
  return { includes: includes.slice(), macros: macros.slice(), guard, hasPragmaOnce, words, copyrightWords, ...hints };
}

type Hints = Pick<Outline, "qualifiedWords" | "classWords" | "mayDerive">;

/** Takes a table that still holds its directives, so that the file's own macros count. */
export function findHints(tokens: TokenTable): Hints {
  const { kinds, spellings, words, count } = tokens;
  const [classWord, structWord, interfaceWord] = classKeys.map((word) => words.find(word, hashWord(word)));
  const qualified = new Set<number>();
  const classNames = new Set<number>();
  /** The latest `class` or its like, until a semicolon or a brace. */
  let head = -1;
  let mayDerive = false;
  for (let index = 0; index < count; index++) {
    const spelling = spellings[index]!;
    if (kinds[index] === Kind.word) {
      if (spelling === classWord || spelling === structWord || spelling === interfaceWord) head = index;
    } else if (kinds[index] !== Kind.punctuation) {
      continue;
    } else if (spelling === Mark.scope) {
      const next = tokens.markAt(index + 1) === Mark.tilde ? index + 2 : index + 1;
      if (next < count && kinds[next] === Kind.word) qualified.add(words.hashes[spellings[next]!]!);
    } else if (head < 0) {
      continue;
    } else if (spelling === Mark.colon || spelling === Mark.openBrace) {
      mayDerive ||= spelling === Mark.colon;
      addClassName(tokens, head, index, classNames);
      head = -1;
    } else if (spelling === Mark.semicolon) {
      head = -1;
    }
  }
  return { qualifiedWords: sorted(qualified), classWords: sorted(classNames), mayDerive };
}

const classKeys = ["class", "struct", "interface"];

/** In `class API Door final :` any word may be the name. In `void Open(struct Door* door) {` none is. */
function addClassName({ kinds, spellings, words }: TokenTable, head: number, end: number, names: Set<number>): void {
  for (let index = head + 1; index < end; index++) if (kinds[index] !== Kind.word) return;
  for (let index = head + 1; index < end; index++) names.add(words.hashes[spellings[index]!]!);
}

function sorted(hashes: ReadonlySet<number>): Int32Array {
  return Int32Array.from(hashes).sort();
}

function findGuard(tokens: TokenTable, directives: Directive[], groups: Group[]): Outline["guard"] {
  const group = groups.find((each) => !isOnlyPragmas(each, directives));
  if (!group || group.from > 0 || group.to < tokens.count || group.directives.at(-1)!.name !== "endif")
    return undefined;
  if (group.arms.length > 1 && !group.arms.slice(1).every((arm) => arm.from === arm.to)) return undefined;

  const { opener, end } = group.arms[0]!;
  const condition = parseCondition(opener);
  if (condition.kind !== "not" || condition.operand.kind !== "atom") return undefined;
  const { key } = condition.operand;
  const isInside = (directive: Directive): boolean => directive.start > opener.start && directive.end <= end;
  const definition = directives.find(
    (each) => each.name === "define" && each.depth === 1 && isInside(each) && `defined ${each.tokens[0]?.text}` === key,
  );
  if (!definition) return undefined;
  // `#ifndef SIZE`, `#define SIZE 8`, `#endif` among other definitions gives a default and guards nothing.
  if (tokens.count === 0 && directives.some((each) => each.name === "define" && !isInside(each))) return undefined;
  return { name: definition.tokens[0]!.text, start: opener.start, end: opener.end };
}

function isOnlyPragmas(group: Group, directives: Directive[]): boolean {
  if (group.from < group.to || group.from > 0) return false;
  const start = group.arms[0]!.start;
  const end = group.arms.at(-1)!.end;
  return !directives.some((each) => each.start > start && each.start < end && each.name === "define");
}

function readInclude({ tokens, start, end }: Directive, isConditional: boolean, isNested: boolean): Include {
  const header = tokens[0]?.kind === "string" ? tokens[0].text : undefined;
  const name = header === undefined ? undefined : detach(header.slice(1, -1));
  return { name, isAngled: header?.[0] === "<", isConditional, isNested, start, end };
}

function readDefinition({ tokens, start, end }: Directive, isConditional: boolean): MacroDefinition {
  const name = tokens[0]!;
  let index = 1;
  let parameters: string[] | undefined;
  if (tokens[1]?.text === "(" && tokens[1].start === name.end) {
    parameters = [];
    for (index = 2; index < tokens.length && tokens[index]!.text !== ")"; index++) {
      if (tokens[index]!.text !== ",") parameters.push(tokens[index]!.text);
    }
    index++;
  }
  const replacement = tokens.slice(index).map(({ kind, text }) => (kind === "word" ? text : detach(text)));
  return { name: name.text, parameters, replacement, isConditional, start, end };
}
