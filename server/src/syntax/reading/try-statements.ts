import { mfcHandlers, mfcTryEnders } from "../../knowledge/macros";
import type { Block, Handler, Statement, StructuredTry, Try, TypeSyntax, Variable } from "../tree";
import { type Cursor, fail } from "./cursor";
import { readExpression } from "./expressions";
import { macroUse } from "./macro-members";
import { nameOf } from "./names";
import { readParameter } from "./parameters";
import { readBlock, readStatement } from "./statements";
import { namedTypeOf, readType } from "./types";
import { makeVariable } from "./variables";

export function readTry(cursor: Cursor): Try {
  const { start } = cursor.take();
  return finishTry(cursor, start, readBlock(cursor));
}

export function readHandlers(cursor: Cursor): Handler[] {
  const handlers: Handler[] = [];
  while (cursor.sees("catch")) {
    const { start, index } = cursor.take();
    const inside = cursor.enter("(");
    const parameter = inside.sees("...") ? undefined : inside.whole(readParameter);
    const body = readBlock(cursor);
    handlers.push({
      kind: "handler",
      start,
      end: body.end,
      parent: undefined,
      parameter,
      body,
      isFromMacro: index < 0,
    });
  }
  return handlers;
}

export function readStructuredTry(cursor: Cursor): StructuredTry | Try {
  const { start } = cursor.take();
  const body = readBlock(cursor);
  // libstdc++ defines `__try` as `try`.
  if (cursor.sees("catch")) return finishTry(cursor, start, body);
  const isFinally = cursor.text.endsWith("finally");
  if (!/^_*(except|finally)$/.test(cursor.take().text)) fail();
  const filter = isFinally ? undefined : cursor.enter("(").whole(readExpression);
  const handler = readBlock(cursor);
  return { kind: "structuredTry", start, end: handler.end, parent: undefined, body, filter, handler };
}

export function startsMfcTry(cursor: Cursor): boolean {
  if (!cursor.sees("TRY") || cursor.peek().text === "(") return false;
  const rest = cursor.range(cursor.at, cursor.end);
  while (!rest.isDone && !mfcTryEnders.has(rest.text)) rest.skip();
  return !rest.isDone;
}

/** `TRY … CATCH(CFileException, e) … END_CATCH`. The macros bring braces of their own, so the user's are optional. */
export function readMfcTry(cursor: Cursor): Try {
  const { start } = cursor.take();
  const body = readUntilMfcMacro(cursor);
  const handlers: Handler[] = [];
  while (mfcHandlers.has(cursor.text)) {
    const macro = cursor.take();
    const parameter = cursor.enter("(").whole((inside) => readMfcParameter(inside, macro.text));
    const block = readUntilMfcMacro(cursor);
    handlers.push({
      kind: "handler",
      start: macro.start,
      end: block.end,
      parent: undefined,
      parameter,
      body: block,
      isFromMacro: true,
    });
  }
  const ender = cursor.take();
  if (handlers.length === 0) {
    // `END_TRY` catches and deletes any `CException`.
    const { start, end } = ender;
    const parameter = makeVariable(
      undefined,
      pointerTo(namedTypeOf(nameOf({ text: "CException", start, end }))),
      undefined,
      { start, end },
    );
    const block: Block = { kind: "block", start, end, parent: undefined, statements: [] };
    handlers.push({ kind: "handler", start, end, parent: undefined, parameter, body: block, isFromMacro: true });
  }
  cursor.accept(";");
  return { kind: "try", start, end: cursor.lastEnd, parent: undefined, body, handlers, isFunctionTry: false };
}

/** Projects keep their handlers in a macro, as in `try { … } CATCH_DEFAULT(log)`. It may catch and do anything. */
function finishTry(cursor: Cursor, start: number, body: Block): Try {
  const handlers = readHandlers(cursor);
  while (
    cursor.token.kind === "name" &&
    cursor.file.mayBeMacro(cursor.text) &&
    (handlers.length === 0 || /CATCH/i.test(cursor.text))
  ) {
    const { start, text } = cursor.take();
    if (cursor.sees("(")) cursor.skip();
    const statements: Statement[] = [macroUse(text, start, cursor.lastEnd)];
    if (cursor.sees("{")) statements.push(readBlock(cursor));
    const end = cursor.lastEnd;
    const block: Block = { kind: "block", start, end, parent: undefined, statements };
    handlers.push({
      kind: "handler",
      start,
      end,
      parent: undefined,
      parameter: undefined,
      body: block,
      isFromMacro: true,
    });
    handlers.push(...readHandlers(cursor));
  }
  if (handlers.length === 0 || cursor.sees("finally") || cursor.sees("__finally")) fail();
  return { kind: "try", start, end: cursor.lastEnd, parent: undefined, body, handlers, isFunctionTry: false };
}

function readUntilMfcMacro(cursor: Cursor): Block {
  const start = cursor.lastEnd;
  const statements: Statement[] = [];
  while (!mfcHandlers.has(cursor.text) && !mfcTryEnders.has(cursor.text)) statements.push(readStatement(cursor));
  if (statements.length === 1 && statements[0]!.kind === "block") return statements[0];
  return { kind: "block", start, end: cursor.lastEnd, parent: undefined, statements };
}

function readMfcParameter(inside: Cursor, macro: string): Variable {
  const { start } = inside.token;
  const catchesAll = macro.endsWith("_ALL");
  const type = catchesAll ? namedTypeOf(nameOf({ text: "CException", start, end: start })) : readType(inside);
  if (!catchesAll) inside.expect(",");
  return makeVariable(nameOf(inside.take()), pointerTo(type), undefined, inside.spanFrom(start));
}

function pointerTo(target: TypeSyntax): TypeSyntax {
  return {
    kind: "pointerType",
    start: target.start,
    end: target.end,
    parent: undefined,
    isConst: false,
    isVolatile: false,
    target,
  };
}
