import type {
  Binary,
  Call,
  Conditional,
  Expression,
  LiteralEncoding,
  Member,
  Name,
  NumberLiteral,
  StringLiteral,
  Unary,
} from "../syntax/tree";
import { enclosing } from "../syntax/walk";
import { chooseOverloads, constructedTypeOf, overloadsOf, returnTypeOf } from "./calls";
import { classAround } from "./classes";
import { constantOf } from "./constants";
import { isFromLibrary } from "./library";
import { findMember, lookUp } from "./lookup";
import { macroValueOf } from "./macros";
import { perDeclarations, perModel } from "./memo";
import type { Model } from "./model";
import { isField } from "./symbols";
import { typeOfVariable } from "./type-resolution";
import {
  builtin,
  decayed,
  elementOf,
  isSameType,
  isScalar,
  pointerTo,
  unknownType,
  unqualified,
  withConst,
  withoutReference,
  type Type,
} from "./types";

export const typeOfExpression = perDeclarations(unknownType, (model, expression: Expression): Type =>
  withoutReference(compute(model, expression)),
);

/** The object that `a.b` or `a->b` looks into, through smart pointers and iterators. */
export function objectTypeOf(model: Model, member: Member): Type {
  const type = model.typeOf(member.object);
  return member.isArrow ? pointeeOf(model, type) : type;
}

/** What `->` leads to. */
export function pointeeOf(model: Model, type: Type): Type {
  const pointer = type.kind === "class" ? resultOfMethod(model, type, "operator->", []) : type;
  return elementOf(pointer) ?? unknownType;
}

/** What `for (auto x : range)` yields. */
export function rangeElementOf(model: Model, range: Type): Type {
  return range.kind === "array" ? range.target : dereferenced(model, resultOfMethod(model, range, "begin", []));
}

function resultOfMethod(model: Model, object: Type, name: string, values: readonly Expression[]): Type {
  const overloads = chooseOverloads(model, findMember(model, object, name), values, object.isConst);
  return withoutReference(returnTypeOf(model, overloads));
}

function dereferenced(model: Model, type: Type): Type {
  return elementOf(type) ?? resultOfMethod(model, type, "operator*", []);
}

function compute(model: Model, expression: Expression): Type {
  switch (expression.kind) {
    case "name":
      return typeOfNamed(model, expression, enclosing(expression, "function")?.isConst ?? false);
    case "member":
      return typeOfNamed(model, expression.name, objectTypeOf(model, expression).isConst);
    case "this": {
      const owner = classAround(model, expression);
      return pointerTo(withConst(owner ?? unknownType, enclosing(expression, "function")?.isConst ?? false));
    }
    case "number":
      return typeOfNumber(expression);
    case "string":
      return typeOfString(expression);
    case "character":
      return builtin(characterTypes[expression.encoding]);
    case "boolean":
      return builtin("bool");
    case "null":
      return builtin("nullptr_t");
    case "sizeof":
      return builtin("size_t");
    case "call":
      return typeOfCall(model, expression);
    case "subscript": {
      const object = model.typeOf(expression.object);
      return elementOf(object) ?? resultOfMethod(model, object, "operator[]", [expression.index]);
    }
    case "unary":
      return typeOfUnary(model, expression);
    case "binary":
      return typeOfBinary(model, expression);
    case "assignment":
      return model.typeOf(expression.left);
    case "conditional":
      return typeOfConditional(model, expression);
    case "cast":
      return model.typeFrom(expression.type);
    case "new":
      return pointerTo(model.typeFrom(expression.type));
    case "braces":
      return expression.type ? model.typeFrom(expression.type) : unknownType;
    case "delete":
    case "throw":
      return builtin("void");
    case "lambda":
    case "otherExpression":
      return unknownType;
  }
}

const characterTypes: Record<LiteralEncoding, string> = {
  narrow: "char",
  utf8: "char",
  wide: "wchar_t",
  tchar: "TCHAR",
  utf16: "char16_t",
  utf32: "char32_t",
};

function typeOfString({ encoding, suffix }: StringLiteral): Type {
  if (suffix) return unknownType;
  return {
    kind: "array",
    ...unqualified,
    target: withConst(builtin(characterTypes[encoding]), true),
    length: undefined,
  };
}

function typeOfNumber({ isInteger, suffix, value }: NumberLiteral): Type {
  if (!isInteger) return suffix === "" ? builtin("double") : suffix === "f" ? builtin("float") : unknownType;
  const name = value > 0x7fffffff && suffix === "" ? undefined : integerSuffixes.get(suffix);
  return name ? builtin(name) : unknownType;
}

