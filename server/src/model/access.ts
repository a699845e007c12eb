import { arrayLengthMacros, readingMacros } from "../knowledge/control-flow";
import type { Body, Call, Expression, Initializer, Member, Name, Node, Variable } from "../syntax/tree";
import { enclosing, fileOf, walk } from "../syntax/walk";
import {
  constructedTypeOf,
  constructorsFor,
  libraryCalleeOf,
  overloadsOf,
  parameterTypesOf,
  type Overload,
} from "./calls";
import { findMember } from "./lookup";
import { expandsToWord } from "./macros";
import { perModel, perObject } from "./memo";
import type { Model } from "./model";
import { append } from "./multimap";
import { isDeclaringName } from "./symbols";
import { typeOfName } from "./type-resolution";
import { isScalar, noBindings, unknownType, withoutReference, type Type } from "./types";

/**
 * What the code around an expression does to the object that it names. For a pointer, that is the pointer itself.
 * - `read`: leaves it as it is.
 * - `assign`: gives it a new value with `=`.
 * - `modify`: changes it or a part of it.
 * - `lend`: lets a callee or a macro change it, as far as can be told.
 * - `alias`: keeps a writable pointer or reference to it, so it may change at any time.
 */
export type Access = "read" | "assign" | "modify" | "lend" | "alias";

export const accessOf = perModel("alias", (model, expression: Expression): Access => {
  const { parent } = expression;
  const asPart = (whole: Expression): Access =>
    accessOf(model, whole) === "assign" ? "modify" : accessOf(model, whole);
  const type = (): Type => model.typeOf(expression);
  switch (parent?.kind) {
    case "member":
      if (parent.name === expression) return accessOf(model, parent);
      if (parent.isArrow) return type().kind === "array" ? asPart(parent) : "read";
      return parent.parent?.kind === "call" && parent.parent.callee === parent
        ? accessByMethod(model, parent)
        : asPart(parent);
    case "assignment":
      if (parent.left === expression) return parent.operator === "=" ? "assign" : "modify";
      break;
    case "subscript":
      if (parent.index === expression || type().kind === "pointer") return "read";
      // A map's `[]` inserts.
      return findMember(model, type(), "mapped_type").length > 0 ? "modify" : asPart(parent);
    case "unary":
      if (parent.operator === "++" || parent.operator === "--") return "modify";
      if (parent.operator === "&") return accessThroughPointer(model, parent);
      if (parent.operator === "*" && type().kind === "array") return asPart(parent);
      return "read";
    case "binary":
      if (parent.operator === "," && parent.right === expression) return accessOf(model, parent);
      if (parent.operator === ".*") return "lend";
      if (parent.operator === ">>" || parent.operator === "<<")
        return accessByShift(model, parent.left, parent.operator, expression);
      break;
    case "conditional":
      return parent.condition === expression ? "read" : asPart(parent);
    case "cast":
      if (parent.type.kind === "referenceType") return asPart(parent);
      break;
    case "rangeFor":
      return parent.variables.some((each) => isWritableReference(model.typeFrom(each.type))) ? "modify" : "read";
    case "lambda":
      return "read"; // What the lambda does with it shows at the uses inside.
    case "sizeof":
    case "decltypeType":
      return "read";
    case "otherExpression":
      return parent.isEvaluated ? "lend" : "read";
  }
  if (type().kind === "array") return accessThroughPointer(model, expression);
  const destinations = destinationsOf(model, expression);
  if (destinations === undefined) return type().isConst ? "read" : "lend";
  if (!destinations.some(isWritableReference)) return "read";
  return parent?.kind === "call" ? "lend" : "alias";
});

export function isAssignedOrModified(model: Model, expression: Expression): boolean {
  return ["assign", "modify"].includes(accessOf(model, expression));
}

/** The names in a body, lambdas included, that stand for a variable; for a member, in any object. */
export function usesOf(model: Model, variable: Variable, body: Body): Name[] {
  const names = variable.name ? contentsOf(body).names.get(variable.name.text) : undefined;
  return names?.filter((name) => model.variableOf(name) === variable) ?? [];
}

/** The unreadable code and the uses of macros in a body that may name a variable without the tree showing it. */
export function hiddenUsesOf(model: Model, variable: Variable, body: Body): Node[] {
  const word = variable.name?.text;
  const file = fileOf(body);
  const spells = (node: Node): boolean =>
    (node.kind === "macroUse" ? node.arguments : [node]).some((span) =>
      file.tokensIn(span).some((token) => token.text === word),
    );
  const expands = (name: string): boolean => expandsToWord(model.macros, name, (each) => each === word);
  return [
    ...contentsOf(body).unreadable.filter((node) => spells(node) || (node.kind === "macroUse" && expands(node.name))),
    ...macroNamesIn(model, body).flatMap((name) => (expands(name) ? contentsOf(body).names.get(name)! : [])),
  ];
}

/** Whether an expression's value is thrown away without `(void)` to say so. */
export function isDiscarded(expression: Expression): boolean {
  const { parent } = expression;
  if (parent?.kind === "binary" && parent.operator === ",") return parent.left === expression || isDiscarded(parent);
  return parent?.kind === "expressionStatement" || (parent?.kind === "for" && parent.step === expression);
}

/**
 * The types of what an expression's value initialises or is assigned to: a variable, the function's result, or the
 * parameter of each overload. Empty if there is none or it goes through `...`; undefined if it cannot be told.
 */
