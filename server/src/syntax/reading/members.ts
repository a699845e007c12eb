import { accessAfterMacro } from "../../knowledge/macros";
import type { Access, ClassDeclaration, Declaration, Namespace } from "../tree";
import { readAssembly } from "./assembly";
import { isAccess } from "./classes";
import type { Cursor } from "./cursor";
import { otherDeclaration, readDeclaration, type Scope } from "./declarations";
import { isNestedDeclarator } from "./declarators";
import { macroFunction, macroUse, readMacroMember } from "./macro-members";
import { nameEnd, nameOf, readName } from "./names";
import { giveUp, opaque } from "./recovery";

/** The access in force among a class's members. */
interface AccessState {
  access: Access;
  labels: ClassDeclaration["accessLabels"];
}

export const namespaceScope: Scope = { kind: "namespace", className: undefined };

/** All the declarations of a file, a namespace or a class. One that cannot be read becomes an `opaque`. */
export function readMembers(cursor: Cursor, scope: Scope, state?: AccessState): Declaration[] {
  const members: Declaration[] = [];
  const read = (): Declaration[] => readMember(cursor, scope, state);
  while (!cursor.isDone) {
    if (cursor.accept(";") || (state && readAccessLabel(cursor, state))) continue;
    const { at } = cursor;
    for (const member of cursor.recover(read) ?? [takeBackExpansion(cursor, at) ?? giveUp(cursor, at)]) {
      members.push(member);
      if (state && "access" in member) member.access ??= state.access;
      if (state && member.kind === "macroUse") state.access = accessAfterMacro.get(member.name) ?? state.access;
    }
  }
  return members;
}

function readAccessLabel(cursor: Cursor, state: AccessState): boolean {
  const { text, start, kind } = cursor.token;
  const access = text === "signals" ? "public" : text;
  // Qt writes `public slots:`.
  const length = cursor.peek().text === "slots" ? 2 : 1;
  if (!isAccess(access) || cursor.peek(length).text !== ":" || (kind === "name" && text !== "signals")) return false;
  cursor.at += length + 1;
  state.access = access;
  state.labels.push({ start, end: cursor.lastEnd, access });
  return true;
}

function readMember(cursor: Cursor, scope: Scope, state: AccessState | undefined): Declaration[] {
  const { kind, text, start } = cursor.token;
  const next = cursor.peek();
  if (isManagedType(cursor)) {
    while (!cursor.isDone && !cursor.sees(";") && !cursor.sees("{")) cursor.skip();
    cursor.skip();
    return [opaque(start, cursor.lastEnd, "managed")];
  }
  if (kind === "keyword") {
    if ((text === "namespace" && cursor.peek(2).text !== "=") || (text === "inline" && next.text === "namespace")) {
      return [readNamespace(cursor)];
    }
    if (text === "extern" && next.kind === "string" && cursor.peek(2).text === "{") {
      cursor.at += 2;
      return readMembers(cursor.enter("{"), scope);
    }
    if (text === "asm") return [readAssembly(cursor)];
  } else if (text === "__if_exists" || text === "__if_not_exists") {
    cursor.at = cursor.after(cursor.at + 1);
    return readMembers(cursor.enter("{"), scope, state);
  } else if (text === "[" && cursor.tokenAt(cursor.after(cursor.at)).text === ";") {
    // An attribute of ATL that stands alone, such as `[module(…)];`.
    cursor.skip();
    return [otherDeclaration(start, cursor.take().end, [])];
  } else if (text === "export" && next.kind !== "punctuation") {
    cursor.take();
    return cursor.nested(() => readMember(cursor, scope, state));
  } else if (text === "export" && next.text === "{") {
    cursor.take();
    return readMembers(cursor.enter("{"), scope);
  } else if (scope.kind === "namespace" && isModuleLine(cursor)) {
    cursor.skipTo(";");
    return [otherDeclaration(start, cursor.expect(";").end, [])];
  } else if (kind === "name") {
    const member = readAccessDeclaration(cursor, scope) ?? readMacroMember(cursor, scope);
    if (member) return [member];
  }
  // Visual C++ lets a constructor repeat its class's keyword.
  if ((text === "struct" || text === "class") && next.text === scope.className && cursor.peek(2).text === "(") {
    if (!isNestedDeclarator(cursor, cursor.at + 2, true)) cursor.take();
  }
  return readDeclaration(cursor, scope);
}

/** What a project's macro expands to is not the user's fault if we cannot read it: it is the macro's use again. */
function takeBackExpansion(cursor: Cursor, from: number): Declaration | undefined {
  const { index, start, end } = cursor.tokens[from]!;
  if (index >= 0) return undefined;
  const rest = cursor.range(from, cursor.end);
  while (!rest.isDone && rest.token.end <= end) rest.skip();
  if (rest.lastEnd > end) return undefined;

  const table = cursor.file.scan.tokens;
  const name = table.tokenAt(table.indexAt(start));
  let declaration: Declaration | undefined;
  if (rest.sees("{")) declaration = rest.recover(() => macroFunction(rest, nameOf(name), { start: name.end, end }));
  else if (rest.accept(";") || ";}".includes(rest.tokens[rest.at - 1]!.text))
    declaration = macroUse(name.text, start, rest.lastEnd);
  if (declaration) cursor.at = rest.at;
  return declaration;
}

/** `Base::member;`, the old way to write `using Base::member;`. */
function readAccessDeclaration(cursor: Cursor, scope: Scope): Declaration | undefined {
  if (scope.kind !== "class" || cursor.peek().text !== "::") return undefined;
  if (cursor.tokenAt(nameEnd(cursor, cursor.at, "type")).text !== ";") return undefined;
  const name = readName(cursor, "type");
  return {
    kind: "using",
    start: name.start,
    end: cursor.take().end,
    parent: undefined,
    access: undefined,
    templateParameters: undefined,
    name,
  };
}

function isModuleLine(cursor: Cursor): boolean {
  if (cursor.file.language === "c" || (!cursor.sees("module") && !cursor.sees("import"))) return false;
  const next = cursor.peek();
  return next.kind === "name"
    ? [";", ".", ":"].includes(cursor.peek(2).text)
    : next.kind === "string" || ";:<".includes(next.text);
}

function isManagedType(cursor: Cursor): boolean {
  let index = cursor.at;
  while (cursor.tokenAt(index).text === "[") index = cursor.after(index);
  const hasVisibility = isAccess(cursor.tokenAt(index).text) && cursor.tokenAt(index).kind === "keyword";
  if (hasVisibility) index++;
  const first = cursor.tokenAt(index).text;
  const second = cursor.tokenAt(index + 1).text;
  if (first === "__gc" || first === "__value" || (hasVisibility && (first === "enum" || first === "delegate")))
    return true;
  return (second === "class" || second === "struct") && (first === "ref" || first === "value" || first === "interface");
}

function readNamespace(cursor: Cursor): Namespace {
  const start = cursor.nextStart;
  const path: Pick<Namespace, "name" | "isInline">[] = [];
  let isInline = cursor.accept("inline");
  cursor.take();
  do {
    isInline ||= cursor.accept("inline");
    path.push({ name: cursor.token.kind === "name" ? nameOf(cursor.take()) : undefined, isInline });
    isInline = false;
  } while (cursor.accept("::"));
  while (cursor.token.kind === "name" || cursor.sees("(")) cursor.skip();

  let members = readMembers(cursor.enter("{"), namespaceScope);
  for (const { name, isInline } of path.reverse()) {
    members = [{ kind: "namespace", start, end: cursor.lastEnd, parent: undefined, name, isInline, members }];
  }
  return members[0] as Namespace;
}
