import { extensionOf } from "../../text/paths";
import { closingParenthesis, expand, type Scope } from "./expansion";
import { isKnown, textOf, type Value } from "./value";

/** Undefined when only a build could tell. */
export type Truth = boolean | undefined;

export function both(first: Truth, second: Truth): Truth {
  return first === false || second === false ? false : first && second;
}

export function not(truth: Truth): Truth {
  return truth === undefined ? undefined : !truth;
}

/** Evaluates MSBuild's `Condition` attribute. One that cannot be parsed is undecided. */
export function holds(condition: string | undefined, scope: Scope): Truth {
  if (!condition) return true;
  let test = parsed.get(condition);
  if (!test) {
    if (parsed.size > mostParsedConditions) parsed.clear();
    parsed.set(condition, (test = parse(condition)));
  }
  return test(scope);
}

type Test = (scope: Scope) => Truth;

/** The same few conditions stand on almost every element of every project. */
const parsed = new Map<string, Test>();
const mostParsedConditions = 2000;

function parse(condition: string): Test {
  const tokens = tokenize(condition);
  if (!tokens?.length) return () => tokens && true;
  let position = 0;
  let isMalformed = false;

  const take = (token: string): boolean => tokens[position]?.toLowerCase() === token && ++position > 0;
  const close = <Result>(result: Result): Result => {
    isMalformed ||= !take(")");
    return result;
  };
  const operand = (): string => {
    isMalformed ||= position >= tokens.length;
    return (tokens[position++] ?? "").replace(/^'(.*)'$/s, "$1");
  };
  const disjunction = (): Test => {
    const first = conjunction();
    return take("or") ? negation(allOf(negation(first), negation(disjunction()))) : first;
  };
  const conjunction = (): Test => {
    const first = term();
    return take("and") ? allOf(first, conjunction()) : first;
  };
  const term = (): Test => {
    if (take("!")) return negation(term());
    if (take("(")) return close(disjunction());
    const left = operand();
    if (take("(")) {
      const argument = close(operand());
      return (scope) => call(left.toLowerCase(), expand(argument, scope), scope);
    }
    const operator = ["==", "!=", "<=", ">=", "<", ">"].find(take);
    const right = operator ? operand() : "true";
    return (scope) => compare(expand(left, scope), operator ?? "==", expand(right, scope));
  };

  const test = disjunction();
  return isMalformed || position < tokens.length ? () => undefined : test;
}

function negation(test: Test): Test {
  return (scope) => not(test(scope));
}

function allOf(first: Test, second: Test): Test {
  return (scope) => {
    const truth = first(scope);
    return truth !== false && both(truth, second(scope));
  };
}

/** Bounds the depth of recursion. */
const mostTokens = 1000;

function tokenize(condition: string): string[] | undefined {
  const text = condition.trim();
  const tokens: string[] = [];
  const simple = /\s*([=!<>]=|[!<>()]|[\w.+-]+|(?=['$%@]))/y;
  while (simple.lastIndex < text.length) {
    const match = simple.exec(text);
    if (!match || tokens.length > mostTokens) return undefined;
    const start = simple.lastIndex;
    const end = match[1] ? start : endOfOperand(text, start);
    if (end === undefined) return undefined;
    tokens.push(match[1] || text.slice(start, end));
    simple.lastIndex = end;
  }
  return tokens;
}

/** A reference inside a quoted string may hold quotes of its own. */
function endOfOperand(text: string, start: number): number | undefined {
  const isQuoted = text[start] === "'";
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === "(" && "$%@".includes(text[index - 1]!)) {
      index = closingParenthesis(text, index) ?? text.length;
      if (!isQuoted) return index + 1;
    } else if (text[index] === "'") return index + 1;
  }
  return undefined;
}

function call(name: string, argument: Value, { paths }: Scope): Truth {
  if (!isKnown(argument)) return undefined;
  if (name === "hastrailingslash") return /[\\/]$/.test(textOf(argument));
  if (name !== "exists") return undefined;
  if (textOf(argument) === "") return false;
  const path = paths.resolve(argument.text);
  if (!path) return undefined;
  if (paths.locate(path) || paths.isFolder(path)) return true;
  // Only the folders that hold code are known.
  return extensionOf(path) === "" ? undefined : false;
}

function compare(left: Value, operator: string, right: Value): Truth {
  if (!isKnown(left) || !isKnown(right)) return undefined;
  const [first, second] = [textOf(left).toLowerCase(), textOf(right).toLowerCase()];
  const difference = parseFloat(first) === Number(first) ? Number(first) - Number(second || NaN) : NaN;
  if (operator === "==" || operator === "!=") {
    const isEqual = first === second || difference === 0 || (truthOf(first) ?? 0) === (truthOf(second) ?? 1);
    return isEqual === (operator === "==");
  }
  if (Number.isNaN(difference)) return undefined;
  return difference === 0 ? operator.endsWith("=") : difference < 0 === operator.startsWith("<");
}

function truthOf(text: string): Truth {
  if (/^(true|on|yes)$/i.test(text)) return true;
  return /^(false|off|no)$/i.test(text) ? false : undefined;
}
