import { builtinTypeWords, typeStarters } from "../lexing/keywords";
import type { Cursor } from "./cursor";
import { nameEnd } from "./names";

/** They can follow a parenthesized operand as well as a cast. */
const ambiguousFollowers = new Set(["(", "*", "&", "-", "+"]);

/** At `(` where an operand is due: whether it opens a C-style cast. */
export function isCastAt(cursor: Cursor): boolean {
  const verdict = isTypeInParentheses(cursor);
  if (!verdict) return false;
  const after = cursor.after(cursor.at);
  const { kind, text, width } = cursor.tokenAt(after);
  if (kind === "end") return false;
  if (kind !== "punctuation" || text === "!" || text === "~" || text === "::") return true;
  if (text === "++" || text === "--") return cursor.tokenAt(after + 1).kind === "name" || verdict === "surely";
  if (verdict === "surely" || text === "{") return true;
  if (!ambiguousFollowers.has(text) || (text === "(" && width === 1)) return false;
  // In `(A)(B)x`, the second is a cast, so the first cannot be a callee.
  if (text === "(" && cursor.range(after, cursor.end).nested(isCastAt)) return true;
  return cursor.file.isTypeName(cursor.tokens[after - 2]!.text);
}

/** At `(`: whether it holds a type. `perhaps` is a lone name. */
export function isTypeInParentheses(cursor: Cursor): "surely" | "perhaps" | undefined {
  const close = cursor.at + cursor.token.width;
  const first = cursor.peek();
  if (close === cursor.at) return undefined;
  if (first.kind === "keyword") {
    if (!typeStarters.has(first.text)) return undefined;
    return isConversion(cursor, close) ? undefined : "surely";
  }
  if (first.kind !== "name" && first.text !== "::") return undefined;

  let index = nameEnd(cursor, cursor.at + 1, "expression");
  if (index === close) return cursor.tokens[close - 1]!.text === ">" ? "surely" : "perhaps";
  // With the stricter test, `vector<T> *` is no template, as `a < b > *c` is none.
  if (cursor.tokenAt(index).text === "<") index = nameEnd(cursor, cursor.at + 1, "type");
  if (index === close) return "surely";
  const last = cursor.tokens[close - 1]!.text;
  if (last === "*" || last === "&" || last === "&&" || last === "const" || last === "volatile") return "surely";
  return isAbstractDeclarator(cursor, index) ? "surely" : undefined;
}

/** `(int(x) + 1)`, as against `(int (*)(int))`. */
function isConversion(cursor: Cursor, close: number): boolean {
  let index = cursor.at + 1;
  const { text } = cursor.tokens[index]!;
  if (text === "decltype") index = nameEnd(cursor, cursor.after(index + 1), "type");
  else if (text === "typename") index = nameEnd(cursor, index + 1, "type");
  else while (builtinTypeWords.has(cursor.tokenAt(index).text)) index++;
  const next = cursor.tokenAt(index).text;
  return index < close && (next === "{" || (next === "(" && !isAbstractDeclarator(cursor, index)));
}

/** `(*)(int)`, `*(&)[3]`, `(C::*)()` or `[]`. */
function isAbstractDeclarator(cursor: Cursor, index: number): boolean {
  while (["*", "&", "const"].includes(cursor.tokenAt(index).text)) index++;
  const { text, width } = cursor.tokenAt(index);
  if (text === "[") return width === 1;
  return text === "(" && width > 1 && ["*", "&", "const"].includes(cursor.tokenAt(index + width - 1).text);
}
