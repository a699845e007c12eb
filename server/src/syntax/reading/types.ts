import { typeStarters } from "../lexing/keywords";
import type { Lexeme } from "../lexing/lexemes";
import type { Expression, Name, NamedType, OtherType, TypeSyntax } from "../tree";
import { type Cursor, fail } from "./cursor";
import { readDeclarator } from "./declarators";
import { readSpecifiers } from "./specifiers";

export function startsType({ kind, text }: Lexeme): boolean {
  return kind === "name" || text === "::" || typeStarters.has(text);
}

/** A type with no name declared, as in a cast or a template argument. */
export function readType(cursor: Cursor): TypeSyntax {
  const base = readSpecifiers(cursor, "type").makeType() ?? fail();
  return readDeclarator(cursor, base, "type").type;
}

/** The type after `new` or `operator`, which takes no parentheses or brackets. */
export function readNewType(cursor: Cursor): TypeSyntax {
  const base = readSpecifiers(cursor, "type").makeType() ?? fail();
  return readDeclarator(cursor, base, "pointers").type;
}

export function namedTypeOf(name: Name): NamedType {
  const { start, end } = name;
  // prettier-ignore
  return { kind: "namedType", start, end, parent: undefined, isConst: false, isVolatile: false, name, keyword: undefined, definition: undefined };
}

export function otherType(start: number, end: number, operands: (TypeSyntax | Expression)[]): OtherType {
  return { kind: "otherType", start, end, parent: undefined, isConst: false, isVolatile: false, operands };
}

export function builtinType(start: number, end: number, name: string): TypeSyntax {
  return { kind: "builtinType", start, end, parent: undefined, isConst: false, isVolatile: false, name };
}

/** The one spelling of a type made of keywords in any order. */
export function builtinName(words: string[]): string {
  if (words.length === 1 && !words[0]!.startsWith("__") && !words[0]!.endsWith("signed")) return words[0]!;
  const has = (word: string): boolean => words.includes(word);
  const longs = words.filter((word) => word === "long").length;
  if (has("_Complex")) return words.join(" ");
  if (has("double")) return longs > 0 ? "long double" : "double";
  if (has("char") || has("__int8")) return has("unsigned") ? "unsigned char" : has("signed") ? "signed char" : "char";

  let size = has("__int128") ? "__int128" : "int";
  if (has("short") || has("__int16")) size = "short";
  else if (longs > 1 || has("__int64")) size = "long long";
  else if (longs === 1) size = "long";
  return has("unsigned") ? `unsigned ${size}` : size;
}
