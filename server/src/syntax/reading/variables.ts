import type { Span } from "../../text/span";
import type { Initializer, Name, TypeSyntax, Variable } from "../tree";
import type { Cursor } from "./cursor";

export function makeVariable(
  name: Name | undefined,
  type: TypeSyntax,
  initializer: Initializer | undefined,
  declarator: Span,
): Variable {
  return {
    kind: "variable",
    start: declarator.start,
    end: declarator.end,
    parent: undefined,
    access: undefined,
    templateParameters: undefined,
    name,
    type,
    initializer,
    declarator,
    sharesStatement: false,
    isBinding: false,
    isStatic: false,
    isExtern: false,
    isMutable: false,
    isConstexpr: false,
    markers: [],
  };
}

/** As in `int count GUARDED_BY(lock);`. */
export function skipTrailingMacros(cursor: Cursor, markers: string[]): void {
  while (cursor.sees("asm") || (cursor.token.kind === "name" && cursor.file.mayBeMacro(cursor.text))) {
    markers.push(cursor.take().text);
    if (cursor.sees("(")) cursor.skip();
  }
}
