import { getNodeValue, parseTree, printParseErrorCode, type Node, type ParseError } from "jsonc-parser";
import type { Span } from "../text/span";

/** Something wrong in a settings, baseline or build file. */
export interface Problem {
  path: string;
  message: string;
  span?: Span;
}

const syntaxMessages: Record<string, string> = {
  InvalidSymbol: "this is not a JSON value; text needs double quotes",
  InvalidEscapeCharacter: "a backslash must be doubled, or be a forward slash",
  InvalidUnicode: "a backslash must be doubled, or be a forward slash",
  PropertyNameExpected: "a key in double quotes is expected",
  ValueExpected: "a value is expected",
  ColonExpected: "a ':' is expected",
  CommaExpected: "a ',' is expected",
  CloseBraceExpected: "a '}' is expected",
  CloseBracketExpected: "a ']' is expected",
  EndOfFileExpected: "the file should end here",
  UnexpectedEndOfString: "the string has no closing quote",
  UnexpectedEndOfComment: "the comment has no end",
};

/** Parses JSON that may have comments and trailing commas. An empty text has neither a root nor a problem. */
export function parseJsonDocument(path: string, text: string): { root?: Node; problem?: Problem } {
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { problem: { path, message: "Invalid JSON: it is nested too deeply." } };
  }
  const [error] = errors;
  if (!error) return { root };
  const cause = text.startsWith("<<<<<<<", error.offset)
    ? "a merge conflict is not resolved"
    : (syntaxMessages[printParseErrorCode(error.error)] ?? "this cannot stand here");
  return { problem: { path, message: `Invalid JSON: ${cause}.`, span: spanOfJson(error) } };
}

/** The same for a file that may be very large. */
export function parseJsonValue(path: string, text: string): { value?: unknown; problem?: Problem } {
  try {
    return { value: JSON.parse(text) };
  } catch {
    // The slower reader allows the trailing comma that a merge can leave, and says where an error is.
    const { root, problem } = parseJsonDocument(path, text);
    return problem ? { problem } : { value: root && getNodeValue(root) };
  }
}

export function spanOfJson({ offset, length }: { offset: number; length: number }): Span {
  return { start: offset, end: offset + length };
}
