import { isKnownTypeName } from "../../knowledge/macros-type-names";
import { builtinTypeWords, classKeys, specifierWords, typeStarters } from "../lexing/keywords";
import type { ClassDeclaration, EnumDeclaration, NamedType, TypeSyntax } from "../tree";
import { readClassOrEnum, startsInterface } from "./classes";
import { type Cursor, fail } from "./cursor";
import { isNestedDeclarator } from "./declarators";
import { nameEnd, readName } from "./names";
import { readTypeOrExpression } from "./operands";
import { builtinName, builtinType, namedTypeOf, otherType } from "./types";

/** `type` declares no name. `local` is inside a function, where no constructor can be declared. */
export type SpecifierPlace = "type" | "parameter" | "local" | "member";

/** What stands before the declarators of a declaration. */
export class Specifiers {
  /** `static`, `const`, `typedef` and their kin. */
  readonly words: string[] = [];
  /** The unknown macros among them. */
  readonly markers: string[] = [];
  readonly builtinWords: string[] = [];
  /** The tokens of the type; none for a constructor. */
  typeFrom = -1;
  typeTo = -1;
  /** A macro hides the type, or we cannot tell which of two names is the macro. */
  isHidden = false;
  keyword: NamedType["keyword"];
  definition: ClassDeclaration | EnumDeclaration | undefined;

  constructor(private readonly cursor: Cursor) {}

  get hasType(): boolean {
    return this.typeFrom >= 0;
  }

  has(word: string): boolean {
    return this.words.includes(word);
  }

  setType(from: number, to: number): void {
    this.typeFrom = from;
    this.typeTo = to;
  }

  /** Fresh nodes at each call, because each declarator owns its type. */
  makeType(): TypeSyntax | undefined {
    if (!this.hasType) return undefined;
    const type = this.makeUnqualified(this.cursor.range(this.typeFrom, this.typeTo));
    type.isConst = this.has("const");
    type.isVolatile = this.has("volatile");
    return type;
  }

  private makeUnqualified(tokens: Cursor): TypeSyntax {
    const { start, text } = tokens.token;
    const { end } = tokens.tokens[tokens.end - 1]!;
    if (this.builtinWords.length > 0) return builtinType(start, end, builtinName(this.builtinWords));
    if (this.isHidden) return otherType(start, end, []);
    if (text === "auto") return { kind: "autoType", start, end, parent: undefined, isConst: false, isVolatile: false };
    if (text === "decltype" && tokens.token.kind === "keyword") return readDecltype(tokens, start, end);

    const { keyword, definition } = this;
    const name = tokens.token.kind === "keyword" ? undefined : tokens.whole((inside) => readName(inside, "type"));
    if (name && !keyword) return namedTypeOf(name);
    return {
      kind: "namedType",
      start,
      end,
      parent: undefined,
      isConst: false,
      isVolatile: false,
      name,
      keyword,
      definition,
    };
  }
}

export function readSpecifiers(cursor: Cursor, place: SpecifierPlace): Specifiers {
  const specifiers = new Specifiers(cursor);
  for (;;) {
    const { kind, text } = cursor.token;
    if (kind === "keyword") {
      if (!takeKeyword(cursor, specifiers, place)) return specifiers;
    } else if (startsInterface(cursor) && !specifiers.hasType) {
      readClassOrEnum(cursor, specifiers, place);
    } else if ((kind !== "name" && text !== "::") || !takeName(cursor, specifiers, place)) {
      return specifiers;
    }
  }
}

function readDecltype(tokens: Cursor, start: number, end: number): TypeSyntax {
  tokens.take();
  if (tokens.peek().text === "auto") return otherType(start, end, []);
  const operand = tokens.nested(readTypeOrExpression);
  if (!tokens.isDone || !("parentheses" in operand)) return otherType(start, end, [operand]);
  return {
    kind: "decltypeType",
    start,
    end,
    parent: undefined,
    isConst: false,
    isVolatile: false,
    expression: operand,
  };
}

function takeKeyword(cursor: Cursor, specifiers: Specifiers, place: SpecifierPlace): boolean {
  const { text, at } = cursor;
  if (text === "const" || text === "volatile" || text === "typename" || specifierWords.has(text)) {
    specifiers.words.push(cursor.take().text);
    if (text === "extern" && cursor.token.kind === "string") cursor.take();
    if (text === "explicit" && cursor.sees("(")) cursor.skip();
    return true;
  }
  // After a forgotten semicolon, the next declaration starts here.
  if (!typeStarters.has(text) || specifiers.definition) return false;
  const isBuiltin = builtinTypeWords.has(text);
  if (isBuiltin && specifiers.builtinWords.length > 0) {
    specifiers.builtinWords.push(cursor.take().text);
    specifiers.typeTo = cursor.at;
    return true;
  }
  // Before `auto`, a name is a concept.
  if (specifiers.hasType && text !== "auto") demoteToMacro(cursor, specifiers, place);
  if (classKeys.has(text)) {
    readClassOrEnum(cursor, specifiers, place);
    return true;
  }
  cursor.take();
  if (isBuiltin) specifiers.builtinWords.push(text);
  if (text === "decltype") cursor.enter("(");
  if (text === "decltype" && cursor.sees("::")) cursor.at = nameEnd(cursor, cursor.at, "type");
  specifiers.setType(at, cursor.at);
  return true;
}

