/** A size as a constant plus multiples of quantities that are not known until the program runs, but are not negative. */
export interface Amount {
  constant: number;
  /** By a key that is the same wherever the same quantity is meant. */
  multiples: ReadonlyMap<string, number>;
}

export function exactly(constant: number): Amount {
  return { constant, multiples: new Map() };
}

export function quantity(key: string): Amount {
  return { constant: 0, multiples: new Map([[key, 1]]) };
}

export function plus(first: Amount, second: Amount | number): Amount {
  if (typeof second === "number") return { ...first, constant: first.constant + second };
  const multiples = new Map(first.multiples);
  for (const [key, factor] of second.multiples) {
    const sum = (multiples.get(key) ?? 0) + factor;
    if (sum === 0) multiples.delete(key);
    else multiples.set(key, sum);
  }
  return { constant: first.constant + second.constant, multiples };
}

function minus(first: Amount, second: Amount): Amount {
  return plus(first, times(second, -1));
}

export function times({ constant, multiples }: Amount, factor: number): Amount {
  if (factor === 0) return exactly(0);
  return { constant: constant * factor, multiples: new Map([...multiples].map(([key, each]) => [key, each * factor])) };
}

/** Undefined unless one of the two is a constant. */
export function product(first: Amount, second: Amount): Amount | undefined {
  if (asConstant(first) !== undefined) return times(second, first.constant);
  return asConstant(second) === undefined ? undefined : times(first, second.constant);
}

/** Undefined unless the divisor goes into every multiple. */
export function dividedBy(amount: Amount, divisor: number): Amount | undefined {
  if (divisor <= 0 || [...amount.multiples.values()].some((factor) => factor % divisor !== 0)) return undefined;
  return { ...times(amount, 1 / divisor), constant: Math.floor(amount.constant / divisor) };
}

/** The result of a binary operator, where that is an amount again. */
export function calculate(operator: string, left: Amount, right: Amount): Amount | undefined {
  if (operator === "+") return plus(left, right);
  if (operator === "-") return minus(left, right);
  if (operator === "*") return product(left, right);
  const constant = asConstant(right);
  if (constant === undefined) return undefined;
  if (operator === "<<") return times(left, 2 ** constant);
  if (operator === ">>") return dividedBy(left, 2 ** constant);
  return operator === "/" ? dividedBy(left, constant) : undefined;
}

export function asConstant(amount: Amount | undefined): number | undefined {
  return amount?.multiples.size === 0 ? amount.constant : undefined;
}

/** By how much the first exceeds the second, if that is always the same. */
export function excessOf(first: Amount | undefined, second: Amount | undefined): number | undefined {
  return first && second && asConstant(minus(first, second));
}

/** Whether the first is at least the second, whatever the quantities are. */
export function isAtLeast(first: Amount | undefined, second: Amount | undefined): boolean {
  if (!first || !second) return false;
  const { constant, multiples } = minus(first, second);
  return constant >= 0 && [...multiples.values()].every((factor) => factor > 0);
}
