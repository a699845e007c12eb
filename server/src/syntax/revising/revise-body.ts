import { contains, type Location, type Span } from "../../text/span";
import { looksBinary } from "../../text/binary";
import type { Scan } from "../lexing/scan";
import type { SourceFile } from "../source-file";
import type { Declaration, FileNode } from "../tree";
import { editScan, wordChangesOf } from "./edit-scan";
import { moveNodes } from "./places";
import { Shift } from "./shift";
import { relexStretch } from "./stretch";

/** An edit that leaves all but one function body as it was. The location is that body's, before the edit. */
export interface BodyEdit extends Location {
  /** The hashes of the words that the file now spells more or less often. */
  words: number[];
  shift: Shift;
}

/** Typing leaves each half-typed word in the file's table. A fresh scan clears them out. */
const mostUnusedWords = 2000;

/**
 * The tree of a file's new text, if that differs inside one function body alone and nothing outside reads differently
 * for it. The nodes and the scan are moved over, so the old tree and its scan are spent even if the answer is none.
 */
export function reviseBody(old: FileNode, text: string): { tree: FileNode; scan: Scan; edit: BodyEdit } | undefined {
  const { path, members, reading } = old as SourceFile;
  const { scan, cutter } = reading;
  const { starts, ends, words } = scan.tokens;
  const changed = differenceOf(scan.text, text);
  const body = bodyAround(members, changed);
  const insideOf = ({ from, to }: { from: number; to: number }): Span => ({ start: ends[from]!, end: starts[to - 1]! });
  const cut =
    body && cutter.cuts.find(({ from, to }) => ends[from]! <= changed.start && changed.end <= starts[to - 1]!);
  if (!cut || words.texts.length - scan.outline.words.length > mostUnusedWords || looksBinary(text)) return undefined;

  const stretch = relexStretch(scan, text, insideOf(cut), changed);
  if (!stretch || cutter.kept.some(({ from, to }) => from < stretch.to && stretch.from < to)) return undefined;
  const wordChanges = wordChangesOf(scan, stretch);
  if ([...wordChanges.keys()].some((spelling) => cutter.mayUnbalanceBraces(spelling))) return undefined;

  const addedTokens = stretch.lexed.tokens.count - stretch.first - (stretch.to - stretch.from);
  const shift = new Shift(stretch.end, stretch.to, text.length - scan.text.length, addedTokens);
  if (!reading.follow(cut, shift, () => editScan(scan, stretch, wordChanges, shift))) return undefined;

  const hashes = Array.from(wordChanges.keys(), (spelling) => words.hashes[spelling]!);
  const edit = { path, start: body.start, end: body.end, words: hashes, shift };
  moveNodes(members, shift);
  return { tree: (old as SourceFile).revised(changed), scan, edit };
}

function bodyAround(members: readonly Declaration[], span: Span): Span | undefined {
  const member = members.find((each) => each.start < span.start && span.end < each.end);
  if (member?.kind === "namespace" || member?.kind === "class") return bodyAround(member.members, span);
  return member?.kind === "function" && member.bodySpan && contains(member.bodySpan, span)
    ? member.bodySpan
    : undefined;
}

/** The part of the old text that the new one replaces. Halving lets V8 compare memory, not characters one by one. */
function differenceOf(before: string, after: string): Span {
  const shortest = Math.min(before.length, after.length);
  const start = longestMatch(shortest, (from, to) => before.slice(from, to) === after.slice(from, to));
  const tail = (text: string, from: number, to: number): string => text.slice(text.length - to, text.length - from);
  const kept = longestMatch(shortest - start, (from, to) => tail(before, from, to) === tail(after, from, to));
  return { start, end: before.length - kept };
}

function longestMatch(most: number, matches: (from: number, to: number) => boolean): number {
  let low = 0;
  for (let high = most; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (matches(low, middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
