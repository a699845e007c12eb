import type { Lexeme } from "../lexing/lexemes";
import { parseShape, type Phrase } from "../parser";
import type { Expression, Name, TypeSyntax } from "../tree";
import { type Cursor, fail } from "./cursor";
import { readExpression } from "./expressions";
import { nameEnd, nameOf, readName, startsName } from "./names";
import { type Parameters, readParameters } from "./parameters";
import { otherType, readType } from "./types";

/**
 * `named` stops before a parenthesis right after the name, which may hold parameters or an initializer.
 * `pointers` is the `*` and `&` after `new` or `operator`.
 */
type DeclaratorPlace = "named" | "parameter" | "type" | "pointers";

export interface Declarator {
  name: Name | undefined;
  type: TypeSyntax;
}

/** One step from a type to the type that a declarator makes of it. */
type Step = { end: number } & (
  | { mark: "*" | "&" | "&&" | "::*"; isConst: boolean; isVolatile: boolean }
  | { mark: "["; size: Expression | undefined }
  | { mark: "("; parameters: Parameters; returnType: TypeSyntax | undefined }
);

/** The words that tree-sitter may get to parse, and the step that each of them stands for. */
class Shape {
  readonly words = ["extern", "int"];
  readonly steps: (Step | undefined)[] = [undefined, undefined];
  isGrouped = false;
  name: Name | undefined;
  packEnd: number | undefined;

  add(word: string, step?: Step): void {
    this.words.push(word);
    if (this.steps.push(step) > 200) fail();
  }
}

export function readDeclarator(cursor: Cursor, base: TypeSyntax, place: DeclaratorPlace): Declarator {
  if (cursor.isDone) return { name: undefined, type: base };
  if (cursor.token.kind === "name" && endsPlainDeclarator(cursor.peek().text, place)) {
    return { name: nameOf(cursor.take()), type: base };
  }
  const shape = new Shape();
  addDeclarator(cursor, shape, place, true);
  let type = shape.isGrouped ? applyGrouped(shape, base) : applyUngrouped(shape, base);
  if (shape.packEnd !== undefined) type = otherType(type.start, Math.max(type.end, shape.packEnd), [type]);
  return { name: shape.name, type };
}

function endsPlainDeclarator(next: string, place: DeclaratorPlace): boolean {
  if (place === "named") return next === ";" || next === "=" || next === "(" || next === ",";
  return place === "parameter" && (next === "," || next === "");
}

/** The marks before the name apply first, then the suffixes from the last to the first. */
function applyUngrouped({ words, steps }: Shape, type: TypeSyntax): TypeSyntax {
  const name = words.indexOf("a");
  for (let index = 2; index < name; index++) type = applyStep(steps[index]!, type);
  for (let index = steps.length - 1; index > name; index -= 2) type = applyStep(steps[index]!, type);
  return type;
}

/** With parentheses, tree-sitter works out how the pointers, arrays and parameter lists nest. */
function applyGrouped({ words, steps }: Shape, type: TypeSyntax): TypeSyntax {
  let phrase: Phrase | undefined = (parseShape(`${words.join(" ")} ;`) ?? fail()).children[2];
  for (; phrase && phrase.first < phrase.last; phrase = phrase.children[0]) {
    const step = steps[phrase.type === "pointer_declarator" ? phrase.first : phrase.last];
    if (step && phrase.type !== "parenthesized_declarator") type = applyStep(step, type);
  }
  return type;
}

/** At `(`: whether it groups a declarator, as in `(*handler)(int)`, and holds no parameters or arguments. */
export function isNestedDeclarator(cursor: Cursor, open: number, needsSuffix: boolean): boolean {
  const following = cursor.tokenAt(cursor.after(open)).text;
  const hasSuffix = following === "(" || following === "[";
  if (cursor.tokenAt(open).width < 2 || (needsSuffix && !hasSuffix)) return false;
  if (isMark(cursor.tokenAt(open + 1))) return true;
  const end = nameEnd(cursor, open + 1, "type");
  if (end === cursor.after(open) - 1) return following === "(";
  return end > open + 1 && isMark(cursor.tokenAt(end)) && (hasSuffix || cursor.tokenAt(end - 1).text === "::");
}

