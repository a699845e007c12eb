import type { Group } from "../conditionals/groups";
import type { Scan } from "../lexing/scan";
import { Kind, type TokenTable } from "../lexing/tokens";
import type { Shift } from "./shift";
import type { Stretch } from "./stretch";

/** By how many the uses of each spelling grow. Those that stay as many are left out. */
export function wordChangesOf({ tokens }: Scan, { from, to, lexed }: Stretch): Map<number, number> {
  const changes = new Map<number, number>();
  forEachWord(tokens, from, to, (spelling) => changes.set(spelling, (changes.get(spelling) ?? 0) - 1));
  forEachWord(lexed.tokens, 0, lexed.tokens.count, (spelling) =>
    changes.set(spelling, (changes.get(spelling) ?? 0) + 1),
  );
  for (const [spelling, change] of changes) if (change === 0) changes.delete(spelling);
  return changes;
}

/** Makes a scan that of the new text. */
export function editScan(scan: Scan, stretch: Stretch, wordChanges: Map<number, number>, shift: Shift): void {
  const { tokens, outline } = scan;
  const { from, to, lexed, first } = stretch;
  forEachWord(tokens, from, to, (spelling) => tokens.words.counts[spelling]!--);
  tokens.splice(from, to, lexed.tokens, first);
  scan.text = tokens.text;
  scan.comments = editComments(scan.comments, stretch, shift);
  scan.outline = { ...outline, words: editWords(outline.words, tokens, wordChanges) };
  const below = scan.directives.filter((directive) => directive.start >= shift.offset);
  shift.moveSpans(below);
  for (const directive of below) shift.moveSpans(directive.tokens);
  shift.moveSpans(outline.includes);
  shift.moveSpans(outline.macros);
  moveGroups(scan.groups, shift);
}

function editComments(bounds: number[], { start, end, lexed }: Stretch, shift: Shift): number[] {
  let from = 0;
  while (from < bounds.length && bounds[from]! < start) from += 2;
  let to = from;
  while (to < bounds.length && bounds[to]! < end) to += 2;
  for (let index = to; index < bounds.length; index++) bounds[index]! += shift.characters;
  return bounds.slice(0, from).concat(lexed.comments, bounds.slice(to));
}

function editWords(sorted: Int32Array, { words }: TokenTable, changes: Map<number, number>): Int32Array {
  const edited = new Int32Array(sorted.length + changes.size);
  edited.set(sorted);
  let { length } = sorted;
  for (const [spelling, change] of changes) {
    const hash = words.hashes[spelling]!;
    if (words.counts[spelling] === 0) {
      const at = edited.indexOf(hash);
      edited.copyWithin(at, at + 1, length--);
    } else if (words.counts[spelling] === change) {
      let at = length++;
      for (; at > 0 && edited[at - 1]! > hash; at--) edited[at] = edited[at - 1]!;
      edited[at] = hash;
    }
  }
  return edited.subarray(0, length);
}

function moveGroups(groups: readonly Group[], shift: Shift): void {
  for (const group of groups) {
    for (const arm of group.arms) {
      if (arm.end < shift.offset) continue;
      arm.end += shift.characters;
      arm.to += shift.tokens;
      if (arm.start > shift.offset) {
        arm.start += shift.characters;
        arm.from += shift.tokens;
      }
      moveGroups(arm.groups, shift);
    }
    group.from = group.arms[0]!.from;
    group.to = group.arms.at(-1)!.to;
  }
}

function forEachWord(tokens: TokenTable, from: number, to: number, visit: (spelling: number) => void): void {
  for (let index = from; index < to; index++) if (tokens.kinds[index] === Kind.word) visit(tokens.spellings[index]!);
}
