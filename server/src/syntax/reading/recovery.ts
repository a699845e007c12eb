import { statementStarters } from "../lexing/keywords";
import type { Opaque } from "../tree";
import type { Cursor } from "./cursor";

const managedMarks = new Set([
  "^",
  "%",
  "gcnew",
  "__gc",
  "__value",
  "__box",
  "__pin",
  "__property",
  "__try_cast",
  "finally",
]);
const startsMember = new Set("namespace template typedef using class struct public protected private".split(" "));
const controlWords = new Set(["if", "for", "while", "switch"]);

export function opaque(start: number, end: number, reason: Opaque["reason"] = "unparsed"): Opaque {
  return { kind: "opaque", start, end, parent: undefined, reason };
}

/** After a reader gave up on what starts at `from`: passes the rest of it and no more. */
export function giveUp(cursor: Cursor, from: number): Opaque {
  const failedAt = cursor.at;
  cursor.at = from;
  while (skipControlHead(cursor));
  skipSimple(cursor, failedAt);
  while (cursor.tokens[from]!.text === "if" && cursor.accept("else")) {
    while (skipControlHead(cursor));
    skipSimple(cursor, failedAt);
  }
  if (cursor.at === from) cursor.skip();
  return unreadFrom(cursor, from);
}

/** The tokens from `from` up to the cursor, as a failure unless they are C++/CLI. */
export function unreadFrom(cursor: Cursor, from: number): Opaque {
  cursor.file.faults++;
  const tokens = cursor.tokens.slice(from, cursor.at);
  const isManaged = cursor.file.mayBeManaged && tokens.some(({ text }) => managedMarks.has(text));
  return opaque(tokens[0]!.start, cursor.lastEnd, isManaged ? "managed" : "unparsed");
}

function skipControlHead(cursor: Cursor): boolean {
  if (!controlWords.has(cursor.text)) return false;
  cursor.take();
  if (!cursor.accept("constexpr")) cursor.accept("each");
  if (cursor.sees("(")) cursor.skip();
  return true;
}

/** To a semicolon, a closing brace or the next statement; or to the end of the line that lacks its semicolon. */
function skipSimple(cursor: Cursor, failedAt: number): void {
  const from = cursor.at;
  while (!cursor.isDone) {
    const { kind, text, width } = cursor.token;
    const isNewLine = cursor.at > from && cursor.at >= failedAt && cursor.startsLine(cursor.at);
    const isAfterOperand = isNewLine && !["(", ",", "=", ":"].includes(cursor.tokens[cursor.at - 1]!.text);
    if (cursor.at > from && kind === "keyword" && statementStarters.has(text) && text !== "default") return;
    if (isAfterOperand && cursor.at === failedAt && (kind === "name" || kind === "keyword") && !isBeforeBody(cursor))
      return;
    if (isAfterOperand && startsMember.has(text) && cursor.tokens[cursor.at - 1]!.text !== ">") return;
    cursor.skip();
    if (text === ";") return;
    if (text === "{" && width > 0 && ![",", ")", ".", "{"].includes(cursor.text)) return void cursor.accept(";");
  }
}

/** The rest of a function's head must not be read as a function of its own. */
function isBeforeBody(cursor: Cursor): boolean {
  const rest = cursor.range(cursor.at, cursor.end);
  while (!rest.isDone && !rest.sees(";") && !rest.sees("{")) rest.skip();
  return rest.sees("{") && rest.at - cursor.at < 3;
}
