import type { Declaration, Expression, Name, OtherDeclaration, TemplateParameter, TypeSyntax, Variable } from "../tree";
import { readInitializer } from "./arguments";
import { type Cursor, fail } from "./cursor";
import { readDeclarator } from "./declarators";
import { readAssignment } from "./expressions";
import { readFunction, readSpecialFunction, startsParameters } from "./functions";
import { nameOf, readName } from "./names";
import { readAttributeNames, readTemplateParameters } from "./parameters";
import { readSpecifiers, type Specifiers } from "./specifiers";
import { readType } from "./types";
import { makeVariable, skipTrailingMacros } from "./variables";

/** Where a declaration stands. In a class, `className` is its name, or empty if it has none. */
export interface Scope {
  kind: "namespace" | "class" | "block";
  className: string | undefined;
}

export const blockScope: Scope = { kind: "block", className: undefined };

/** Any declaration but a namespace, with its semicolon. */
export function readDeclaration(cursor: Cursor, scope: Scope): Declaration[] {
  const start = cursor.nextStart;
  const attributes = readAttributeNames(cursor);
  if (cursor.sees("extern") && cursor.peek().text === "template") cursor.take();
  let templateParameters: TemplateParameter[] | undefined;
  while (cursor.acceptKeyword("template")) {
    // With a parenthesis after it, `template` is a project's macro, and this is no explicit instantiation.
    if (!cursor.sees("<") && !cursor.sees("(")) return [skipOther(cursor, start)];
    templateParameters = [...(templateParameters ?? []), ...readTemplateParameters(cursor)];
    skipRequiresClause(cursor);
  }
  if (templateParameters && cursor.sees("concept")) return [skipOther(cursor, start)];

  const declarations = readAfterTemplate(cursor, scope);
  for (const declaration of declarations) {
    declaration.start = start;
    if ("markers" in declaration) declaration.markers.push(...attributes);
    // One parent for each node: of a class and a variable declared with it, the class is the template.
    if ("templateParameters" in declaration) declaration.templateParameters = templateParameters;
    templateParameters = undefined;
  }
  return declarations;
}

/** The declarators after the specifiers, up to the semicolon or to whatever ends them in a condition or a loop. */
export function readDeclarators(cursor: Cursor, scope: Scope): Declaration[] {
  const { at, nextStart } = cursor;
  const specifiers = readSpecifiers(cursor, scope.kind === "block" ? "local" : "member");
  const { definition } = specifiers;
  const declarations: Declaration[] = definition ? [definition] : [];
  if (definition && (cursor.isDone || cursor.sees(";") || cursor.token.kind === "keyword")) return declarations;
  if (cursor.sees(";") && specifiers.has("friend")) {
    return [otherDeclaration(nextStart, cursor.lastEnd, [specifiers.makeType() ?? fail()])];
  }
  cursor.markersFrom(at, specifiers.markers);

  const first = declarations.length;
  do declarations.push(...readOneDeclarator(cursor, specifiers, scope));
  while (!endsWithBody(declarations) && cursor.accept(","));
  for (const declaration of declarations) {
    declaration.start = nextStart;
    declaration.end = cursor.lastEnd;
    if (declaration.kind === "variable") declaration.sharesStatement = declarations.length > first + 1;
  }
  return declarations;
}

export function skipRequiresClause(cursor: Cursor): void {
  if (!cursor.accept("requires")) return;
  do {
    cursor.accept("!");
    if (cursor.accept("requires")) cursor.skipTo("{");
    if (cursor.token.kind === "name" || cursor.sees("::")) readName(cursor, "type");
    else cursor.skip();
    if (cursor.sees("(") && cursor.tokens[cursor.at - 1]!.text.startsWith("__")) cursor.skip();
  } while (cursor.accept("&&") || cursor.accept("||"));
}

function readAfterTemplate(cursor: Cursor, scope: Scope): Declaration[] {
  let declarations: Declaration[];
  if (cursor.acceptKeyword("using")) declarations = readUsing(cursor);
  else if (cursor.acceptKeyword("namespace")) declarations = [readNamespaceAlias(cursor)];
  else if (cursor.accept("static_assert"))
    declarations = [otherDeclaration(0, 0, cursor.enter("(").list(readAssignment))];
  else declarations = readDeclarators(cursor, scope);

  const last = declarations.at(-1)!;
  const isDefinition = (last.kind === "class" || last.kind === "enum") && cursor.tokens[cursor.at - 1]!.text === "}";
  if (isDefinition) cursor.accept(";");
  else if (!endsWithBody(declarations)) cursor.expect(";");
  for (const declaration of declarations) declaration.end = cursor.lastEnd;
  return declarations;
}

function endsWithBody(declarations: Declaration[]): boolean {
  const last = declarations[declarations.length - 1]!;
  return last.kind === "function" && last.bodySpan !== undefined;
}

