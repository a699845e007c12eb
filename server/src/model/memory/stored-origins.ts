import { insertingMethods } from "../../knowledge/container-methods";
import type { Expression, Variable } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { calleeNameOf } from "../calls";
import { insertedValueOf } from "../containers/insertions";
import { occurrencesOf, type Placed } from "../definitions";
import { withCasts } from "../expressions";
import type { Model } from "../model";
import { isParameter } from "../symbols";
import { isVoidPointer } from "../types";
import { holderOf } from "./elements";
import {
  mergedOrigins,
  noOrigins,
  originsOfValues,
  originsWrittenAt,
  originsWrittenThrough,
  unknownOrigins,
  type Origins,
} from "./origins";
import { memberAddressedBy } from "./owners";
import { releaseTaking } from "./releases";
import { allUsesOf } from "./uses";

/** A pointer that outlives one function's view of it: a member, a global, or each element of an array or vector. */
export interface Store {
  variable: Variable;
  isElement: boolean;
}

export function storeAt(model: Model, place: Expression): Store | undefined {
  const holder = holderOf(model, place);
  const variable = model.variableOf(holder ?? place);
  if (!variable || isParameter(variable) || model.declaredTypeOf(variable).kind === "reference") return undefined;
  // Each slot of a table has a role of its own, and a `void*` in it holds what that role needs.
  const slot = place.kind === "member" && place.object.kind === "subscript" ? place.object.index : undefined;
  if (slot && isVoidPointer(model.declaredTypeOf(variable)) && !model.variableOf(slot)) return undefined;
  return { variable, isElement: holder !== undefined };
}

/** All that a store's declaration and some of its variable's uses put into it. */
export function originsStoredBy(model: Model, store: Store, uses: readonly Placed<Expression>[]): Origins {
  const { variable, isElement } = store;
  const home = model.project.modelAt(variable) ?? model;
  const values = variable.initializer?.arguments ?? [];
  const listed = values.flatMap((value) => (value.kind === "braces" ? value.elements : []));
  const origins = mergedOrigins([
    originsOfValues(home, isElement ? (variable.initializer?.style === "braces" ? values : listed) : values),
    ...uses.map(({ node, model: there }) => (isElement ? elementWrittenAt(there, node) : memberWrittenAt(there, node))),
  ]);
  // A copy from the same member of another object, as a move makes, brings nothing new.
  const isForeign = (place: Expression): boolean =>
    storeAt(model.project.modelAt(place) ?? model, place)?.variable !== variable;
  return { ...origins, stores: [], hasUnknown: origins.hasUnknown || origins.stores.some(isForeign) };
}

/** The uses that may mean a place: `node->left.text` is never `node->right.text`, though the two are one declaration. */
export function withoutSiblings(
  model: Model,
  place: Expression,
  uses: readonly Placed<Expression>[],
): readonly Placed<Expression>[] {
  const part = partHolding(model, place);
  if (!part) return uses;
  return uses.filter(({ node, model: there }) => {
    const other = partHolding(there, node);
    return other === part || other?.parent !== part.parent;
  });
}

/** The member `left` in `node->left.text`, if it has storage of its own. */
function partHolding(model: Model, place: Expression): Variable | undefined {
  const part = place.kind === "member" && !place.isArrow ? model.variableOf(place.object) : undefined;
  const isApart = part?.parent?.kind === "class" && part.parent.keyword !== "union";
  return isApart && model.declaredTypeOf(part).kind === "class" ? part : undefined;
}

function memberWrittenAt(model: Model, place: Expression): Origins {
  const { parent } = place;
  const call = parent?.kind === "call" ? parent : undefined;
  const isSwap = call && calleeNameOf(call)?.text === "swap";
  if (isSwap && call.arguments.every((each) => model.variableOf(each) === model.variableOf(place))) return noOrigins;
  const isExposed = parent?.kind === "unary" && parent.operator === "&" && withCasts(parent).parent?.kind === "return";
  const member = isExposed ? model.variableOf(place) : undefined;
  return member ? originsThroughAccessors(model, member) : originsWrittenAt(model, place);
}

function elementWrittenAt(model: Model, holder: Expression): Origins {
  const { parent } = holder;
  if (parent?.kind === "subscript" && parent.object === holder) return originsWrittenAt(model, parent);
  if (parent?.kind === "member" && parent.parent?.kind === "call" && insertingMethods.has(parent.name.text)) {
    const value = insertedValueOf(parent.parent);
    return value ? originsOfValues(model, [value]) : unknownOrigins;
  }
  const isHandedOver = withCasts(holder).parent?.kind === "call" && !releaseTaking(model, holder);
  return isHandedOver ? unknownOrigins : noOrigins;
}

/** What calls put into an owner class's member, where its variables hand them `&owner` or `owner.Receive()`. */
function originsThroughAccessors(model: Model, member: Variable): Origins {
  const className = member.parent?.kind === "class" ? member.parent.name?.text : undefined;
  const mentions = className ? occurrencesOf(model, className, fileOf(member).path) : undefined;
  if (!mentions) return unknownOrigins;
  const filled = mentions.names.flatMap(({ node, model: there }) => {
    const owner = enclosing(node, "variable", "body");
    const uses = owner?.kind === "variable" ? (allUsesOf(there, owner)?.places ?? []) : [];
    return uses.flatMap(({ node: { parent }, model: user }) => {
      const address = parent?.kind === "member" ? parent.parent : parent;
      if (address?.kind !== "call" && address?.kind !== "unary") return [];
      return memberAddressedBy(user, address)?.member === member ? originsWrittenThrough(user, address) : [];
    });
  });
  return filled.length > 0 ? mergedOrigins(filled) : unknownOrigins;
}
