import type { TemplateParameter, TypeSyntax, Variable } from "../tree";
import { readInitializer } from "./arguments";
import { compact, type Cursor, fail } from "./cursor";
import { readDeclarator } from "./declarators";
import { closingAngle, nameOf, readHiddenArgument, readTemplateArgument } from "./names";
import { readSpecifiers } from "./specifiers";
import { makeVariable, skipTrailingMacros } from "./variables";

export interface Parameters {
  parameters: Variable[];
  isVariadic: boolean;
}

/** The inside of a parameter list. */
export function readParameters(inside: Cursor): Parameters {
  const parameters: Variable[] = [];
  // COM's headers write `(THIS)` for none.
  if (inside.end === inside.at + 1 && ["void", "VOID", "THIS"].includes(inside.text)) inside.take();
  const isVariadic = inside.end > inside.at && inside.tokens[inside.end - 1]!.text === "...";
  while (!inside.isDone && !inside.sees("...")) {
    parameters.push(readParameter(inside));
    if (!inside.isDone && !inside.sees("...")) inside.expect(",");
  }
  const hasEllipsis = inside.accept("...");
  return inside.isDone ? { parameters: compact(parameters), isVariadic: hasEllipsis && isVariadic } : fail();
}

export function readParameter(cursor: Cursor): Variable {
  const { at, nextStart } = cursor;
  // Attributed ATL: `[in]`, `[out, retval]`.
  const markers = readAttributeNames(cursor);
  const specifiers = readSpecifiers(cursor, "parameter");
  const declaratorStart = cursor.isDone ? undefined : cursor.token.start;
  let { name, type } = readDeclarator(cursor, specifiers.makeType() ?? fail(), "parameter");
  // `int WXUNUSED(count)` only hides a name, though it reads as a parameter of function type.
  if (type.kind === "functionType" && /^[A-Z_]*(UNUSED|NOT_?USED|IGNORE)[A-Z_]*$/.test(name?.text ?? ""))
    [name, type] = [undefined, type.returnType];
  skipTrailingMacros(cursor, specifiers.markers);
  if (specifiers.markers.length > 0) markers.push(...specifiers.markers);
  cursor.markersFrom(at, markers);
  const initializer = cursor.sees("=") ? readInitializer(cursor) : undefined;

  const variable = makeVariable(name, type, initializer, cursor.spanFrom(nextStart));
  variable.declarator.start = Math.min(declaratorStart ?? variable.end, variable.end);
  variable.markers = markers;
  return variable;
}

/** At the `[` of attributed ATL or of IDL. */
export function readAttributeNames(cursor: Cursor): string[] {
  const names: string[] = [];
  while (cursor.sees("[")) {
    for (const inside = cursor.enter("["); !inside.isDone; inside.skip()) {
      if (inside.token.kind === "name") names.push(inside.text);
    }
  }
  return names;
}

/** At `<`. */
export function readTemplateParameters(cursor: Cursor): TemplateParameter[] {
  const close = cursor.sees("<") ? closingAngle(cursor, cursor.at, "type") : -1;
  const inside = close < 0 ? fail() : cursor.range(cursor.at + 1, close);
  cursor.at = close + 1;
  return inside.list(() => inside.attempt(readTemplateParameter) ?? readHiddenTemplateParameter(inside));
}

/** As in `template <class T, ENABLE_IF(!is_void<T>::value)>`. */
function readHiddenTemplateParameter(cursor: Cursor): TemplateParameter {
  const valueType = readHiddenArgument(cursor);
  const { start, end } = valueType;
  return {
    kind: "templateParameter",
    start,
    end,
    parent: undefined,
    name: undefined,
    valueType,
    defaultArgument: undefined,
    isPack: false,
  };
}

function readTemplateParameter(cursor: Cursor): TemplateParameter {
  const { start } = cursor.token;
  if (cursor.accept("template")) readTemplateParameters(cursor);
  let name: TemplateParameter["name"];
  let valueType: TypeSyntax | undefined;
  let isPack: boolean;
  if (isTypeParameter(cursor)) {
    cursor.take();
    isPack = cursor.accept("...");
    if (cursor.token.kind === "name") name = nameOf(cursor.take());
  } else {
    const base = readSpecifiers(cursor, "parameter").makeType() ?? fail();
    ({ name, type: valueType } = readDeclarator(cursor, base, "parameter"));
    isPack = cursor.tokens[cursor.at - (name ? 2 : 1)]!.text === "...";
  }
  const defaultArgument = cursor.accept("=") ? readTemplateArgument(cursor) : undefined;
  if (!cursor.isDone && !cursor.sees(",")) fail();
  return {
    kind: "templateParameter",
    start,
    end: cursor.lastEnd,
    parent: undefined,
    name,
    valueType,
    defaultArgument,
    isPack,
  };
}

/** `typename T::size_type n` is a value. */
function isTypeParameter(cursor: Cursor): boolean {
  if (!cursor.sees("class") && !cursor.sees("typename")) return false;
  return cursor.peek().kind !== "name" ? cursor.peek().text !== "::" : ["", ",", "="].includes(cursor.peek(2).text);
}
