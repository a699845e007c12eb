import type { Access, BaseSpecifier, ClassDeclaration, EnumDeclaration, Enumerator, Name } from "../tree";
import { type Cursor, fail } from "./cursor";
import { readAssignment } from "./expressions";
import { readMembers } from "./members";
import { nameEnd, nameOf, readName } from "./names";
import { readAttributeNames } from "./parameters";
import { readSpecifiers, type SpecifierPlace, type Specifiers } from "./specifiers";
import { otherType, readType } from "./types";
import { skipTrailingMacros } from "./variables";

const classEnders = new Set(["final", "sealed", "abstract"]);

/** The Windows headers define `interface` as `struct`, and other code uses it as a name. */
export function startsInterface(cursor: Cursor): boolean {
  return cursor.sees("interface") && cursor.peek().kind === "name";
}

/** At `class`, `struct`, `union` or `enum`: a definition, a forward declaration or a mere mention. */
export function readClassOrEnum(cursor: Cursor, specifiers: Specifiers, place: SpecifierPlace): void {
  const { at } = cursor;
  const { start, text } = cursor.take();
  const keyword = text === "interface" ? "struct" : (text as ClassDeclaration["keyword"] | "enum");
  const isScoped = keyword === "enum" && (cursor.accept("class") || cursor.accept("struct"));
  const markers = text === "interface" ? [text] : [];
  markers.push(...readAttributeNames(cursor));
  const canDeclare = place === "member" || place === "local";
  if (canDeclare) skipMacrosBeforeName(cursor, markers);

  const nameFrom = cursor.at;
  cursor.at = nameEnd(cursor, nameFrom, "type");
  const nameTo = cursor.at;
  specifiers.keyword = keyword;
  if (nameTo > nameFrom) specifiers.setType(nameFrom, nameTo);
  else specifiers.setType(at, at + 1);
  let isFinal = false;
  for (; isHeadEnder(cursor); cursor.take()) isFinal ||= !cursor.sees("abstract");

  if (!canDeclare && cursor.sees("{")) {
    // C allows `sizeof(struct { int a; })`. The tree has no place for that definition, so its type is unknown.
    cursor.skip();
    specifiers.setType(at, cursor.at);
    specifiers.isHidden = true;
    return;
  }
  const isDefinition = cursor.sees("{") || (cursor.sees(":") && canDeclare && cursor.peek().kind !== "number");
  if (!isDefinition && !(canDeclare && cursor.sees(";"))) return nameTo > nameFrom ? undefined : fail();
  const name = nameTo > nameFrom ? readName(cursor.range(nameFrom, nameTo), "type") : undefined;
  if (keyword === "enum") {
    specifiers.definition = readEnum(cursor, start, name, isScoped);
    return;
  }
  cursor.markersFrom(at, markers).push(...specifiers.markers);
  const node = readClass(cursor, start, keyword, name);
  node.isFinal = isFinal;
  node.isFriend = specifiers.has("friend");
  node.markers = markers;
  specifiers.definition = node;
}

function isHeadEnder(cursor: Cursor): boolean {
  const isWord =
    classEnders.has(cursor.text) ||
    (cursor.token.kind === "name" && /(^|_)(FINAL|SEALED)$|^[A-Z\d]+_(final|sealed)$/.test(cursor.text));
  return isWord && (cursor.peek().text === "{" || cursor.peek().text === ":" || classEnders.has(cursor.peek().text));
}

/** In `class SHOP_API Shelf {`, all names but the last are macros. In `struct stat info;` none is. */
function skipMacrosBeforeName(cursor: Cursor, markers: string[]): void {
  const probe = cursor.range(cursor.at, cursor.end);
  const starts: number[] = [];
  while (probe.token.kind === "name" && !(starts.length > 0 && isHeadEnder(probe))) {
    starts.push(probe.at);
    probe.at = nameEnd(probe, probe.at, "type");
    if (probe.sees("(") && cursor.file.mayBeMacro(probe.tokens[probe.at - 1]!.text)) probe.skip();
  }
  if (starts.length < 2) return;
  const opensBody = probe.sees("{") && probe.tokens[probe.at - 1]!.text !== ")" && !isBracedValue(probe);
  const hasBases = (probe.sees(":") && probe.peek().kind !== "number") || isHeadEnder(probe);
  const isForward =
    probe.sees(";") && cursor.tokens[cursor.at - 1]!.text === "class" && cursor.file.mayBeMacro(cursor.text);
  if (!(opensBody || isForward ? cursor.file.mayBeMacro(cursor.text) || opensBody : hasBases)) return;
  cursor.at = starts.pop()!;
  markers.push(...starts.map((index) => cursor.tokens[index]!.text));
}

