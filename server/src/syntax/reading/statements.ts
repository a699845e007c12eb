import type { Block, Condition, Declaration, Expression, If, Statement, Variable } from "../tree";
import { readAssembly } from "./assembly";
import { compact, type Cursor, fail } from "./cursor";
import { blockScope, readDeclaration, readDeclarators } from "./declarations";
import { readAssignment, readExpression } from "./expressions";
import { startsLocalDeclaration } from "./local-declarations";
import { otherExpression } from "./lower-expression";
import { readMacroStatement } from "./macro-statements";
import { readOperand } from "./operands";
import { giveUp } from "./recovery";
import { readStructuredTry, readTry } from "./try-statements";

export function readBlock(cursor: Cursor): Block {
  const { start } = cursor.token;
  const inside = cursor.enter("{");
  const statements: Statement[] = [];
  while (!inside.isDone) statements.push(readStatement(inside));
  return { kind: "block", start, end: cursor.lastEnd, parent: undefined, statements: compact(statements) };
}

/** One that cannot be read becomes an `opaque`. */
export function readStatement(cursor: Cursor): Statement {
  const { at } = cursor;
  return cursor.isDone ? fail() : (cursor.recover(readAnyStatement) ?? giveUp(cursor, at));
}

/** The statement that another governs. Labels before it go into a block with it. */
export function readGoverned(cursor: Cursor): Statement {
  const first = readStatement(cursor);
  if (first.kind !== "label" && first.kind !== "case") return first;
  const statements: Statement[] = [first];
  while (["label", "case"].includes(statements.at(-1)!.kind)) statements.push(readStatement(cursor));
  return { kind: "block", start: statements[0]!.start, end: cursor.lastEnd, parent: undefined, statements };
}

export function expressionStatement(expression: Expression, start: number, end: number): Statement {
  return { kind: "expressionStatement", start, end, parent: undefined, expression };
}

function readAnyStatement(cursor: Cursor): Statement {
  const { kind, text, start } = cursor.token;
  if (text === "{") return readBlock(cursor);
  if (kind === "name" && cursor.peek().text === ":") {
    cursor.at += 2;
    return { kind: "label", start, end: cursor.lastEnd, parent: undefined, name: text };
  }
  const special =
    kind === "keyword" ? readKeywordStatement(cursor) : kind === "name" ? readMacroStatement(cursor) : undefined;
  return special ?? readSimpleStatement(cursor);
}

/** A declaration, an expression or nothing, with its semicolon. */
function readSimpleStatement(cursor: Cursor): Statement {
  const { start } = cursor.token;
  if (cursor.accept(";")) return { kind: "emptyStatement", start, end: cursor.lastEnd, parent: undefined };
  if (startsLocalDeclaration(cursor, "statement")) {
    const declarations = readDeclaration(cursor, blockScope);
    return {
      kind: "declarationStatement",
      start: declarations[0]!.start,
      end: cursor.lastEnd,
      parent: undefined,
      declarations: compact(declarations),
    };
  }
  const expression = readExpression(cursor);
  return expressionStatement(expression, start, cursor.expect(";").end);
}

function readKeywordStatement(cursor: Cursor): Statement | undefined {
  const { text, start } = cursor.token;
  switch (text) {
    case "if":
      return readIfChain(cursor);
    case "for":
      return readFor(cursor);
    case "while": {
      const { condition } = readHead(cursor);
      const body = readGoverned(cursor);
      return { kind: "while", start, end: body.end, parent: undefined, condition, body };
    }
    case "switch": {
      const { setup, condition } = readHead(cursor);
      const body = readGoverned(cursor);
      return { kind: "switch", start, end: body.end, parent: undefined, setup, condition, body };
    }
    case "do": {
      cursor.take();
      const body = readGoverned(cursor);
      const { condition } = cursor.sees("while") ? readHead(cursor) : fail();
      cursor.accept(";");
      return condition.kind === "variable"
        ? fail()
        : { kind: "doWhile", start, end: cursor.lastEnd, parent: undefined, body, condition };
    }
    case "return":
    case "co_return": {
      cursor.take();
      const value = cursor.sees(";") ? undefined : readExpression(cursor);
      return { kind: "return", start, end: cursor.expect(";").end, parent: undefined, value };
    }
    case "case":
    case "default": {
      cursor.take();
      const value = text === "case" ? readCaseValue(cursor) : undefined;
      return { kind: "case", start, end: cursor.expect(":").end, parent: undefined, value };
    }
    case "break":
    case "continue":
    case "__leave":
      cursor.take();
      return { kind: text === "__leave" ? "leave" : text, start, end: cursor.expect(";").end, parent: undefined };
    case "goto": {
      cursor.take();
      const label = cursor.token.kind === "name" ? cursor.take().text : fail();
      return { kind: "goto", start, end: cursor.expect(";").end, parent: undefined, label };
    }
    case "try":
      return readTry(cursor);
    case "__try":
      return readStructuredTry(cursor);
    case "asm":
      return readAssembly(cursor);
    default:
      return undefined;
  }
}

