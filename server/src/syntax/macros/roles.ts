import { matchBrackets } from "../lexing/brackets";
import { builtinTypeWords, classKeys, specifierWords, statementStarters, typeStarters } from "../lexing/keywords";
import type { Lexeme } from "../lexing/lexemes";

/** What a macro's replacement is to the grammar. */
export type Role =
  /** Nothing, or words such as `static` and `override`, perhaps around its arguments. */
  | "specifiers"
  | "type"
  /** One or more whole declarations. */
  | "declaration"
  /** The start of one declaration. */
  | "head"
  /** A piece without which the code around it does not parse: an unpaired brace, `try`, `new`. */
  | "fragment"
  /** It governs the statement after it, as `for (…)` does. */
  | "control"
  /** Statements that need no semicolon after them. */
  | "statement"
  | "expression";

const trailingWords = new Set(["const", "volatile", "override", "final", "sealed", "abstract", "noexcept", "typename"]);
const fragmentStarters = new Set(["try", "catch", "__try", "__except", "__finally", "else", "case", ":", ","]);
const fragmentEnders = new Set([":", "?", "&&", "||", "|", "+", "<<", "=", "->", "."]);
const declarationWords = new Set(["template", "namespace", "using", "operator", "public", "protected", "private"]);
const typePunctuation = new Set(["::", "<", ">", ",", "*", "&"]);

/** The tokens are the replacement, with the macros in it expanded. */
export function classify(tokens: Lexeme[], parameters: string[] | undefined): Role {
  if (!matchBrackets(tokens)) return "fragment";
  const outer = outsideBrackets(tokens);
  const texts = outer.map((token) => token.text);
  if (areSpecifiers(outer, parameters ?? [])) return "specifiers";

  const first = outer[0]!;
  const last = texts.at(-1)!;
  const isWhole = last === ";" || last === "{";
  if (first.text === "new" && !parameters && texts.every((text) => text === "new" || text === "(")) return "fragment";
  if (fragmentStarters.has(first.text) && !(isWhole && first.text.endsWith("try"))) return "fragment";
  if (fragmentEnders.has(last) && !texts.includes(";") && !declarationWords.has(first.text)) return "fragment";
  if (last === "try") return "fragment";
  if (texts.length === 1 && last === "(" && !parameters && isParameterList(tokens.slice(1, -1))) return "head";
  if (isControl(texts)) return "control";
  if (isType(outer)) return parameters && classKeys.has(first.text) && !texts.includes("*") ? "head" : "type";
  if (isDeclaration(outer)) return texts.includes(";") || texts.includes("{") ? "declaration" : "head";
  return isWhole ? "statement" : "expression";
}

/** A bracketed part counts as its opening bracket. */
function outsideBrackets(tokens: Lexeme[]): Lexeme[] {
  const outer: Lexeme[] = [];
  for (let index = 0; index < tokens.length; index += tokens[index]!.width + 1) outer.push(tokens[index]!);
  return outer;
}

function areSpecifiers(tokens: Lexeme[], parameters: string[]): boolean {
  const isTail = tokens[0]?.text === "=" && tokens.length === 2;
  if (isTail) return ["0", "delete", "default"].includes(tokens[1]!.text);
  return tokens.every(({ text, kind }, index) => {
    const previous = tokens[index - 1]?.text;
    if (text === "(") return previous === "noexcept" || previous === "throw";
    if (text === "throw") return tokens[index + 1]?.text === "(";
    if (kind === "string") return previous === "extern";
    return specifierWords.has(text) || trailingWords.has(text) || parameters.includes(text) || text === "__VA_ARGS__";
  });
}

function isControl(texts: string[]): boolean {
  if (texts.at(-1) === "else") return true;
  return texts.at(-1) === "(" && texts[0] !== "do" && ["if", "for", "while", "switch"].includes(texts.at(-2)!);
}

function isType(tokens: Lexeme[]): boolean {
  const count = (text: string): number => tokens.filter((token) => token.text === text).length;
  const isTemplate = count("<") > 0;
  if (count("<") !== count(">") || (!isTemplate && count(",") > 0)) return false;
  const fits = ({ kind, text }: Lexeme): boolean =>
    kind === "name" || typeStarters.has(text) || typePunctuation.has(text) || (isTemplate && kind === "number");
  const isTelling = ({ text }: Lexeme): boolean => typeStarters.has(text) || text === "::" || text === "<";
  return tokens.every(fits) && (tokens.some(isTelling) || tokens.at(-1)!.text === "*");
}

function isDeclaration(tokens: Lexeme[]): boolean {
  const [first, second] = tokens as [Lexeme, ...Lexeme[]];
  if (tokens.some(({ text }) => statementStarters.has(text) && text !== "default")) return false;
  if (builtinTypeWords.has(first.text) && second?.text === "(") return false;
  if (first.kind === "keyword") return isDeclarationWord(first.text);
  if (first.kind !== "name" && first.text !== "~" && first.text !== "::") return false;
  return tokens.some(
    (token, index) =>
      (token.text === "=" && ["delete", "default"].includes(tokens[index + 1]?.text ?? "")) ||
      (isDeclarationWord(token.text) && !builtinTypeWords.has(token.text)) ||
      (builtinTypeWords.has(token.text) && [";", ","].includes(tokens[index - 1]?.text ?? "")) ||
      (token.kind === "name" && tokens[index - 1]?.kind === "name"),
  );
}

function isParameterList(inside: Lexeme[]): boolean {
  return inside.length > 0 && isDeclaration(outsideBrackets(inside));
}

function isDeclarationWord(text: string): boolean {
  return typeStarters.has(text) || specifierWords.has(text) || declarationWords.has(text);
}
