import type { Body, Capture, Lambda, TypeSyntax } from "../tree";
import { readInitializer } from "./arguments";
import { type Cursor, fail } from "./cursor";
import { nameOf } from "./names";
import { readParameters, readTemplateParameters } from "./parameters";
import { readBlock } from "./statements";
import { readType } from "./types";
import { makeVariable } from "./variables";

export function readLambda(cursor: Cursor): Lambda {
  const { start } = cursor.token;
  const list = cursor.enter("[");
  const hasDefault = (list.sees("=") || list.sees("&")) && (list.peek().text === "," || list.peek().kind === "end");
  const defaultCapture = hasDefault ? (list.take().text as "=" | "&") : undefined;
  if (hasDefault) list.accept(",");
  const captures = list.list(readCapture);

  if (cursor.sees("<")) readTemplateParameters(cursor);
  const parameters = cursor.sees("(") ? readParameters(cursor.enter("(")).parameters : [];
  let returnType: TypeSyntax | undefined;
  while (!cursor.sees("{")) {
    if (cursor.accept("->")) returnType = readType(cursor);
    else if (cursor.isDone || cursor.sees(";") || cursor.sees(",")) fail();
    else cursor.skip();
  }
  const block = readBlock(cursor);
  const { end } = block;
  const body: Body = { kind: "body", start: block.start, end, parent: undefined, initializers: [], block };
  return {
    kind: "lambda",
    start,
    end,
    parent: undefined,
    parentheses: undefined,
    defaultCapture,
    captures,
    parameters,
    returnType,
    body,
  };
}

function readCapture(cursor: Cursor): Capture {
  const isCopy = cursor.accept("*");
  if (cursor.sees("this")) {
    const { start, end } = cursor.take();
    return { target: { kind: "this", start, end, parent: undefined, parentheses: undefined }, isByReference: !isCopy };
  }
  const isByReference = cursor.accept("&");
  cursor.accept("...");
  const name = cursor.token.kind === "name" ? nameOf(cursor.take()) : fail();
  cursor.accept("...");
  if (cursor.isDone || cursor.sees(",")) return { target: name, isByReference };

  const { start } = name;
  let type: TypeSyntax = { kind: "autoType", start, end: start, parent: undefined, isConst: false, isVolatile: false };
  if (isByReference) {
    type = {
      kind: "referenceType",
      start,
      end: start,
      parent: undefined,
      isConst: false,
      isVolatile: false,
      target: type,
      isRvalue: false,
    };
  }
  const initializer = readInitializer(cursor);
  return { target: makeVariable(name, type, initializer, cursor.spanFrom(start)), isByReference };
}
