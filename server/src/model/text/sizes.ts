import { arrayLengthMacros } from "../../knowledge/control-flow";
import { conversionFunctions, lengthFunctions, lengthMethods } from "../../knowledge/text-apis";
import type { Binary, Call, Expression, Name, Node, SizeOf } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, methodCallOf } from "../calls";
import { constantOf } from "../constants";
import { withoutCasts } from "../expressions";
import { writesReaching, type Write } from "../flow";
import { isPassedByValue, settingBefore } from "../last-setting";
import { macroValueOf } from "../macros";
import { perModel } from "../memo";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { isTypeSyntax, typeOfName } from "../type-resolution";
import { asClass, elementOf, noBindings, type Type } from "../types";
import { asConstant, calculate, exactly, quantity, times, type Amount } from "./amounts";
import { holderOf } from "./places";

/** A size, with what is known of where it came from. */
export interface Size extends Amount {
  /** The calls whose results it is made of, such as a size query. */
  calls: readonly Call[];
  /** The `sizeof`s of something wide that made it a count of bytes, and that no division has undone. */
  byteFactors: readonly SizeOf[];
}

/** The value of an integer expression. `TCHAR` counts as wide: where it is not, `sizeof` changes nothing. */
export const sizeOf: (model: Model, expression: Expression) => Size = perModel(
  sized(quantity("?")),
  (model, expression: Expression): Size =>
    compute(model, withoutCasts(expression)) ?? sized(quantity(`value of ${keyOf(withoutCasts(expression))}`)),
);

/** The length of the text that an expression holds, without its terminator. */
export function lengthOfText(model: Model, text: Expression): Amount {
  const holder = sourceOfText(model, text);
  if (holder.kind === "string" && holder.value !== undefined && isAscii(holder.value))
    return exactly(holder.value.length);
  return quantity(`length of ${keyOf(holder)}`);
}

/** The string object, array or literal behind a pointer, through locals that only point into it. */
export function sourceOfText(model: Model, text: Expression): Expression {
  let holder = holderOf(model, text);
  for (let hops = 0; hops < 8 && holder.kind === "name" && model.typeOf(holder).kind === "pointer"; hops++) {
    const variable = model.variableOf(holder);
    const isFixed = variable && !isParameter(variable) && model.declaredTypeOf(variable).isConst;
    const values = isFixed
      ? variable.initializer?.arguments
      : isAutomatic(variable)
        ? settingBefore(model, holder, holder)?.values
        : undefined;
    const next = values?.length === 1 ? holderOf(model, values[0]!) : undefined;
    if (!next || !["name", "member", "string"].includes(next.kind)) break;
    holder = next;
  }
  const expansion =
    holder.kind === "name" && !model.variableOf(holder) ? macroValueOf(model.macros, holder.text) : undefined;
  return expansion?.kind === "string" ? expansion : holder;
}

export function isAscii(text: string): boolean {
  return [...text].every((character) => character < "\x80");
}

/** The number of elements of an array, which may be unknown and yet the same wherever it is asked for. */
export function countOfArray(model: Model, array: Expression): Amount {
  const type = model.typeOf(array);
  if (type.kind === "array" && type.length !== undefined) return exactly(type.length);
  // `char narrow[sizeof wide / sizeof *wide]` is as long as its twin.
  const declared = model.variableOf(array)?.type;
  const size = declared?.kind === "arrayType" && fileOf(declared) === model.file.tree ? declared.size : undefined;
  const amount = size && type.kind === "array" ? sizeOf(model, size) : undefined;
  const count = asConstant(amount);
  if (count !== undefined) return exactly(count);
  // Arrays that share a constant from a header out of sight are of one length.
  return amount && size?.kind === "name" && isFixedCount(amount) ? amount : quantity(`count of ${keyOf(array)}`);
}

export function isFixedCount(amount: Amount): boolean {
  return [...amount.multiples.keys()].every((key) => key.startsWith("count of ") || key.startsWith("constant "));
}

const byteSizes = new Map(
  Object.entries({
    char: 1,
    "unsigned char": 1,
    "signed char": 1,
    wchar_t: 2,
    TCHAR: 2,
    char16_t: 2,
    "unsigned short": 2,
  }),
);

/** Windows' size of a character type. */
export function bytesOfElement(type: Type | undefined): number | undefined {
  return type?.kind === "builtin" ? byteSizes.get(type.name) : undefined;
}

