import { isSdkPointerField, keepsArgument, variantString } from "../../knowledge/text-pointers";
import type { Binary, Braces, Expression, Initializer, Node, Return, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { accessOf, destinationsOf, isDiscarded } from "../access";
import { objectTypeOf } from "../expression-types";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { typeOfName } from "../type-resolution";
import { elementOf, noBindings, unknownType, withoutReference, type Type } from "../types";
import { holdingByType, holdingOf, type Holding } from "./holding";
import { hopIntoCall } from "./pointer-arguments";

/** Something that happens to a pointer to text, other than being read on the spot. */
export interface Sink {
  /**
   * - `local`: goes into `variable`, or into a part of it.
   * - `stored`: goes into a member, a global or other memory that outlives the function.
   * - `returned`: is the function's result.
   * - `kept`: a callee holds on to it.
   * - `written`: the text is changed through it.
   */
  kind: "local" | "stored" | "returned" | "kept" | "written";
  /** The variable, assignment, call or `return` that does it. */
  at: Node;
  isCertain: boolean;
  variable?: Variable;
  /** What receives it, if that is an expression. */
  target?: Expression;
}

/** An expression whose value is the pointer or, if `isWrapped`, an object with the pointer somewhere in it. */
export interface Carrier {
  expression: Expression;
  isWrapped: boolean;
  isCertain: boolean;
}

/** What the parent of a carrier does with it. */
export interface Hop {
  sinks?: Sink[];
  next?: Carrier;
}

/** Where a pointer goes within its full expression. None means that nothing can use it afterwards. */
export function sinksOf(model: Model, expression: Expression, isWrapped = false): Sink[] {
  const sinks: Sink[] = [];
  let isCertain = true;
  for (let carrier: Carrier | undefined = { expression, isWrapped, isCertain }; carrier;) {
    isCertain &&= carrier.isCertain;
    const hop = hopFrom(model, carrier);
    for (const sink of hop.sinks ?? []) sinks.push({ ...sink, isCertain: sink.isCertain && isCertain });
    carrier = hop.next;
  }
  return sinks;
}

/** Goes on with an object that has taken the pointer, if it holds it. */
export function wrappedIn(expression: Expression, holding: Holding): Hop {
  return holding === "no" ? {} : { next: { expression, isWrapped: true, isCertain: holding === "yes" } };
}

/** The sink for putting a pointer into an object. */
export function storeInto(model: Model, target: Expression, at: Node, holding: Holding): Sink[] {
  if (holding === "no") return [];
  let whole = target;
  while ((whole.kind === "member" && !whole.isArrow) || whole.kind === "subscript") {
    if (model.typeOf(whole.object).kind === "pointer") break;
    whole = whole.object;
  }
  const variable = whole.kind === "name" ? model.variableOf(whole) : undefined;
  const isLocal = variable && isAutomatic(variable) && model.declaredTypeOf(variable).kind !== "reference";
  const sink = { at, target, isCertain: holding === "yes" };
  return [isLocal ? { ...sink, kind: "local", variable } : { ...sink, kind: "stored" }];
}

function hopFrom(model: Model, carrier: Carrier): Hop {
  const { expression, isWrapped } = carrier;
  const { parent } = expression;
  const onward = (isCertain = true): Hop => ({ next: { expression: parent as Expression, isWrapped, isCertain } });
  switch (parent?.kind) {
    case "cast": {
      const type = model.typeFrom(parent.type);
      if (type.kind === "class") return wrappedIn(parent, holdingAs(model, type, carrier));
      return holdingByType(type) === "no" ? {} : onward(type.kind !== "unknown");
    }
    case "conditional":
      return parent.condition === expression ? {} : onward();
    case "binary":
      return hopThroughOperator(model, parent, carrier);
    case "unary":
      if (parent.operator === "*") return hopToElement(model, parent, carrier);
      if (parent.operator === "&") return wrappedIn(parent, "maybe");
      return parent.operator === "!" ? {} : onward();
    case "subscript":
      if (parent.object === expression) return hopToElement(model, parent, carrier);
      // A map keeps its key.
      return { sinks: storeInto(model, parent.object, parent, keyHoldingOf(model.typeOf(parent.object))) };
    case "member": {
      const part = parent.parent?.kind === "call" && parent.parent.callee === parent ? parent.parent : parent;
      return isWrapped && parent.object === expression ? hopToPart(model, part) : {};
    }
    case "assignment": {
      if (parent.right !== expression || parent.operator !== "=") return {};
      const holding = isSdkPointer(model, parent.left) ? "yes" : holdingAs(model, model.typeOf(parent.left), carrier);
      const sinks = storeInto(model, parent.left, parent, holding);
      return holding === "no" || isDiscarded(parent) ? { sinks } : { ...onward(), sinks };
    }
    case "initializer":
      return hopIntoInitialized(model, parent, carrier);
    case "braces":
      return wrappedIn(parent, holdingAs(model, typeOfBraces(model, parent), carrier, parent.elements));
    case "return":
      return sinkFor("returned", parent, holdingAs(model, resultTypeOf(model, parent), carrier));
    case "call":
      return parent.callee === expression ? {} : hopIntoCall(model, parent, carrier);
    case "throw":
      return sinkFor("stored", parent, holdingByType(model.typeOf(expression)));
    case "rangeFor":
      return parent.range === expression && parent.variables[0]
        ? intoVariable(parent.variables[0], holdingByType(model.declaredTypeOf(parent.variables[0])))
        : {};
    default:
      return {};
  }
}

/** How an object of a type treats a carrier that is one of the values that it is made from. */
export function holdingAs(model: Model, type: Type, carrier: Carrier, values = [carrier.expression]): Holding {
  const { expression, isWrapped } = carrier;
  // The braces were judged by the type that they initialise, which is this one.
  if (isWrapped && expression.kind === "braces" && values.length === 1) return "yes";
  return isWrapped ? holdingByType(type) : holdingOf(model, type, values, values.indexOf(expression));
}

function hopThroughOperator(model: Model, binary: Binary, { expression, isWrapped }: Carrier): Hop {
  const onward = (isCertain: boolean): Hop => ({ next: { expression: binary, isWrapped, isCertain } });
  if (binary.operator === ",") return binary.right === expression ? onward(true) : {};
  if ((binary.operator !== "+" && binary.operator !== "-") || model.typeOf(binary).kind === "class") return {};
  const offset = model.typeOf(binary.left === expression ? binary.right : binary.left);
  if (offset.kind === "unknown") return binary.left === expression ? onward(false) : {};
  return offset.kind === "builtin" || offset.kind === "enum" ? onward(true) : {};
}

function hopToElement(model: Model, element: Expression, { isWrapped }: Carrier): Hop {
  if (isWrapped) return hopToPart(model, element);
  const { parent } = element;
  if (parent?.kind === "unary" && parent.operator === "&")
    return { next: { expression: parent, isWrapped, isCertain: true } };
  const access = accessOf(model, element);
  return access === "assign" || access === "modify" ? sinkFor("written", element, "yes") : {};
}

function hopToPart(model: Model, part: Expression): Hop {
  const type = model.typeOf(part);
  if (type.kind === "builtin" || holdingByType(type) === "no") return {};
  return { next: { expression: part, isWrapped: type.kind !== "pointer", isCertain: false } };
}

function hopIntoInitialized(model: Model, initializer: Initializer, carrier: Carrier): Hop {
  const { parent } = initializer;
  const holdingIn = (type: Type): Holding => {
    const holding = holdingAs(model, type, carrier, initializer.arguments);
    // Like a function, a constructor from the SDK is taken to read its text: `CFile file(path, mode)`.
    const isSdkConstructor = type.kind === "unknown" && !type.isDependent && initializer.style === "parentheses";
    return isSdkConstructor &&
      type.name &&
      type.arguments.length === 0 &&
      !keepsArgument(type.name.replace("std::", ""))
      ? "no"
      : holding;
  };
  if (parent?.kind === "variable") return intoVariable(parent, holdingIn(model.declaredTypeOf(parent)));
  if (parent?.kind === "new") return wrappedIn(parent, holdingIn(model.typeFrom(parent.type)));
  if (parent?.kind !== "memberInitializer") return {};
  const field = model.variableOf(parent.name);
  const type = field ? model.declaredTypeOf(field) : typeOfName(model, parent.name, noBindings);
  return sinkFor("stored", parent, holdingIn(type));
}

function intoVariable(variable: Variable, holding: Holding): Hop {
  // A default argument lives as long as the call that uses it.
  if (holding === "no" || isParameter(variable)) return {};
  if (!isAutomatic(variable)) return sinkFor("stored", variable, holding);
  return { sinks: [{ kind: "local", at: variable, variable, isCertain: holding === "yes" }] };
}

export function sinkFor(kind: Sink["kind"], at: Node, holding: Holding): Hop {
  return holding === "no" ? {} : { sinks: [{ kind, at, isCertain: holding === "yes" }] };
}

function keyHoldingOf(container: Type): Holding {
  return container.kind === "class" && container.arguments[0]?.kind === "pointer" ? "maybe" : "no";
}

function isSdkPointer(model: Model, target: Expression): boolean {
  if (target.kind !== "member") return false;
  const owner = objectTypeOf(model, target);
  if (target.name.text === variantString) return model.typeOf(target).kind === "unknown";
  if (!isSdkPointerField(target.name.text)) return false;
  // The file dialogs of MFC and WTL keep their OPENFILENAME under this name.
  const holder = target.object.kind === "member" ? target.object.name : target.object;
  if (owner.kind === "unknown" && holder.kind === "name" && holder.text === "m_ofn") return true;
  return (
    owner.kind === "unknown" &&
    owner.name !== undefined &&
    owner.name === owner.name.toUpperCase() &&
    !owner.isDependent
  );
}

function typeOfBraces(model: Model, braces: Braces): Type {
  if (braces.type) return model.typeFrom(braces.type);
  if (braces.parent?.kind === "braces") return elementOf(typeOfBraces(model, braces.parent)) ?? unknownType;
  const [only, ...others] = destinationsOf(model, braces) ?? [];
  return only && others.length === 0 ? withoutReference(only) : unknownType;
}

function resultTypeOf(model: Model, statement: Return): Type {
  const owner = enclosing(statement, "function", "lambda");
  const isDeduced = owner?.returnType ? owner.returnType.kind === "autoType" : owner?.kind === "lambda";
  if (isDeduced) return model.typeOf(statement.value!);
  return owner?.returnType ? model.typeFrom(owner.returnType) : unknownType;
}
