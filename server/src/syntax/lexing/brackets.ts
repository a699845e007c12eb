import type { Lexeme } from "./lexemes";

/**
 * Sets the `width` of each opening bracket, and tells whether all braces found a partner.
 * Braces outrank the others, so that an unclosed parenthesis harms nothing outside its block.
 */
export function matchBrackets(tokens: Lexeme[]): boolean {
  const open: number[] = [];
  let openBraces = 0;
  let isBalanced = true;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (token.kind !== "punctuation") continue;
    const { text } = token;
    if (text === "(" || text === "[" || text === "{") {
      token.width = 0;
      open.push(index);
      if (text === "{") openBraces++;
    } else if (text === "}" && openBraces === 0) {
      isBalanced = false;
    } else if (text === ")" || text === "]" || text === "}") {
      const opener = text === ")" ? "(" : text === "]" ? "[" : "{";
      let depth = open.length - 1;
      while (depth >= 0 && tokens[open[depth]!]!.text !== opener && tokens[open[depth]!]!.text !== "{") depth--;
      if (depth < 0 || tokens[open[depth]!]!.text !== opener) continue;
      tokens[open[depth]!]!.width = index - open[depth]!;
      while (open.length > depth) open.pop();
      if (text === "}") openBraces--;
    }
  }
  return isBalanced && openBraces === 0;
}

/** The index of the bracket that closes the one at `index`, or -1. For use before `matchBrackets`. */
export function findCloser(tokens: Lexeme[], index: number): number {
  const opener = tokens[index]!.text;
  const closer = opener === "(" ? ")" : opener === "[" ? "]" : "}";
  for (let depth = 0; index < tokens.length; index++) {
    const { text } = tokens[index]!;
    if (text === opener) depth++;
    else if (text === closer && --depth === 0) return index;
  }
  return -1;
}