/** A call of either conversion with capacity 0, which asks for the size. */
export function isSizeQuery(model: Model, call: Call): boolean {
  const capacity = call.arguments[5];
  const isConversion = conversionFunctions.some((name) => name === libraryCalleeOf(model, call));
  return isConversion && capacity !== undefined && constantOf(model, capacity) === 0;
}

export function resultOf(call: Call): Amount {
  return quantity(`result at ${call.start}`);
}

function sized({ constant, multiples }: Amount, ...parts: Partial<Size>[]): Size {
  return {
    constant,
    multiples,
    calls: parts.flatMap((part) => part.calls ?? []),
    byteFactors: parts.flatMap((part) => part.byteFactors ?? []),
  };
}

function keyOf(node: Node): string {
  const words = fileOf(node)
    .tokensIn(node)
    .map(({ text }) => text);
  return words.slice(words[0] === "this" ? 2 : 0).join(" ");
}

function compute(model: Model, expression: Expression): Size | undefined {
  const constant = constantOf(model, expression);
  if (constant !== undefined) return sized(exactly(constant));
  switch (expression.kind) {
    case "name":
      return sizeOfName(model, expression);
    case "member": {
      const [value] = settingBefore(model, expression, expression)?.values ?? [];
      return value && sizeOf(model, value);
    }
    case "sizeof":
      return sizeOfOperand(model, expression);
    case "binary":
      return sizeOfArithmetic(model, expression);
    case "assignment":
      return expression.operator === "=" ? sizeOf(model, expression.right) : undefined;
    case "conditional": {
      // In `size > 0 ? size - 1 : 0`, the zero only stands for a failure.
      const sizes = [expression.whenTrue, expression.whenFalse].filter((each) => constantOf(model, each) !== 0);
      const size = sizes.length === 1 ? sizeOf(model, sizes[0]!) : undefined;
      return size?.calls.length ? size : undefined;
    }
    case "call":
      return sizeOfCall(model, expression);
    default:
      return undefined;
  }
}

function sizeOfName(model: Model, name: Name): Size | undefined {
  const variable = model.variableOf(name);
  if (!variable) return sizeOfMacro(model, name);
  if (!isAutomatic(variable) || model.declaredTypeOf(variable).isConst) {
    const isFixed = !isParameter(variable) && model.declaredTypeOf(variable).isConst;
    const [value] = (isFixed ? variable.initializer?.arguments : settingBefore(model, name, name)?.values) ?? [];
    return value && sizeOf(model, value);
  }
  const writes = writesReaching(model, variable, name)?.filter(
    ({ node }) => node.kind !== "name" || !isPassedByValue(model, node),
  );
  if (!writes) return sized(quantity(`value at ${name.start}`));
  const sizes = writes.map((write) => sizeAfter(model, write));
  if (sizes.length === 1 && sizes[0]) return sizes[0];
  const calls = writes.flatMap(
    ({ node }, index) => sizes[index]?.calls ?? (node.parent?.parent?.kind === "call" ? node.parent.parent : []),
  );
  return sized(quantity(`${name.text} after ${writes.map(({ node }) => node.start).sort()}`), { calls });
}

function sizeOfMacro(model: Model, name: Name): Size {
  const value = macroValueOf(model.macros, name.text);
  if (value?.kind === "sizeof" || value?.kind === "binary")
    return { ...sizeOf(model, value), calls: [], byteFactors: [] };
  return sized(quantity(`${name.text === name.text.toUpperCase() ? "constant" : "value of"} ${keyOf(name)}`));
}

function sizeAfter(model: Model, { node, value }: Write): Size | undefined {
  if (value) return sizeOf(model, value);
  const { parent } = node;
  if (node.kind !== "name") return undefined;
  if (parent?.kind === "assignment")
    return combine(parent.operator.slice(0, -1), sizeOf(model, node), sizeOf(model, parent.right));
  if (parent?.kind !== "unary" || parent.operator === "&") return undefined;
  return combine(parent.operator[0]!, sizeOf(model, node), sized(exactly(1)));
}

