import { classKeys, type Language, reservedWords } from "./keywords";
import { Kind, type TokenTable } from "./tokens";

/** The names that a file uses where only a type can stand. */
export function findTypeNames(tokens: TokenTable, language: Language): Set<string> {
  const reserved = reservedWords[language];
  const isNameBySpelling = tokens.words.texts.map((word) => !reserved.has(word));
  const isName = (index: number): boolean =>
    tokens.kinds[index] === Kind.word && isNameBySpelling[tokens.spellings[index]!]!;
  const textAt = (index: number): string => (index >= 0 && index < tokens.count ? tokens.textAt(index) : "");

  const names = new Set<string>();
  let typedefDepth = -1;
  let depth = 0;
  for (let index = 0; index < tokens.count; index++) {
    if (!isName(index)) {
      depth += tokens.nestingAt(index);
      if (tokens.kinds[index] === Kind.word && textAt(index) === "typedef") typedefDepth = depth;
      else if (depth <= typedefDepth && textAt(index) === ";") typedefDepth = -1;
      continue;
    }
    const previous = textAt(index - 1);
    const next = textAt(index + 1);
    const isType =
      (index + 1 < tokens.count && isName(index + 1) && !isName(index - 1)) ||
      classKeys.has(previous) ||
      (previous === "typename" && next !== "::") ||
      (previous === "using" && next === "=") ||
      (depth === typedefDepth && (next === ";" || next === ",")) ||
      (typedefDepth >= 0 && previous === "*" && next === ")" && textAt(index + 2) === "(") ||
      ((next === "*" || next === "&") && isAfterDeclaratorMark(previous, textAt(index + 2)));
    if (isType) names.add(textAt(index));
  }
  return names;
}

function isAfterDeclaratorMark(beforeName: string, afterMark: string): boolean {
  return [")", ">", ","].includes(afterMark) || [";", "}", "const", "static"].includes(beforeName);
}
