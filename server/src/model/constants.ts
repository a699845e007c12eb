import { systemConstants } from "../knowledge/builtin-types";
import type { Enumerator, Expression, Name } from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import { expansionOf } from "./macros";
import { perModel } from "./memo";
import type { Model } from "./model";
import { isField, isParameter } from "./symbols";

/** The value of an integer constant expression, through `const` variables, enumerators and macros. */
export function constantOf(model: Model, expression: Expression): number | undefined {
  switch (expression.kind) {
    case "number":
      return expression.isInteger ? expression.value : undefined;
    case "character":
    case "boolean":
      return Number(expression.value);
    case "null":
      return 0;
    case "name":
    case "cast":
    case "unary":
    case "binary":
    case "conditional":
      return compute(model, expression);
    default:
      return undefined;
  }
}

const compute = perModel(undefined, (model, expression: Expression): number | undefined => {
  switch (expression.kind) {
    case "name":
      return valueOfName(model, expression);
    case "cast":
      return constantOf(model, expression.operand);
    case "unary": {
      const operand = constantOf(model, expression.operand);
      return operand === undefined ? undefined : unaryOperations[expression.operator]?.(operand);
    }
    case "binary": {
      const left = constantOf(model, expression.left);
      const right = left === undefined ? undefined : constantOf(model, expression.right);
      const result = right === undefined ? undefined : binaryOperations[expression.operator]?.(left!, right);
      return Number.isSafeInteger(result) ? result : undefined;
    }
    case "conditional": {
      const condition = constantOf(model, expression.condition);
      return condition === undefined
        ? undefined
        : constantOf(model, condition ? expression.whenTrue : expression.whenFalse);
    }
    default:
      return undefined;
  }
});

export const comparisons: Record<string, ((left: number, right: number) => boolean) | undefined> = {
  "==": (left, right) => left === right,
  "!=": (left, right) => left !== right,
  "<": (left, right) => left < right,
  ">": (left, right) => left > right,
  "<=": (left, right) => left <= right,
  ">=": (left, right) => left >= right,
};

const unaryOperations: Record<string, (operand: number) => number> = {
  "-": (operand) => 0 - operand,
  "+": (operand) => operand,
  "!": (operand) => Number(operand === 0),
  "~": (operand) => -operand - 1,
};

const binaryOperations: Record<string, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => Math.trunc(left / right),
  "%": (left, right) => left % right,
  "<<": (left, right) => left * 2 ** right,
  ">>": (left, right) => Math.floor(left / 2 ** right),
  "|": (left, right) => Number(BigInt(left) | BigInt(right)),
  "&": (left, right) => Number(BigInt(left) & BigInt(right)),
  "^": (left, right) => Number(BigInt(left) ^ BigInt(right)),
};

function valueOfName(model: Model, name: Name): number | undefined {
  const declarations = model.declarationsOf(name);
  if (declarations.length === 0) return name.parts.length === 1 ? valueOfMacro(model, name.text) : undefined;
  const [declaration] = declarations;
  if (declarations.length > 1) return undefined;
  if (declaration?.kind === "enumerator") return valueOfEnumerator(model, declaration);
  // A default argument or a member's initializer can be overridden.
  if (declaration?.kind !== "variable" || isParameter(declaration) || isField(declaration)) return undefined;
  const value = declaration.initializer?.arguments[0];
  const isFixed = declaration.isConstexpr || (declaration.type.isConst && declaration.type.kind !== "pointerType");
  return value && isFixed ? constantOf(model, value) : undefined;
}

function valueOfEnumerator(model: Model, enumerator: Enumerator): number | undefined {
  const siblings = enumerator.parent?.kind === "enum" ? enumerator.parent.enumerators : [];
  const index = siblings.indexOf(enumerator);
  const anchor = siblings.findLastIndex((each, at) => at <= index && each.value);
  const first = siblings[Math.max(anchor, 0)]!;
  const file = fileOf(enumerator);
  if (file.directives.some((directive) => first.start < directive.start && directive.start < enumerator.start))
    return undefined;
  const start = first.value ? constantOf(model, first.value) : 0;
  return start === undefined ? undefined : start + index - Math.max(anchor, 0);
}

const valueOfMacro = perModel(undefined, (model, name: string): number | undefined => {
  const definitions = model.macros(name);
  if (definitions.length === 0) return systemConstants.get(name);
  const values = definitions.map((definition) => {
    const value = definition.parameters ? undefined : expansionOf(definition);
    return value && constantOf(model, value);
  });
  return values.every((value) => value === values[0]) ? values[0] : undefined;
});