function sizeOfArithmetic(model: Model, { operator, left, right }: Binary): Size | undefined {
  const whole = withoutCasts(left);
  const part = withoutCasts(right);
  if (operator === "/" && whole.kind === "sizeof" && part.kind === "sizeof" && !isTypeSyntax(whole.operand)) {
    // Where the array's type is unknown, this is still the idiom for its count.
    if (model.typeOf(whole.operand).kind === "unknown") return sized(countOfArray(model, whole.operand));
  }
  return combine(operator, sizeOf(model, left), sizeOf(model, right));
}

function combine(operator: string, left: Size, right: Size): Size | undefined {
  const amount = calculate(operator, left, right);
  if (!amount) {
    const key = JSON.stringify([operator, ...[left, right].map((each) => [each.constant, [...each.multiples]])]);
    return sized(quantity(key), { calls: [...left.calls, ...right.calls] });
  }
  return operator === "/" || operator === ">>" ? sized(amount, { calls: left.calls }) : sized(amount, left, right);
}

function sizeOfOperand(model: Model, node: SizeOf): Size | undefined {
  const { operand } = node;
  const named =
    operand.kind === "name" && !model.variableOf(operand) ? typeOfName(model, operand, noBindings) : undefined;
  const type = isTypeSyntax(operand) ? model.typeFrom(operand) : (named ?? model.typeOf(operand));
  const isWhole = type.kind === "array" || asClass(type, "std::array") !== undefined;
  const unit = bytesOfElement(isWhole ? (asClass(type, "std::array")?.arguments[0] ?? elementOf(type)) : type);
  if (unit === undefined) return undefined;
  const byteFactors = unit === 2 ? [node] : [];
  if (!isWhole) return sized(exactly(unit), { byteFactors });
  if (type.kind === "array" && type.length !== undefined) return sized(exactly(type.length * unit), { byteFactors });
  if (isTypeSyntax(operand) || named) return undefined;
  return sized(times(countOfContainer(model, operand, node) ?? countOfArray(model, operand), unit), { byteFactors });
}

function sizeOfCall(model: Model, call: Call): Size | undefined {
  const method = methodCallOf(call);
  if (method && lengthMethods.has(method.name) && call.arguments.length === 0) {
    return sized(countOfContainer(model, method.object, call) ?? lengthOfText(model, method.object));
  }
  const [first] = call.arguments;
  const name = calleeNameOf(call)?.text ?? "";
  if (first && call.arguments.length === 1) {
    if (countsElements(model, name)) return sized(countOfArray(model, first));
    if (lengthFunctions.has(libraryCalleeOf(model, call) ?? "")) return sized(lengthOfText(model, first));
    // `int(n)`, `DWORD(n)` and `narrow_cast<int>(n)` are casts.
    if (name.endsWith("_cast") || name === "narrow" || constructedTypeOf(model, call)) return sizeOf(model, first);
  }
  return sized(resultOf(call), { calls: [call] });
}

/** `_countof`, `std::size`, or a project's macro that divides one `sizeof` by another. */
function countsElements(model: Model, name: string): boolean {
  const isCount = (word: string): boolean => arrayLengthMacros.has(word);
  const macros = model.macros(name);
  if (macros.length === 0) return isCount(name) || name === "size" || name === "ARRAY_SIZE";
  return macros.some(
    ({ replacement }) => replacement.some(isCount) || (replacement.includes("sizeof") && replacement.includes("/")),
  );
}

/** The size that a `vector` or a standard string was last given as a number. */
export function countOfContainer(model: Model, container: Expression, at: Node): Size | undefined {
  const type = model.typeOf(container);
  const fixed = asClass(type, "std::array")?.arguments[1];
  if (fixed?.kind === "constant" && fixed.value !== undefined) return sized(exactly(fixed.value));
  const count = countArgumentOf(model, container, at);
  return count && sizeOf(model, count);
}

export function countArgumentOf(model: Model, container: Expression, at: Node): Expression | undefined {
  if (!asClass(model.typeOf(container), "std::vector", "std::basic_string")) return undefined;
  const setting = settingBefore(model, container, at);
  const [count] = setting?.isCall ? setting.values : [];
  if (!count || methodCallOf(setting?.node)?.name === "resize") return count;
  // A constructor also takes text or iterators first. In `unknown * 2`, the right side shows a number.
  const isUnknownSum = count.kind === "binary" && model.typeOf(count).kind === "unknown";
  return model.typeOf(isUnknownSum ? count.right : count).kind === "builtin" ? count : undefined;
}
