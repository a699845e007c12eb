import { builtinTypeWords, specifierWords, typeStarters } from "../lexing/keywords";
import { type Cursor, fail } from "./cursor";
import { isNestedDeclarator } from "./declarators";
import { nameEnd } from "./names";

const otherStarters = new Set(["using", "namespace", "static_assert"]);
const afterDeclaredName = new Set([";", "=", ",", "[", "(", "{"]);

/** Inside a function: whether a declaration is next, and not an expression. */
export function startsLocalDeclaration(cursor: Cursor, place: "statement" | "condition"): boolean {
  const { kind, text } = cursor.token;
  if (kind === "keyword") {
    if (builtinTypeWords.has(text) && cursor.peek().text === "(")
      return isNestedDeclarator(cursor, cursor.at + 1, true);
    if (builtinTypeWords.has(text) && cursor.peek().text === "{") return false;
    if (text === "typename" || text === "decltype") return isDeclaratorAt(cursor, dependentTypeEnd(cursor), place);
    return typeStarters.has(text) || specifierWords.has(text) || otherStarters.has(text);
  }
  if (kind !== "name" && text !== "::") return false;

  const end = nameEnd(cursor, cursor.at, "type");
  if (cursor.tokens[end - 1]!.text === "::") return false;
  if (cursor.tokens[end - 1]!.text === ">" && place === "condition") {
    // `a < b && c > d` and `a < b || c > *d` look like `T<U> d` up to the missing initializer.
    return hasInitializerAfterMarks(cursor, end);
  }
  return isDeclaratorAt(cursor, end, place) || hasHiddenType(cursor, end, place);
}

function dependentTypeEnd(cursor: Cursor): number {
  if (cursor.sees("typename")) return nameEnd(cursor, cursor.at + 1, "type");
  const end = cursor.after(cursor.at + 1);
  return cursor.tokenAt(end).text === "::" ? nameEnd(cursor, end, "type") : end;
}

/** After what may be a type. */
function isDeclaratorAt(cursor: Cursor, index: number, place: "statement" | "condition"): boolean {
  const { kind, text } = cursor.tokenAt(index);
  if (kind === "name" && assignsToElement(cursor, index)) fail();
  if (kind === "name") return place === "statement" || cursor.tokenAt(index + 1).text !== "(";
  if (kind === "keyword") return typeStarters.has(text) || specifierWords.has(text);
  if (text === "^" && place === "statement" && cursor.file.mayBeManaged) fail();
  if (text === "(") return place === "statement" && isPointerDeclarator(cursor, index);
  if (text !== "*" && text !== "&" && text !== "&&") return false;
  if (place === "condition") return hasInitializerAfterMarks(cursor, index);

  const name = afterMarks(cursor, index);
  if (cursor.tokenAt(name).text === "(") return isPointerDeclarator(cursor, name);
  const next = cursor.tokenAt(name + 1);
  if (cursor.tokenAt(name).kind !== "name") return false;
  // `ready && start();` has an effect, and `a * b(c);` has none.
  if (text === "&&")
    return next.text === "=" || next.text === "{" || cursor.file.isTypeName(cursor.tokens[index - 1]!.text);
  // Boost's archives are written `archive & field;`, and a reference needs an initializer.
  if (text === "&" && (next.text === ";" || next.text === "[")) return false;
  return next.kind === "name" || afterDeclaredName.has(next.text);
}

/** `EACH_ROW cells[row] = 0;` declares no array, which would take braces or a string: a macro hides a loop. */
function assignsToElement(cursor: Cursor, name: number): boolean {
  let end = name + 1;
  while (cursor.tokenAt(end).text === "[") end = cursor.after(end);
  if (end === name + 1 || cursor.tokenAt(end).text !== "=") return false;
  const { kind, text } = cursor.tokenAt(end + 1);
  return kind === "name" ? !cursor.file.mayBeMacro(text) : kind === "number" || text === "(" || text === "-";
}

function afterMarks(cursor: Cursor, index: number): number {
  while (["*", "&", "&&", "const", "volatile"].includes(cursor.tokenAt(index).text)) index++;
  return index;
}

function hasInitializerAfterMarks(cursor: Cursor, index: number): boolean {
  const name = afterMarks(cursor, index);
  return cursor.tokenAt(name).kind === "name" && ["=", "{"].includes(cursor.tokenAt(name + 1).text);
}

/** `BOOL (*handler)(int) = …;`, as against the call `lookup(*key)[0] = …;`. */
function isPointerDeclarator(cursor: Cursor, open: number): boolean {
  if (!isNestedDeclarator(cursor, open, true) || nameEnd(cursor, open + 1, "type") === cursor.after(open) - 1)
    return false;
  const suffix = cursor.after(open);
  const isInitialized = cursor.tokenAt(suffix).text === "(" && cursor.tokenAt(cursor.after(suffix)).text === "=";
  const previous = cursor.tokens[open - 1]!;
  return isInitialized || previous.kind !== "name" || cursor.file.isTypeName(previous.text);
}

/** `STACK_OF(X509)* chain = …;`. */
function hasHiddenType(cursor: Cursor, open: number, place: "statement" | "condition"): boolean {
  if (place === "condition" || open !== cursor.at + 1 || cursor.tokenAt(open).text !== "(") return false;
  const name = afterMarks(cursor, cursor.after(open));
  const next = cursor.tokenAt(name + 1);
  if (cursor.tokenAt(name).kind === "keyword") return typeStarters.has(cursor.tokenAt(name).text);
  return (
    cursor.tokenAt(name).kind === "name" &&
    (next.kind === "name" || afterDeclaredName.has(next.text)) &&
    cursor.file.mayBeMacro(cursor.text)
  );
}
