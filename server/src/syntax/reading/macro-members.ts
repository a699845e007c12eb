import { accessAfterMacro, isMapCloser, isMapOpener, standaloneMacros } from "../../knowledge/macros";
import type { Span } from "../../text/span";
import type { Declaration, MacroUse, Name } from "../tree";
import { isAccess } from "./classes";
import type { Cursor } from "./cursor";
import type { Scope } from "./declarations";
import { FunctionNode } from "./function-node";
import { nameEnd, nameOf } from "./names";

const startsOwnDeclaration = new Set(["template", "namespace", "using", "typedef", "static_assert", "friend", ";", ""]);

/** At a name among declarations: the use of a macro that we do not expand, if that is what it is. */
export function readMacroMember(cursor: Cursor, scope: Scope): Declaration | undefined {
  const { at, text, file } = cursor;
  if (text === scope.className) return undefined;
  if (cursor.peek().text !== "(") return standsAlone(cursor) ? readMacroUse(cursor) : undefined;
  if (isMapOpener(text)) return readMap(cursor);

  const after = cursor.after(at + 1);
  const next = cursor.tokenAt(after);
  if (cursor.peek().width === 0) return undefined;
  if (!file.mayBeMacro(text)) {
    // With no type before it and no body after it, it declares nothing.
    const isUse =
      (next.text === ";" && scope.kind === "namespace") ||
      (cursor.startsLine(after) && text.includes("_") && isWordOrEnd(cursor, after) && file.language !== "c");
    return isUse ? readMacroUse(cursor) : undefined;
  }
  if (next.text === "{") return readMacroFunction(cursor);
  if (next.text === "(" && cursor.tokenAt(cursor.after(after)).text === "{") return readMacroFunction(cursor);
  if (["=", "(", ".", "->", "<<", "["].includes(next.text) && !(next.text === "[" && cursor.startsLine(after))) {
    const use = readMacroUse(cursor);
    cursor.skipTo(";");
    use.end = cursor.expect(";").end;
    return use;
  }
  return isPartOfDeclaration(cursor, after, scope) ? undefined : readMacroUse(cursor);
}

/** After `static` or `template <…>`, a macro with arguments and no type before it. It stops at the semicolon. */
export function readQualifiedMacroUse(cursor: Cursor): Declaration {
  const rest = cursor.range(cursor.after(cursor.at + 1), cursor.end);
  while (!rest.isDone && ![";", "=", "{"].includes(rest.text)) rest.skip();
  if (rest.sees("{")) return readMacroFunction(cursor);
  const use = readMacroUse(cursor.range(cursor.at, rest.at));
  cursor.skipTo(";");
  return use;
}

/** A macro's name, its arguments and any semicolon after them. */
export function readMacroUse(cursor: Cursor): MacroUse {
  const { start, text } = cursor.take();
  const spans = cursor.sees("(") ? argumentSpans(cursor.enter("(")) : [];
  cursor.accept(";");
  return macroUse(text, start, cursor.lastEnd, spans);
}

export function macroUse(name: string, start: number, end: number, spans: Span[] = []): MacroUse {
  return { kind: "macroUse", start, end, parent: undefined, name, arguments: spans, body: undefined };
}

function argumentSpans(inside: Cursor): Span[] {
  const spans: Span[] = [];
  for (let hasMore = !inside.isDone; hasMore; hasMore = inside.accept(",")) {
    const start = inside.isDone || inside.sees(",") ? inside.lastEnd : inside.token.start;
    inside.skipTo(",");
    spans.push(inside.spanFrom(start));
  }
  return spans;
}

function isWordOrEnd(cursor: Cursor, index: number): boolean {
  const { kind, text } = cursor.tokenAt(index);
  return (
    kind === "end" || kind === "name" || (kind === "keyword" && !["const", "throw", "noexcept", "try"].includes(text))
  );
}

/** Whether a macro without arguments is a member of its own, and no type or decoration of the next one. */
function standsAlone(cursor: Cursor): boolean {
  const { text, file } = cursor;
  if (standaloneMacros.has(text)) return true;
  if (!file.mayBeMacro(text)) return false;
  const next = cursor.peek();
  const role = file.macros.roleOf(text);
  if (startsOwnDeclaration.has(next.text) || isAccess(next.text) || role === "declaration" || role === "statement")
    return true;
  return (
    /(^|_)(BEGIN|END|DECLARE|IMPLEMENT|NAMESPACE|PUSH|POP)(_|$)/.test(text) &&
    isWordOrEnd(cursor, cursor.at + 1) &&
    cursor.startsLine(cursor.at + 1)
  );
}

/** In `API(int) Count();` the macro is the type, and in `DEPRECATED("…") int Count();` a decoration. */
function isPartOfDeclaration(cursor: Cursor, after: number, scope: Scope): boolean {
  const { text, file } = cursor;
  const next = cursor.tokenAt(after);
  if (accessAfterMacro.has(text) || startsOwnDeclaration.has(next.text) || isAccess(next.text)) return false;
  if (next.text === "*" || next.text === "&") return true;
  if (next.kind !== "name") return next.kind === "keyword" && !cursor.startsLine(after);

  const end = nameEnd(cursor, after, "type");
  const following = cursor.tokenAt(end).text;
  if (following !== "(")
    return !cursor.startsLine(after) && ![";", ""].includes(following)
      ? true
      : [";", "=", ","].includes(following) && !file.mayBeMacro(next.text);
  const name = cursor.tokens[end - 1]!.text;
  const isConstructor =
    name === scope.className ||
    (end > after + 1 && (name === next.text || name === ">" || name === cursor.tokens[end - 3]!.text));
  return (
    !isConstructor &&
    !file.mayBeMacro(name) &&
    !/^(ON|DECLARE|IMPLEMENT|END)_/.test(name) &&
    !/^(ON|DECLARE|IMPLEMENT|END)_/.test(text)
  );
}

/** From `BEGIN_MESSAGE_MAP(…)` to `END_MESSAGE_MAP()` as one use. */
function readMap(cursor: Cursor): MacroUse {
  const use = readMacroUse(cursor);
  const rest = cursor.range(cursor.at, cursor.end);
  while (!rest.isDone && !isMapCloser(rest.text) && !isMapOpener(rest.text)) rest.skip();
  if (isMapCloser(rest.text)) {
    use.end = readMacroUse(rest).end;
    cursor.at = rest.at;
  }
  return use;
}

/** `TEST(Suite, Name) { … }`. */
function readMacroFunction(cursor: Cursor): Declaration {
  const name = nameOf(cursor.take());
  const { start } = cursor.token;
  cursor.skipTo("{");
  return macroFunction(cursor, name, cursor.spanFrom(start));
}

/** At the body. */
export function macroFunction(cursor: Cursor, name: Name, parameterList: Span): Declaration {
  const node = new FunctionNode(name, "macro", parameterList);
  node.start = name.start;
  node.takeBody(cursor);
  return node;
}
