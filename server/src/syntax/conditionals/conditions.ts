import type { Directive } from "../tree";

/** What an `#if` asks, as logic over questions that we cannot answer but can recognise when they return. */
export type Condition =
  | { kind: "constant"; value: boolean }
  | { kind: "atom"; key: string }
  | { kind: "not"; operand: Condition }
  | { kind: "and" | "or"; operands: Condition[] };

/** The answers given so far, by an atom's key. */
export type Assumptions = Map<string, boolean>;

/** A longer condition is one atom, which also bounds the recursion. */
const longestLogic = 200;

export function parseCondition({ name, tokens }: Directive): Condition {
  if (name === "else") return { kind: "constant", value: true };
  if (name.endsWith("ndef")) return { kind: "not", operand: isDefined(tokens[0]?.text) };
  if (name.endsWith("def")) return isDefined(tokens[0]?.text);
  const words = tokens.map((token) => token.text);
  return words.length > longestLogic ? { kind: "atom", key: words.join(" ") } : parseLogic(words);
}

/** Adds answers that give each condition its value. If it finds none, it changes nothing and returns false. */
export function assume(demands: [Condition, boolean][], assumptions: Assumptions): boolean {
  const added: string[] = [];
  if (demands.every(([condition, value]) => tryAssume(condition, value, assumptions, added))) return true;
  for (const key of added) assumptions.delete(key);
  return false;
}

/** Undefined if the answers so far leave it open. */
function evaluate(condition: Condition, assumptions: Assumptions): boolean | undefined {
  if (condition.kind === "constant") return condition.value;
  if (condition.kind === "atom") return assumptions.get(condition.key);
  if (condition.kind === "not") {
    const value = evaluate(condition.operand, assumptions);
    return value === undefined ? undefined : !value;
  }
  const deciding = condition.kind === "or";
  const values = condition.operands.map((operand) => evaluate(operand, assumptions));
  return values.includes(deciding) ? deciding : values.includes(undefined) ? undefined : !deciding;
}

function tryAssume(condition: Condition, value: boolean, assumptions: Assumptions, added: string[]): boolean {
  const known = evaluate(condition, assumptions);
  if (known !== undefined || condition.kind === "constant") return known === value;
  if (condition.kind === "not") return tryAssume(condition.operand, !value, assumptions, added);
  if (condition.kind === "atom") {
    assumptions.set(condition.key, value);
    added.push(condition.key);
    return true;
  }
  const holds = (operand: Condition): boolean => tryAssume(operand, value, assumptions, added);
  return (condition.kind === "and") === value ? condition.operands.every(holds) : condition.operands.some(holds);
}

function parseLogic(words: string[]): Condition {
  for (const kind of ["or", "and"] as const) {
    const parts = splitOutsideParentheses(words, kind === "or" ? "||" : "&&");
    if (parts.length === 1) continue;
    const condition: Condition = { kind, operands: parts.map(parseLogic) };
    const value = evaluate(condition, new Map());
    return value === undefined ? condition : { kind: "constant", value };
  }
  if (isParenthesized(words)) return parseLogic(words.slice(1, -1));
  if (words[0] === "!" && isOperand(words.slice(1))) {
    const operand = parseLogic(words.slice(1));
    return operand.kind === "constant" ? { kind: "constant", value: !operand.value } : { kind: "not", operand };
  }
  if (words[0] === "defined" && isOperand(words)) return isDefined(words[words.length === 2 ? 1 : 2]);
  if (words.length === 1 && (words[0] === "0" || words[0] === "1"))
    return { kind: "constant", value: words[0] === "1" };
  return { kind: "atom", key: words.join(" ") };
}

function isDefined(name: string | undefined): Condition {
  return { kind: "atom", key: `defined ${name}` };
}

function isOperand(words: string[]): boolean {
  if (words.length === 1 || (words.length === 2 && words[0] === "defined")) return true;
  return isParenthesized(words) || isParenthesized(words.slice(1));
}

function isParenthesized(words: string[]): boolean {
  let depth = 0;
  const closer = words.findIndex((word) => (depth += word === "(" ? 1 : word === ")" ? -1 : 0) === 0);
  return words[0] === "(" && closer === words.length - 1;
}

function splitOutsideParentheses(words: string[], separator: string): string[][] {
  const parts: string[][] = [[]];
  let depth = 0;
  for (const word of words) {
    depth += word === "(" ? 1 : word === ")" ? -1 : 0;
    if (word === separator && depth === 0) parts.push([]);
    else parts.at(-1)!.push(word);
  }
  return parts;
}
