import { soleOwners } from "../../knowledge/polymorphism";
import type { Call, Condition, Expression, Variable } from "../../syntax/tree";
import { descendants, enclosing, fileOf } from "../../syntax/walk";
import { destinationsOf, usesOf } from "../access";
import { calleeNameOf, constructedTypeOf, overloadsOf } from "../calls";
import { definitionsOf, functionsSpelling } from "../definitions";
import { isSameExpression, withObject } from "../expressions";
import { writesReaching } from "../flow";
import { settingBefore } from "../last-setting";
import type { Model } from "../model";
import { partsOfPremise, premisesOf, type Premise } from "../premises";
import { isAutomatic, isField, isParameter } from "../symbols";
import { asClass, elementOf, withoutReference, type ClassType, type Type } from "../types";
import { argumentsFor } from "./callers";
import { derivesFrom, isPolymorphic } from "./polymorphism";

/** Where a pointer to a base got an object of a derived class. */
export interface DerivedOrigin {
  node: Expression;
  type: ClassType;
}

const mostOrigins = 64;

/** Follows a pointer back through variables, members, containers and factories to an object of a derived class. */
export function derivedOriginOf(model: Model, pointer: Expression, base: ClassType): DerivedOrigin | undefined {
  const assigned = isField(model.variableOf(pointer)) ? settingBefore(model, pointer, pointer)?.values : undefined;
  const origins = new Map([[assigned?.[0] ?? pointer, model]]);
  // Behind a flag that says who owns the object, one that was only handed in is borrowed.
  const mayBorrow = premisesOf(pointer)
    .flatMap(partsOfPremise)
    .some(({ condition }) => isFlag(model, condition));
  // Callers are looked for in the whole project, which is worth it only for a class that is meant as a base.
  const asksCallers = isPolymorphic(model, base);
  for (const [node, there] of origins) {
    if (isAddressOfVariable(there, node)) continue; // A stand-in or a list's head, which no `delete` is meant for.
    const type = there.typeOf(node);
    if (type.kind === "pointer" && derivesFrom(there, type.target, base)) {
      const variable = there.variableOf(node);
      if (mayBorrow && variable && isParameter(variable)) continue;
      return { node, type: type.target };
    }
    // The links of a plain class's list also lead to its head, which its accessors take care not to return.
    const isLink = !asksCallers && isField(there.variableOf(node)) && enclosing(node, "return") !== undefined;
    for (const source of isLink ? [] : sourcesOf(there, node, asksCallers)) {
      if (origins.size >= mostOrigins) break;
      origins.set(source, fileOf(source) === fileOf(node) ? there : (there.project.modelAt(source) ?? there));
    }
  }
  return undefined;
}

function isFlag(model: Model, condition: Condition): boolean {
  const variable = condition.kind === "variable" ? undefined : model.variableOf(condition);
  return !!variable && isField(variable) && model.declaredTypeOf(variable).kind === "builtin";
}

function isAddressOfVariable(model: Model, value: Expression): boolean {
  const variable = value.kind === "unary" && value.operator === "&" ? model.variableOf(value.operand) : undefined;
  return !!variable && model.declaredTypeOf(variable).kind === "class";
}

/** What a pointer or a standard smart pointer points to. */
export function pointeeOf(type: Type): Type | undefined {
  return elementOf(type) ?? asClass(type, "std::shared_ptr", ...soleOwners)?.arguments[0];
}

/** Whether the function tells the classes apart by a tag: it deletes the pointer as a derived class, or casts it instead. */
export function deletesByKind(model: Model, pointer: Expression, base: ClassType): boolean {
  const body = enclosing(pointer, "body");
  const premises = premisesOf(pointer);
  const isRuledOut = ({ condition, holds }: Premise): boolean =>
    premises.some((each) => each.condition === condition && each.holds !== holds);
  return (body ? descendants(body, "cast") : []).some((cast) => {
    const type = isSameExpression(model, cast.operand, pointer) ? model.typeOf(cast) : undefined;
    if (type?.kind !== "pointer" || !derivesFrom(model, type.target, base)) return false;
    return cast.parent?.kind === "delete" || premisesOf(cast).some(isRuledOut);
  });
}

/** The class as which a `unique_ptr` or an `auto_ptr` deletes what it holds. Undefined with a deleter of its own. */
export function deletedClassOf(type: Type | undefined): ClassType | undefined {
  const [held, deleter] = asClass(type && withoutReference(type), ...soleOwners)?.arguments ?? [];
  return held?.kind === "class" && (!deleter || asClass(deleter, "std::default_delete")) ? held : undefined;
}

/** The type of the variable, parameter, result or container element that takes over a value. */
export function receiverOf(model: Model, value: Expression): Type | undefined {
  const { parent } = value;
  if (parent?.kind === "conditional" && parent.condition !== value) return receiverOf(model, parent);
  if (parent?.kind === "braces") return parent.elements.length === 1 ? model.typeOf(parent) : undefined;
  if (parent?.kind === "initializer") {
    const { parent: target } = parent;
    const variable = target?.kind === "memberInitializer" ? model.variableOf(target.name) : target;
    if (variable?.kind === "variable" && deletedClassOf(model.declaredTypeOf(variable)))
      return model.declaredTypeOf(variable);
  }
  if (parent?.kind === "call" && parent.callee !== value) {
    const constructed = constructedTypeOf(model, parent);
    if (deletedClassOf(constructed)) return constructed;
    const object = parent.callee.kind === "member" ? model.typeOf(parent.callee.object) : undefined;
    if (calleeNameOf(parent)?.text === "reset" && deletedClassOf(object)) return object;
    if (object?.kind === "class" && object.name.startsWith("std::") && isInsertion(parent))
      return object.arguments.find(deletedClassOf);
  }
  const destinations = destinationsOf(model, value);
  return destinations?.length === 1 ? destinations[0] : undefined;
}