/** `struct stat info{};` defines no class. */
function isBracedValue(braces: Cursor): boolean {
  const last = braces.tokens[braces.at + braces.token.width - 1]!.text;
  const isEnum = braces.tokens[braces.at - 3]?.text === "enum";
  return !isEnum && !";}:)".includes(last) && !braces.file.mayBeMacro(braces.tokens[braces.at - 2]!.text);
}

function readClass(
  cursor: Cursor,
  start: number,
  keyword: ClassDeclaration["keyword"],
  name: Name | undefined,
): ClassDeclaration {
  const access = keyword === "class" ? "private" : "public";
  const bases: BaseSpecifier[] = [];
  if (cursor.accept(":")) {
    do bases.push(readBase(cursor, access));
    while (cursor.accept(","));
  }
  const node: ClassDeclaration = {
    kind: "class",
    start,
    end: 0,
    parent: undefined,
    access: undefined,
    templateParameters: undefined,
    keyword,
    name,
    bases,
    members: [],
    braces: undefined,
    accessLabels: [],
    isFinal: false,
    isFriend: false,
    markers: [],
  };
  if (bases.length > 0 || !cursor.sees(";")) {
    const open = cursor.token.start;
    node.members = readMembers(
      cursor.enter("{"),
      { kind: "class", className: name?.text ?? "" },
      { access, labels: node.accessLabels },
    );
    node.braces = cursor.spanFrom(open);
  }
  node.end = cursor.lastEnd;
  return node;
}

export function isAccess(text: string): text is Access {
  return text === "public" || text === "protected" || text === "private";
}

function readBase(cursor: Cursor, access: Access): BaseSpecifier {
  const { start } = cursor.token;
  let isVirtual = false;
  for (let { text } = cursor; text === "virtual" || isAccess(text); { text } = cursor) {
    if (isAccess(text)) access = text;
    else isVirtual = true;
    cursor.take();
  }
  let type = readSpecifiers(cursor, "type").makeType() ?? fail();
  if (cursor.sees("(") || cursor.sees("...") || (cursor.token.kind === "name" && cursor.file.mayBeMacro(cursor.text))) {
    cursor.skip();
    if (cursor.sees("(")) cursor.skip();
    type = otherType(type.start, cursor.lastEnd, [type]);
  }
  return { kind: "base", start, end: cursor.lastEnd, parent: undefined, type, access, isVirtual };
}

function readEnum(cursor: Cursor, start: number, name: Name | undefined, isScoped: boolean): EnumDeclaration {
  const underlyingType = cursor.accept(":") ? readType(cursor) : undefined;
  const enumerators = cursor.sees(";") ? [] : readEnumerators(cursor.enter("{"));
  const end = cursor.lastEnd;
  // prettier-ignore
  return { kind: "enum", start, end, parent: undefined, access: undefined, templateParameters: undefined, name, isScoped, underlyingType, enumerators };
}

function readEnumerators(inside: Cursor): Enumerator[] {
  const enumerators: Enumerator[] = [];
  while (!inside.isDone) {
    readAttributeNames(inside);
    if (inside.accept(",")) continue;
    const name = inside.token.kind === "name" ? nameOf(inside.take()) : fail();
    // A macro that lists enumerators.
    if (inside.sees("(")) {
      inside.skip();
      continue;
    }
    skipTrailingMacros(inside, []);
    const value = inside.accept("=") ? readAssignment(inside) : undefined;
    enumerators.push({ kind: "enumerator", start: name.start, end: inside.lastEnd, parent: undefined, name, value });
  }
  return enumerators;
}