const integerSuffixes = new Map(
  Object.entries({
    "": "int",
    u: "unsigned int",
    l: "long",
    ul: "unsigned long",
    ll: "long long",
    ull: "unsigned long long",
  }),
);

function typeOfNamed(model: Model, name: Name, isObjectConst: boolean): Type {
  const found = lookUp(model, name);
  if (found.length === 0 && name.parent?.kind !== "member") return typeOfMacro(model, name.text);
  const [first, ...others] = found.map(({ declaration, bindings }): Type => {
    if (declaration.kind === "enumerator" && declaration.parent?.kind === "enum") {
      return { kind: "enum", ...unqualified, declaration: declaration.parent };
    }
    if (declaration.kind !== "variable") return unknownType;
    const type = typeOfVariable(model, declaration, bindings);
    return isObjectConst && isField(declaration) && !declaration.isMutable ? withConst(type, true) : type;
  });
  return first && others.every((other) => isSameType(first, other)) ? first : unknownType;
}

const typeOfMacro = perModel(unknownType, (model, name: string): Type => {
  const value = macroValueOf(model.macros, name);
  return value ? model.typeOf(value) : unknownType;
});

function typeOfCall(model: Model, call: Call): Type {
  const overloads = overloadsOf(model, call);
  if (overloads.length > 0) return returnTypeOf(model, overloads);
  const constructed = constructedTypeOf(model, call);
  if (constructed) return constructed;
  const callee = model.typeOf(call.callee);
  const target = elementOf(callee) ?? callee;
  return target.kind === "function" ? target.returnType : unknownType;
}

function typeOfUnary(model: Model, { operator, operand }: Unary): Type {
  if (operator === "!") return builtin("bool");
  const type = model.typeOf(operand);
  if (operator === "*") return dereferenced(model, type);
  if (operator !== "&") return operator === "++" || operator === "--" || isScalar(type) ? type : unknownType;
  const isOverloaded = findMember(model, type, "operator&").length > 0;
  return isOverloaded ? resultOfMethod(model, type, "operator&", []) : pointerTo(type);
}

const tests = new Set(["==", "!=", "<", ">", "<=", ">=", "&&", "||"]);

function typeOfBinary(model: Model, { operator, left, right }: Binary): Type {
  if (tests.has(operator)) return builtin("bool");
  if (operator === ",") return model.typeOf(right);
  const first = decayed(model.typeOf(left));
  const second = decayed(model.typeOf(right));
  if (first.kind === "class") {
    const result = resultOfMethod(model, first, `operator${operator}`, [right]);
    if (result.kind !== "unknown") return result;
  }
  // Strings are joined by free operators, which take the string on either side.
  const joined =
    operator === "+" ? [first, second].find((type) => type.kind === "class" && isString(model, type)) : undefined;
  if (joined) return joined;
  if (!isScalar(first) || !isScalar(second)) return unknownType;
  if (first.kind === "pointer") return second.kind === "pointer" ? builtin("ptrdiff_t") : first;
  if (second.kind === "pointer") return second;
  return arithmeticResult(first, second);
}

function isString(model: Model, type: Type): boolean {
  return ["c_str", "GetString"].some((name) =>
    findMember(model, type, name).some((it) => isFromLibrary(it.declaration)),
  );
}

/** The types that arithmetic widens to, narrowest first. */
const arithmeticRanks = [
  "int",
  "unsigned int",
  "long",
  "unsigned long",
  "ptrdiff_t",
  "size_t",
  "long long",
  "unsigned long long",
  "float",
  "double",
  "long double",
];

function arithmeticResult(...operands: Type[]): Type {
  const ranks = operands.map((type) => (type.kind === "builtin" ? arithmeticRanks.indexOf(type.name) : 0));
  return builtin(arithmeticRanks[Math.max(0, ...ranks)]!);
}

function typeOfConditional(model: Model, { whenTrue, whenFalse }: Conditional): Type {
  const first = model.typeOf(whenTrue);
  const second = model.typeOf(whenFalse);
  if (first.kind !== "array" && isSameType(first, second)) return first;
  if (isSameType(decayed(first), decayed(second))) return decayed(first);
  if (elementOf(first) && constantOf(model, whenFalse) === 0) return decayed(first);
  if (elementOf(second) && constantOf(model, whenTrue) === 0) return decayed(second);
  const [one, other] = [elementOf(first), elementOf(second)];
  return one && other && isSameType(withConst(one, true), withConst(other, true))
    ? pointerTo(withConst(one, true))
    : unknownType;
}