export function destinationsOf(model: Model, expression: Expression): Type[] | undefined {
  const { parent } = expression;
  switch (parent?.kind) {
    case "assignment":
      return parent.right === expression ? [model.typeOf(parent.left)] : [];
    case "return": {
      const syntax = enclosing(parent, "function", "lambda")?.returnType;
      return syntax ? [model.typeFrom(syntax)] : [];
    }
    case "call":
      return parent.callee === expression
        ? []
        : destinationsInCall(model, parent, parent.arguments.indexOf(expression));
    case "initializer":
      return destinationsInConstruction(
        model,
        initializedTypeOf(model, parent),
        parent,
        parent.arguments.indexOf(expression),
      );
    case "braces":
      return undefined;
    default:
      return [];
  }
}

function destinationsInCall(model: Model, call: Call, index: number): Type[] | undefined {
  const constructed = constructedTypeOf(model, call);
  if (constructed) return destinationsInConstruction(model, constructed, call, index);
  const name = libraryCalleeOf(model, call);
  if (name && (readingMacros.has(name) || arrayLengthMacros.has(name))) return [];
  return parametersAt(model, overloadsOf(model, call), index);
}

function destinationsInConstruction(
  model: Model,
  type: Type,
  source: Call | Initializer,
  index: number,
): Type[] | undefined {
  if (type.kind === "reference" || isScalar(type)) return [type];
  const isCopy = source.kind === "initializer" && source.style === "copy";
  return isCopy ? [type] : parametersAt(model, constructorsFor(model, type, source.arguments), index);
}

function parametersAt(model: Model, overloads: readonly Overload[], index: number): Type[] | undefined {
  return overloads.length === 0
    ? undefined
    : parameterTypesOf(model, overloads, index).filter((type) => type !== undefined);
}

/** The type of the variable, member, base or new object that an initializer belongs to. */
export function initializedTypeOf(model: Model, { parent }: Initializer): Type {
  if (parent?.kind === "variable") {
    const type = model.declaredTypeOf(parent);
    // `auto&` binds even where the type behind it is unknown.
    return parent.type.kind === "referenceType" && type.kind !== "reference" ? model.typeFrom(parent.type) : type;
  }
  if (parent?.kind === "new") return model.typeFrom(parent.type);
  const member = parent?.kind === "memberInitializer" ? model.variableOf(parent.name) : undefined;
  if (member) return model.declaredTypeOf(member);
  return parent?.kind === "memberInitializer" ? typeOfName(model, parent.name, noBindings) : unknownType;
}

function isWritableReference(type: Type): boolean {
  return type.kind === "reference" && !type.target.isConst;
}

/** What becomes of an object whose address is this expression. */
function accessThroughPointer(model: Model, pointer: Expression): Access {
  const { parent } = pointer;
  if (parent?.kind === "cast")
    return pointsToConst(model.typeFrom(parent.type)) ? "read" : accessThroughPointer(model, parent);
  if (parent?.kind === "binary")
    return parent.operator === "+" || parent.operator === "-" ? accessThroughPointer(model, parent) : "read";
  if (parent?.kind === "conditional" && parent.condition !== pointer) return accessThroughPointer(model, parent);
  if (
    parent?.kind === "subscript" ||
    parent?.kind === "member" ||
    (parent?.kind === "unary" && parent.operator === "*")
  ) {
    return accessOf(model, parent) === "read" && parent.parent?.kind !== "call" ? "read" : "lend";
  }
  const destinations = destinationsOf(model, pointer);
  const isCall = parent?.kind === "call";
  if (isCall && arrayLengthMacros.has(libraryCalleeOf(model, parent) ?? "")) return "read";
  if (destinations?.every((type) => pointsToConst(withoutReference(type))) && (destinations.length > 0 || !isCall))
    return "read";
  return isCall ? "lend" : "alias";
}

function pointsToConst(type: Type): boolean {
  return type.kind === "pointer" && type.target.isConst;
}

function accessByMethod(model: Model, member: Member): Access {
  const overloads = overloadsOf(model, member.parent as Call);
  if (overloads.length === 0) return model.typeOf(member.object).isConst ? "read" : "lend";
  if (overloads.every(({ declaration }) => declaration.isConst || declaration.isStatic)) return "read";
  // With a const twin, such as `begin` or `at`, it only hands out a way in.
  const twins = findMember(model, model.typeOf(member.object), member.name.text);
  return twins.some(({ declaration }) => declaration.kind === "function" && declaration.isConst) ? "lend" : "modify";
}

/** A shift reads both sides, but a stream is changed by it, and `>>` writes its right side. */
function accessByShift(model: Model, left: Expression, operator: string, operand: Expression): Access {
  if (isScalar(model.typeOf(left))) return "read";
  return operand === left || operator === ">>" ? "lend" : "read";
}

const macroNamesIn = perModel([], (model, body: Body): string[] =>
  [...contentsOf(body).names.keys()].filter((name) => model.macros(name).length > 0),
);

const contentsOf = perObject((body: Body) => {
  const names = new Map<string, Name[]>();
  const unreadable: Node[] = [];
  walk(body, (node) => {
    if (node.kind === "name" && !isDeclaringName(node)) append(names, node.text, node);
    else if (node.kind === "opaque" || node.kind === "macroUse") unreadable.push(node);
  });
  return { names, unreadable };
});