function readOneDeclarator(cursor: Cursor, specifiers: Specifiers, scope: Scope): Declaration[] {
  const { at } = cursor;
  const { start } = cursor.token;
  const special = scope.kind === "block" ? undefined : readSpecialFunction(cursor, specifiers, scope);
  if (special) return [special];
  const base = specifiers.makeType() ?? fail();
  if (isImplicitInt(cursor, specifiers, base)) {
    cursor.at = specifiers.typeFrom;
    specifiers.builtinWords.push("int");
    return readOneDeclarator(cursor, specifiers, scope);
  }
  if (isBinding(cursor, base)) return readBindings(cursor, specifiers);

  const { name, type } = readDeclarator(cursor, base, "named");
  if (specifiers.has("typedef")) return [readAlias(cursor, name ?? fail(), type)];
  if (
    name &&
    (type.kind === "functionType" || (cursor.sees("(") && startsParameters(cursor, type, specifiers, scope)))
  ) {
    return [readFunction(cursor, { name, type, role: "ordinary", from: at }, specifiers)];
  }
  const markers = [...specifiers.markers];
  if (name) skipTrailingMacros(cursor, markers);
  const isBitField = scope.kind === "class" && cursor.accept(":");
  if (isBitField) readAssignment(cursor);
  else if (!name) fail();
  cursor.markersFrom(cursor.after(at), markers);

  const initializer = cursor.sees("=") || cursor.sees("(") || cursor.sees("{") ? readInitializer(cursor) : undefined;
  return [withSpecifiers(makeVariable(name, type, initializer, cursor.spanFrom(start)), specifiers, markers)];
}

/** Old C and old Visual C++ take `static count;` and `const size = 4;` for `int`. */
function isImplicitInt(cursor: Cursor, specifiers: Specifiers, base: TypeSyntax): boolean {
  const isLoneName = base.kind === "namedType" && !base.keyword && specifiers.typeFrom === cursor.at - 1;
  return isLoneName && specifiers.words.length > 0 && ["=", ";", ","].includes(cursor.text);
}

function isBinding(cursor: Cursor, base: TypeSyntax): boolean {
  return base.kind === "autoType" && (cursor.sees("[") || (cursor.text.startsWith("&") && cursor.peek().text === "["));
}

function readBindings(cursor: Cursor, specifiers: Specifiers): Variable[] {
  const { at } = cursor;
  cursor.skipTo("[");
  const open = cursor.at;
  const names = cursor.enter("[").list((inside) => (inside.token.kind === "name" ? nameOf(inside.take()) : fail()));
  const initializer = cursor.isDone || cursor.sees(":") ? undefined : readInitializer(cursor);
  if (names.length === 0) fail();
  return names.map((name, index) => {
    const { type } = readDeclarator(cursor.range(at, open), specifiers.makeType()!, "pointers");
    const variable = makeVariable(name, type, index === 0 ? initializer : undefined, {
      start: name.start,
      end: name.end,
    });
    variable.isBinding = true;
    return withSpecifiers(variable, specifiers, []);
  });
}

function withSpecifiers(variable: Variable, specifiers: Specifiers, markers: string[]): Variable {
  variable.markers = markers;
  if (specifiers.words.length === 0) return variable;
  variable.isStatic = specifiers.has("static") || specifiers.has("thread_local");
  variable.isExtern = specifiers.has("extern");
  variable.isMutable = specifiers.has("mutable");
  variable.isConstexpr = specifiers.has("constexpr");
  return variable;
}

function readAlias(cursor: Cursor, name: Name, type: TypeSyntax): Declaration {
  if (cursor.sees("(")) {
    // `typedef void Handler(int);`: what follows the name makes a function of what came before it.
    type = readDeclarator(cursor, type, "type").type;
  }
  skipTrailingMacros(cursor, []);
  return aliasOf(name, type);
}

function aliasOf(name: Name, type: TypeSyntax): Declaration {
  return {
    kind: "alias",
    start: 0,
    end: 0,
    parent: undefined,
    access: undefined,
    templateParameters: undefined,
    name,
    type,
  };
}

function readUsing(cursor: Cursor): Declaration[] {
  if (cursor.accept("namespace")) {
    return [{ kind: "usingNamespace", start: 0, end: 0, parent: undefined, name: readName(cursor, "type") }];
  }
  const declarations: Declaration[] = [];
  do {
    if (!cursor.accept("typename")) cursor.accept("enum");
    const name = readName(cursor, "type");
    if (name.text === "operator cast") readType(cursor);
    skipTrailingMacros(cursor, []);
    if (cursor.accept("=")) return [aliasOf(name, readType(cursor))];
    cursor.accept("...");
    declarations.push({
      kind: "using",
      start: 0,
      end: 0,
      parent: undefined,
      access: undefined,
      templateParameters: undefined,
      name,
    });
  } while (cursor.accept(","));
  return declarations;
}

function readNamespaceAlias(cursor: Cursor): Declaration {
  const name = readName(cursor, "type");
  cursor.expect("=");
  return { kind: "namespaceAlias", start: 0, end: 0, parent: undefined, name, target: readName(cursor, "type") };
}

function skipOther(cursor: Cursor, start: number): OtherDeclaration {
  cursor.skipTo(";");
  return otherDeclaration(start, cursor.expect(";").end, []);
}

export function otherDeclaration(start: number, end: number, operands: (Expression | TypeSyntax)[]): OtherDeclaration {
  return { kind: "otherDeclaration", start, end, parent: undefined, operands };
}