/** C++ has no declaration with two types, so what we took for the first was a macro, or C's old `auto`. */
function demoteToMacro(cursor: Cursor, specifiers: Specifiers, place: SpecifierPlace): void {
  const { kind, text } = cursor.tokens[specifiers.typeFrom]!;
  const isSingle = specifiers.typeTo === specifiers.typeFrom + 1 || specifiers.isHidden;
  if (text !== "auto" && (kind !== "name" || !isSingle || specifiers.keyword)) fail();
  if (place === "local" && text !== "auto" && macroLikeness(cursor, text) === 0) fail();
  specifiers.markers.push(text);
  specifiers.isHidden = false;
}

/** False at the name that is being declared. */
function takeName(cursor: Cursor, specifiers: Specifiers, place: SpecifierPlace): boolean {
  const { at, text } = cursor;
  const end = nameEnd(cursor, at, "type");
  if (cursor.tokens[end - 1]!.text === "::") return false;
  const isSingle = end === at + 1;
  if (isSingle && cursor.tokenAt(end).text === "(" && takeMacroCall(cursor, specifiers, place)) return true;
  if (!specifiers.hasType) {
    if (place === "member" && cursor.tokenAt(end).text === "(" && !isNestedDeclarator(cursor, end, true)) return false;
    specifiers.setType(at, (cursor.at = end));
    return true;
  }
  if (!isFollowedByDeclarator(cursor, end, place)) return false;

  const isTypeSingle = specifiers.typeTo === specifiers.typeFrom + 1 && !specifiers.keyword;
  const type = cursor.tokens[specifiers.typeFrom]!;
  const earlier = specifiers.isHidden
    ? 2
    : isTypeSingle && type.kind === "name"
      ? macroLikeness(cursor, type.text)
      : -1;
  const later = isSingle ? macroLikeness(cursor, text) : -1;
  if (earlier <= 0 && later <= 0) {
    // In `int count GUARDED_BY(lock)` this is the name. In `int av_cold start()` it is a macro after all.
    const next = cursor.tokenAt(end);
    const isBeforeMacro =
      next.kind === "name" && cursor.file.mayBeMacro(next.text) && cursor.tokenAt(end + 1).text !== "[";
    if (next.text !== "*" && (place !== "member" || earlier === later || isBeforeMacro)) return false;
  }
  if (later >= earlier) {
    specifiers.markers.push(text);
    specifiers.isHidden ||= later === earlier;
  } else {
    demoteToMacro(cursor, specifiers, place);
    specifiers.setType(at, end);
  }
  cursor.at = end;
  return true;
}

function isFollowedByDeclarator(cursor: Cursor, index: number, place: SpecifierPlace): boolean {
  const { kind, text } = cursor.tokenAt(index);
  if (text === "*" || text === "&" || text === "&&") return place !== "type" || macroLikeness(cursor, cursor.text) > 0;
  if (place === "type") return false;
  return (
    kind === "name" || text === "operator" || text === "const" || specifierWords.has(text) || builtinTypeWords.has(text)
  );
}

/** `DEPRECATED("…") int f()` has a decoration, and `API(int) f()` a type that a macro hides. */
function takeMacroCall(cursor: Cursor, specifiers: Specifiers, place: SpecifierPlace): boolean {
  const { at, text } = cursor;
  const after = cursor.after(at + 1);
  const next = cursor.tokenAt(after);
  const isBeforeMark = (next.text === "*" || next.text === "&") && place !== "type";
  const isBeforeWord =
    next.kind === "name" || next.text === "~" || (next.kind === "keyword" && startsDeclaration(cursor, after));
  // A function of old C has words after its parentheses too, and may be a macro in another build.
  const isMacro =
    (text.startsWith("__") || cursor.file.mayBeMacro(text)) && !(specifiers.hasType && /[a-z]/.test(text));
  if (!(isBeforeMark || isBeforeWord) || !isMacro || isFunctionTail(cursor, after)) return false;
  if (specifiers.hasType) specifiers.markers.push(text);
  else specifiers.setType(at, after);
  specifiers.isHidden ||= specifiers.typeFrom === at;
  cursor.at = after;
  return true;
}

function startsDeclaration(cursor: Cursor, index: number): boolean {
  const { text } = cursor.tokenAt(index);
  return typeStarters.has(text) || specifierWords.has(text) || text === "operator";
}

/** Whether only words stand between here and the end of a function's head, as after `GUID() const OVERRIDE`. */
function isFunctionTail(cursor: Cursor, index: number): boolean {
  for (; ; index++) {
    const { kind, text } = cursor.tokenAt(index);
    if ([";", "{", "=", ":", "->", "throw", "noexcept", "requires"].includes(text)) return true;
    const isTailWord = kind === "name" && (cursor.file.mayBeMacro(text) || text === "override" || text === "final");
    if (!isTailWord && text !== "const" && text !== "volatile" && text !== "&") return false;
  }
}

/** 0 for a name that looks like none, 1 for capitals, 2 for capitals that speak of linkage, 3 for a macro in sight. */
function macroLikeness({ file }: Cursor, name: string): number {
  if (isKnownTypeName(name)) return 0;
  if (file.macros.roleOf(name) === "specifiers") return 3;
  if (!file.mayBeMacro(name))
    return (name.startsWith("__") && !file.isTypeName(name)) ||
      /^((av|attribute)_|(far|near|huge|pascal|cdecl|local)$)/.test(name)
      ? 1
      : 0;
  return /API|CALL|EXPORT|IMPORT|EXTERN|DECL|INLINE|CONST|DEPRECATED|NODISCARD|ATTR|UNUSED|STATIC|DLL/.test(name)
    ? 2
    : 1;
}