/** The expressions whose values one may have, one step back. */
export function sourcesOf(model: Model, value: Expression, asksCallers: boolean): Expression[] {
  if (value.kind === "cast") return value.style === "reinterpret_cast" ? [] : [value.operand];
  if (value.kind === "conditional") return [value.whenTrue, value.whenFalse];
  if (value.kind === "subscript") return storedIn(model, value.object);
  if (value.kind === "unary") return value.operator === "*" ? elementsAt(model, value.operand) : [];
  if (value.kind === "member" && value.name.text === "second") {
    const entry = value.object.kind === "unary" && value.object.operator === "*" ? value.object.operand : value.object;
    return elementsAt(model, entry);
  }
  if (value.kind === "call") {
    const { callee } = value;
    const isElement = callee.kind === "member" && ["front", "back", "at", "top"].includes(callee.name.text);
    return isElement ? storedIn(model, callee.object) : resultsOf(model, value);
  }
  const variable = model.variableOf(value);
  if (!variable) return [];
  if (variable.parent?.kind === "rangeFor") return storedIn(model, variable.parent.range);
  if (isAutomatic(variable)) {
    return (writesReaching(model, variable, value) ?? []).flatMap((write) =>
      asksCallers && write.node === variable && isParameter(variable)
        ? argumentsFor(model, variable)
        : (write.value ?? []),
    );
  }
  // Another object's member may be set quite differently from those that this file sets.
  return value.kind === "name" || (value.kind === "member" && value.object.kind === "this")
    ? [...(variable.initializer?.arguments ?? []), ...usesNearby(model, variable, value).flatMap(assignedTo)]
    : [];
}

function resultsOf(model: Model, call: Call): Expression[] {
  const [only, ...others] = overloadsOf(model, call);
  if (!only || others.length > 0) return [];
  return definitionsOf(model, only.declaration).flatMap(({ node }) =>
    descendants(node, "return").flatMap((each) => (enclosing(each, "lambda") ? [] : (each.value ?? []))),
  );
}

/** What is put into the container that an iterator, or the variable of a range-`for`, goes through. */
function elementsAt(model: Model, cursor: Expression): Expression[] {
  const variable = cursor.kind === "name" ? model.variableOf(cursor) : undefined;
  if (variable?.parent?.kind === "rangeFor") return storedIn(model, variable.parent.range);
  const starts = variable ? (writesReaching(model, variable, cursor) ?? []).map(({ value }) => value) : [cursor];
  return starts.flatMap((start) => {
    const method = start?.kind === "call" && start.callee.kind === "member" ? start.callee : undefined;
    return method && /^(c?r?begin|find)$/.test(method.name.text) ? storedIn(model, method.object) : [];
  });
}

/** What is put into an array or a container. */
function storedIn(model: Model, container: Expression): Expression[] {
  const variable = model.variableOf(container);
  if (!variable) return [];
  const listed = (variable.initializer?.arguments ?? []).flatMap((it) => (it.kind === "braces" ? it.elements : it));
  const added = usesNearby(model, variable, container).flatMap(({ parent }) => {
    if (parent?.kind === "subscript") return assignedTo(parent);
    const call = parent?.kind === "member" ? parent.parent : undefined;
    return call?.kind === "call" && isInsertion(call) ? call.arguments.slice(-1) : [];
  });
  return [...listed, ...added].map(mappedValueOf);
}

/** `value` in `{key, value}`, `make_pair(key, value)` and their kin. */
function mappedValueOf(entry: Expression): Expression {
  const isPair = entry.kind === "call" && ["make_pair", "pair", "value_type"].includes(calleeNameOf(entry)?.text ?? "");
  const parts = isPair ? entry.arguments : entry.kind === "braces" ? entry.elements : [];
  return parts.length === 2 ? parts[1]! : entry;
}

function isInsertion(call: Call): boolean {
  return /^(push|emplace|insert|try_emplace|Add)/.test(calleeNameOf(call)?.text ?? "");
}

function assignedTo(target: Expression): Expression[] {
  const { parent } = target;
  if (parent?.kind === "memberInitializer") return parent.initializer.arguments;
  return parent?.kind === "assignment" && parent.left === target ? [parent.right] : [];
}

/** The uses of a local in its function, or of any other variable in the file at hand. */
function usesNearby(model: Model, variable: Variable, use: Expression): Expression[] {
  const own = enclosing(use, "body");
  const bodies = isAutomatic(variable)
    ? own
      ? [own]
      : []
    : functionsSpelling(fileOf(use), variable.name!.text).flatMap((each) => each.bodies);
  return bodies.flatMap((body) => usesOf(model, variable, body)).map(withObject);
}