function addDeclarator(cursor: Cursor, shape: Shape, place: DeclaratorPlace, isOutermost: boolean): void {
  while (addMark(cursor, shape, place));
  if (place === "pointers") return shape.add("a");
  if (place !== "named" && cursor.accept("...")) shape.packEnd = cursor.lastEnd;

  if (cursor.sees("(") && (place === "named" || isNestedDeclarator(cursor, cursor.at, false))) {
    const inside = cursor.enter("(");
    const isOnlyName = nameEnd(inside, inside.at, "type") === inside.end;
    shape.isGrouped ||= !isOnlyName;
    if (!isOnlyName) shape.add("(");
    inside.whole(() => addDeclarator(inside, shape, place, false));
    if (!isOnlyName) shape.add(")");
    if (isOnlyName && place === "named" && isOutermost && cursor.sees("(")) return;
  } else {
    if (place !== "type" && (startsName(cursor.token) || cursor.sees("~"))) shape.name = readName(cursor, "type");
    shape.add("a");
    if (place === "named" && isOutermost && cursor.sees("(")) return;
  }
  while (addSuffix(cursor, shape));
}

function isMark({ text }: Lexeme): boolean {
  return text === "*" || text === "&" || text === "&&";
}

function addMark(cursor: Cursor, shape: Shape, place: DeclaratorPlace): boolean {
  let mark = cursor.text as "*" | "&" | "&&" | "::*";
  if (cursor.token.kind === "name" && place !== "pointers") {
    const end = nameEnd(cursor, cursor.at, "type");
    const next = cursor.tokenAt(end);
    if (next.text === "*" && cursor.tokenAt(end - 1).text === "::") {
      mark = "::*";
      cursor.at = end;
    } else {
      const isCallingConvention = end === cursor.at + 1 && isBeforeDeclarator(cursor, next, place);
      if (isCallingConvention) cursor.take();
      return isCallingConvention;
    }
  }
  if (!isMark(cursor.token)) return false;
  const step = { mark, end: cursor.take().end, isConst: false, isVolatile: false };
  while (cursor.sees("const") || cursor.sees("volatile"))
    step[cursor.take().text === "const" ? "isConst" : "isVolatile"] = true;
  shape.add("*", step);
  return true;
}

/** An unknown macro between the marks and the name, as in `char* MYAPI name()` and `(MYAPI *name)`. */
function isBeforeDeclarator(cursor: Cursor, next: Lexeme, place: DeclaratorPlace): boolean {
  if (isMark(next)) return cursor.tokens[cursor.at - 1]?.text === "(" || cursor.file.mayBeMacro(cursor.text);
  if (place === "type" || (next.kind !== "name" && next.text !== "operator")) return false;
  return (
    cursor.file.mayBeMacro(cursor.text) ||
    (!cursor.file.mayBeMacro(next.text) && cursor.text.includes("_") && !cursor.startsLine(cursor.at + 1))
  );
}

function addSuffix(cursor: Cursor, shape: Shape): boolean {
  if (cursor.sees("[")) {
    const inside = cursor.enter("[");
    while (inside.accept("static") || inside.accept("const"));
    const size = inside.isDone ? undefined : inside.whole(readExpression);
    shape.add("[");
    shape.add("]", { mark: "[", size, end: cursor.lastEnd });
    return true;
  }
  // After a parameter list or an array's size, parentheses are an initializer.
  if (!cursor.sees("(") || shape.steps.at(-1)?.mark === "(" || shape.steps.at(-1)?.mark === "[") return false;
  const parameters = cursor.enter("(").nested(readParameters);
  const end = cursor.lastEnd;
  while (["const", "volatile", "noexcept", "throw"].includes(cursor.text) || isMark(cursor.token)) {
    const { text } = cursor.take();
    if ((text === "noexcept" || text === "throw") && cursor.sees("(")) cursor.skip();
  }
  const returnType = cursor.accept("->") ? cursor.nested(readType) : undefined;
  shape.add("(");
  shape.add(")", { mark: "(", parameters, returnType, end });
  return true;
}

function applyStep(step: Step, target: TypeSyntax): TypeSyntax {
  const { start } = target;
  const end = Math.max(step.end, target.end);
  switch (step.mark) {
    case "*":
      return {
        kind: "pointerType",
        start,
        end,
        parent: undefined,
        isConst: step.isConst,
        isVolatile: step.isVolatile,
        target,
      };
    case "::*":
      return otherType(start, end, [target]);
    case "[":
      return {
        kind: "arrayType",
        start,
        end,
        parent: undefined,
        isConst: false,
        isVolatile: false,
        target,
        size: step.size,
      };
    case "(": {
      const { parameters, isVariadic } = step.parameters;
      const returnType = step.returnType ?? target;
      // prettier-ignore
      return { kind: "functionType", start, end: Math.max(end, returnType.end), parent: undefined, isConst: false, isVolatile: false, returnType, parameters, isVariadic };
    }
    default:
      return {
        kind: "referenceType",
        start,
        end,
        parent: undefined,
        isConst: false,
        isVolatile: false,
        target,
        isRvalue: step.mark === "&&",
      };
  }
}
