import { isLoopMacro, standaloneMacros } from "../../knowledge/macros";
import { specifierWords, statementStarters, typeStarters } from "../lexing/keywords";
import type { Statement } from "../tree";
import type { Cursor } from "./cursor";
import { readExpression } from "./expressions";
import { startsString } from "./literals";
import { readMacroUse } from "./macro-members";
import { expressionStatement, readGoverned } from "./statements";
import { readMfcTry, startsMfcTry } from "./try-statements";

/** At a name: a statement that only a macro can make, if one is next. The others read as plain calls and names. */
export function readMacroStatement(cursor: Cursor): Statement | undefined {
  const { at, text, file } = cursor;
  const hasArguments = cursor.peek().text === "(";
  const after = hasArguments ? cursor.after(at + 1) : at + 1;
  const next = cursor.tokenAt(after);
  if (next.text === ";" || next.text === "=" || next.text === "." || next.text === "->") return undefined;
  if (startsMfcTry(cursor)) return readMfcTry(cursor);

  const role = file.macros.roleOf(text);
  const isMacro = file.mayBeMacro(text) || (hasArguments && text.startsWith("__"));
  const isBeforeWord = next.kind === "name" || next.kind === "keyword";
  const isLoop =
    role === "control" ||
    ((isBeforeWord || next.text === "{") && (hasArguments || text === "forever" || isMacro) && isLoopMacro(text));
  const isBeforeBlock =
    next.text === "{" && (hasArguments || (isMacro && cursor.tokenAt(cursor.after(after)).text !== "."));
  const isWhole = role === "statement" || standaloneMacros.has(text) || (role === "declaration" && next.text !== "<<");
  if ((isLoop || isBeforeBlock) && !isWhole && next.kind !== "end" && next.text !== "<<") return readGoverning(cursor);
  if (!isWhole && !(isMacro && lacksSemicolon(cursor, after, hasArguments))) return undefined;

  const { start } = cursor.token;
  if (!hasArguments && !standaloneMacros.has(text)) return readMacroUse(cursor);
  const expression = cursor.range(at, after).whole(readExpression);
  cursor.at = after;
  return expressionStatement(expression, start, cursor.lastEnd);
}

function readGoverning(cursor: Cursor): Statement {
  const use = readMacroUse(cursor);
  use.body = readGoverned(cursor);
  // The macro may end with an `if`. We know no condition, so each branch may run or not.
  if (cursor.tokens[cursor.at - 1]!.text === "}" && cursor.sees("else") && !isGoverned(cursor, use.start)) {
    const statements = [use.body];
    cursor.take();
    const { start } = cursor.token;
    const body = readGoverned(cursor);
    statements.push({ kind: "macroUse", start, end: body.end, parent: undefined, name: use.name, arguments: [], body });
    use.body = { kind: "block", start: use.body.start, end: body.end, parent: undefined, statements };
  }
  use.end = cursor.lastEnd;
  return use;
}

/** Whether the statement at the offset follows a condition, so that an `else` after it may be that `if`'s. */
function isGoverned(cursor: Cursor, offset: number): boolean {
  let index = cursor.at - 1;
  while (index > 0 && cursor.tokens[index]!.start >= offset) index--;
  return cursor.tokens[index]!.text === ")";
}

/** Whether what follows the macro starts another statement, and is not the rest of a declaration or expression. */
function lacksSemicolon(cursor: Cursor, after: number, hasArguments: boolean): boolean {
  const { kind, text } = cursor.tokenAt(after);
  if (kind === "end" || statementStarters.has(text)) return true;
  if (kind === "punctuation")
    return ["*", "++", "--", "::", "("].includes(text) && hasArguments && cursor.startsLine(after);
  if (kind === "keyword") return !(typeStarters.has(text) || specifierWords.has(text)) || cursor.startsLine(after);
  if (kind !== "name" || startsString(cursor)) return false;

  const following = cursor.tokenAt(after + 1).text;
  const mayBeDeclared = [";", "=", ",", "[", "(", "{"].includes(following);
  if (hasArguments) return !mayBeDeclared || following === "(" || cursor.startsLine(after);
  const isPlainStatement = [".", "->", "<<", "++", "--", "+=", "-=", "|=", ":"].includes(following);
  return (
    isPlainStatement ||
    (cursor.startsLine(after) && cursor.text.includes("_") && cursor.file.macros.roleOf(cursor.text) !== "type")
  );
}
