import { isHeapFamily } from "../../knowledge/allocators";
import type { Call, Expression, FunctionDeclaration, Variable } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { accessOf, destinationsOf, hiddenUsesOf, usesOf } from "../access";
import { overloadsOf } from "../calls";
import { definitionsOf, type Placed } from "../definitions";
import { isNullConstant, withCasts, withoutCasts } from "../expressions";
import { stepOf, writesReaching, type Write } from "../flow";
import { perModel, perProject } from "../memo";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { allocationAt, allocationThrough, type Allocation } from "./allocations";
import { holderOf } from "./elements";
import { lastOnEveryPath, originsSetEarlier } from "./last-writes";
import { isSetByMacro } from "./macro-releases";
import { mayBeSupplanted } from "./parameters";
import { releaseTaking } from "./releases";

/** Where a pointer's value may have come from. Null is left out, since every release accepts it. */
export interface Origins {
  allocations: readonly Allocation[];
  /** The members, globals and array elements that it may be a copy of, where this function did not set them. */
  stores: readonly Expression[];
  hasUnknown: boolean;
}

export const noOrigins: Origins = { allocations: [], stores: [], hasUnknown: false };
export const unknownOrigins: Origins = { ...noOrigins, hasUnknown: true };

/** Follows a pointer back through casts, `?:`, locals, and the project functions that return fresh memory. */
export const originsOf = perModel(unknownOrigins, (model, pointer: Expression): Origins => {
  const value = withoutCasts(pointer);
  if (isNullConstant(value) || (value.kind === "braces" && value.elements.length === 0)) return noOrigins;
  const allocation = allocationAt(model, value);
  if (allocation) return originsFrom(allocation);
  switch (value.kind) {
    case "conditional":
      return mergedOrigins([originsOf(model, value.whenTrue), originsOf(model, value.whenFalse)]);
    case "assignment":
      return value.operator === "=" ? originsOf(model, value.right) : unknownOrigins;
    case "call":
      return holderOf(model, value) ? { ...noOrigins, stores: [value] } : throughCallee(model, value, freshResultOf);
    case "unary":
      return value.operator === "*" ? originsOfPlace(model, value) : unknownOrigins;
    case "name":
    case "member":
    case "subscript":
      return originsOfPlace(model, value);
    default:
      return unknownOrigins;
  }
});

/** What the code around a use of a pointer puts into it: nothing if it only reads it. */
export function originsWrittenAt(model: Model, place: Expression): Origins {
  const { parent } = place;
  if (parent?.kind === "memberInitializer") return originsOfValues(model, parent.initializer.arguments);
  if (parent?.kind === "assignment" && parent.left === place) return originsOf(model, parent);
  if (parent?.kind === "unary" && parent.operator === "&") return originsWrittenThrough(model, parent);
  const access = accessOf(model, place);
  if (access === "read" || releaseTaking(model, place)) return noOrigins;
  if (access !== "lend" || isSetByMacro(model, place)) return unknownOrigins;
  // A function that we cannot see could take the pointer by reference, but to change its allocator would be perverse.
  return destinationsOf(model, place) === undefined ? noOrigins : originsWrittenThrough(model, place);
}

/** What a call puts into a pointer that it is given by address or by reference. */
export function originsWrittenThrough(model: Model, address: Expression): Origins {
  const allocation = allocationThrough(model, address);
  if (allocation) return originsFrom(allocation);
  const argument = withCasts(address);
  const call = argument.parent;
  if (call?.kind !== "call") return unknownOrigins;
  return throughCallee(model, call, (there, { parameters }) => {
    const parameter = parameters[call.arguments.indexOf(argument)];
    return parameter ? freshOutputOf(there, parameter) : unknownOrigins;
  });
}

export function originsOfValues(model: Model, values: readonly Expression[]): Origins {
  return mergedOrigins(values.map((value) => originsOf(model, value)));
}

export function mergedOrigins(all: readonly Origins[]): Origins {
  return {
    allocations: [...new Set(all.flatMap((each) => each.allocations))],
    stores: [...new Set(all.flatMap((each) => each.stores))],
    hasUnknown: all.some((each) => each.hasUnknown),
  };
}