/** GNU's `case 1 ... 5:` has no single value. */
function readCaseValue(cursor: Cursor): Expression {
  const value = readAssignment(cursor);
  if (cursor.tokens[cursor.at - 1]!.text !== "..." || cursor.sees(":")) return value;
  const last = readAssignment(cursor);
  return otherExpression(value.start, cursor.lastEnd, false, [value, last]);
}

/** A loop, because a chain of `else if` can be thousands long. */
function readIfChain(cursor: Cursor): If {
  const chain: If[] = [];
  for (;;) {
    const { start } = cursor.token;
    const isConstexpr = cursor.peek().text === "constexpr";
    const { setup, condition } = readHead(cursor);
    const whenTrue = readGoverned(cursor);
    const node: If = {
      kind: "if",
      start,
      end: 0,
      parent: undefined,
      setup,
      condition,
      whenTrue,
      whenFalse: undefined,
      isConstexpr,
    };
    if (chain.length > 0) chain.at(-1)!.whenFalse = node;
    chain.push(node);
    if (!cursor.accept("else")) break;
    if (cursor.sees("if")) continue;
    node.whenFalse = readGoverned(cursor);
    break;
  }
  for (const node of chain) node.end = cursor.lastEnd;
  return chain[0]!;
}

/** The keyword and what stands in the parentheses after it. */
function readHead(cursor: Cursor): { setup: Statement | undefined; condition: Condition } {
  cursor.take();
  cursor.accept("constexpr");
  const { start } = cursor.token;
  if (cursor.accept("consteval") || (cursor.accept("!") && cursor.expect("consteval"))) {
    return { setup: undefined, condition: otherExpression(start, cursor.lastEnd, false, []) };
  }
  if (cursor.token.kind === "name") {
    // In `if FAILED(hr)`, the macro brings the parentheses. In `if CONSTEXPR (x)` it does not, but reads alike.
    const end = cursor.peek().text === "(" ? cursor.after(cursor.at + 1) : cursor.at + 1;
    const condition = cursor.range(cursor.at, end).whole(end > cursor.at + 1 ? readExpression : readOperand);
    cursor.at = end;
    return { setup: undefined, condition };
  }
  const inside = cursor.enter("(");
  const setup = countSemicolons(inside) > 0 ? readSimpleStatement(inside) : undefined;
  return { setup, condition: inside.whole(readCondition) };
}

function readCondition(cursor: Cursor): Condition {
  if (!startsLocalDeclaration(cursor, "condition")) return readExpression(cursor);
  const [variable, ...others] = onlyVariables(readDeclarators(cursor, blockScope));
  return others.length === 0 && variable!.initializer ? variable! : fail();
}

function readFor(cursor: Cursor): Statement {
  const { start } = cursor.take();
  const isForEach = cursor.accept("each");
  cursor.accept("co_await");
  const inside = cursor.enter("(");
  const semicolons = countSemicolons(inside);
  const first = semicolons > 0 ? readSimpleStatement(inside) : undefined;
  const setup = first?.kind === "emptyStatement" ? undefined : first;
  if (semicolons < 2) {
    const { at } = inside;
    inside.skipTo(isForEach ? "in" : ":");
    const variables = onlyVariables(
      inside.range(at, inside.at).whole((declared) => readDeclarators(declared, blockScope)),
    );
    inside.take();
    const range = inside.whole(readExpression);
    const body = readGoverned(cursor);
    return { kind: "rangeFor", start, end: body.end, parent: undefined, setup, variables, range, body };
  }
  const condition = inside.sees(";") ? undefined : readCondition(inside);
  inside.expect(";");
  const step = inside.isDone ? undefined : inside.whole(readExpression);
  const body = readGoverned(cursor);
  return { kind: "for", start, end: body.end, parent: undefined, setup, condition, step, body };
}

function onlyVariables(declarations: Declaration[]): Variable[] {
  return declarations.map((declaration) => (declaration.kind === "variable" ? declaration : fail()));
}

function countSemicolons(inside: Cursor): number {
  let count = 0;
  for (let index = inside.at; index < inside.end; index = inside.after(index)) {
    if (inside.tokens[index]!.text === ";") count++;
  }
  return count;
}