function originsFrom(allocation: Allocation): Origins {
  return { ...noOrigins, allocations: [allocation] };
}

function originsOfPlace(model: Model, place: Expression): Origins {
  const variable = place.kind === "name" ? model.variableOf(place) : undefined;
  if (model.typeOf(place).kind === "class" || (place.kind === "name" && !variable)) return unknownOrigins;
  if (variable?.parent?.kind === "rangeFor") return { ...noOrigins, stores: [place] };
  if (!variable || !isAutomatic(variable) || variable.type.kind === "referenceType") {
    return originsSetEarlier(model, place) ?? { ...noOrigins, stores: [place] };
  }
  const writes = writesReaching(model, variable, place);
  if (!writes) return unknownOrigins;
  const written = writes.map((write) => ({ step: stepOf(model, write.node), origins: originsOfWrite(model, write) }));
  // Where every path passes a call that allocates into the variable, what it held before is gone.
  const filling = written.filter((_, index) => writes[index]!.access === "lend" && isFilled(written[index]!.origins));
  const last = filling.length > 0 ? lastOnEveryPath(model, place, filling, written) : undefined;
  return mergedOrigins((last ?? written).map(({ origins }) => origins));
}

export function isFilled({ allocations }: Origins): boolean {
  return allocations.length > 0;
}

function originsOfWrite(model: Model, { node }: Write): Origins {
  if (node.kind === "name" && model.variableOf(node)) return originsWrittenAt(model, node);
  if (node.kind !== "variable" || isParameter(node) || node.isBinding || node.parent?.kind === "handler") {
    return unknownOrigins;
  }
  return originsOfValues(model, node.initializer?.arguments ?? []);
}

/** Asks each definition that a call may reach. */
function throughCallee(
  model: Model,
  call: Call,
  ask: (there: Model, definition: FunctionDeclaration) => Origins,
): Origins {
  const overloads = overloadsOf(model, call).map(({ declaration }) => declaration);
  if (overloads.some((each) => mayBeSupplanted(model, each))) return unknownOrigins;
  const found = overloads.map((each): Placed<FunctionDeclaration>[] => definitionsOf(model, each));
  if (found.length === 0 || found.some((each) => each.length === 0)) return unknownOrigins;
  const origins = mergedOrigins([...new Set(found.flat())].map(({ model: there, node }) => ask(there, node)));
  const isFresh = origins.stores.length === 0 && origins.allocations.every(({ family }) => isHeapFamily(family));
  return isFresh && !origins.hasUnknown ? origins : unknownOrigins;
}

export const freshResultOf = perProject(unknownOrigins, (model, definition: FunctionDeclaration): Origins => {
  const returned = definition.returnType && model.typeFrom(definition.returnType);
  if (returned?.kind !== "pointer" || definition.bodies.length === 0) return unknownOrigins;
  const values = definition.bodies.flatMap((body) =>
    descendants(body, "return").flatMap((each) => (enclosing(each, "body") === body && each.value) || []),
  );
  return values.length > 0 ? originsOfValues(model, values) : unknownOrigins;
});

/** What a function stores through its `T**` or `T*&` parameter. */
export const freshOutputOf = perProject(unknownOrigins, (model, parameter: Variable): Origins => {
  const bodies = parameter.parent?.kind === "function" ? parameter.parent.bodies : [];
  if (bodies.some((body) => hiddenUsesOf(model, parameter, body).length > 0)) return unknownOrigins;
  const isReference = model.declaredTypeOf(parameter).kind === "reference";
  const written = bodies.flatMap((body) =>
    usesOf(model, parameter, body).map((use) => {
      if (isReference) return originsWrittenAt(model, use);
      const { parent } = use;
      if (parent?.kind === "subscript" || (parent?.kind === "unary" && parent.operator === "*")) {
        return originsWrittenAt(model, parent);
      }
      return destinationsOf(model, withCasts(use))?.length === 0 ? noOrigins : originsWrittenThrough(model, use);
    }),
  );
  return mergedOrigins(written);
});
