import { isHeapFamily } from "../../knowledge/allocators";
import type { Body, Expression, Name, Node } from "../../syntax/tree";
import { descendants, enclosing, walk } from "../../syntax/walk";
import { contains } from "../../text/span";
import { accessOf, usesOf } from "../access";
import { isSameExpression, withoutCasts } from "../expressions";
import { isConditionalWithin, provenBefore, stepOf } from "../flow";
import type { Step } from "../flow-graph";
import { perObject } from "../memo";
import type { Model } from "../model";
import { append } from "../multimap";
import { isScalar } from "../types";
import { isFilled, mergedOrigins, originsWrittenAt, unknownOrigins, type Origins } from "./origins";
import { releaseAt, releasesIn } from "./releases";

interface Written {
  step: Step | undefined;
  origins: Origins;
}

/** Those of the `wanted` writes that come last before a use, if one does on every path. */
export function lastOnEveryPath(model: Model, use: Node, wanted: Written[], all: Written[]): Written[] | undefined {
  const start = stepOf(model, use);
  const verdicts = new Map<Step | undefined, "yes" | "no">();
  for (const { step, origins } of all) if (origins.hasUnknown || isFilled(origins)) verdicts.set(step, "no");
  for (const { step } of wanted) verdicts.set(step, "yes");
  const steps = start && provenBefore(start, (step) => verdicts.get(step));
  return steps && wanted.filter(({ step }) => step && steps.includes(step));
}

/** What `p->name`, `*out` or `rows[i]` holds, if this function sets it on every path to here. */
export function originsSetEarlier(model: Model, place: Expression): Origins | undefined {
  const body = enclosing(place, "body");
  const targets = body && writtenPlacesIn(body).get(keyOf(place));
  const alike = targets?.filter((each) => each !== place && isSameExpression(model, each, place));
  if (!alike?.length) return undefined;
  const written = alike.map((target) => {
    const step = stepOf(model, target);
    const isCertain = step?.node && !isConditionalWithin(target, step.node);
    return { step, origins: isCertain ? originsWrittenAt(model, target) : unknownOrigins };
  });
  const allocating = written.filter(({ origins }) => isFilled(origins));
  if (allocating.length === 0) return undefined;
  for (const node of breaksIn(model, body!, place))
    written.push({ step: stepOf(model, node), origins: unknownOrigins });
  // A callee is unlikely to change a pointer's allocator, but may well replace a default that was never allocated.
  const isDefault = allocating.some(({ origins }) => origins.allocations.some(({ family }) => !isHeapFamily(family)));
  for (const call of isDefault ? descendants(body!, "call") : []) {
    if (!releaseAt(model, call)) written.push({ step: stepOf(model, call), origins: unknownOrigins });
  }
  const last = lastOnEveryPath(model, place, allocating, written);
  return last && mergedOrigins(last.map(({ origins }) => origins));
}

/** What ends our knowledge of a place: its release, or a new value of the `i` in `rows[i]` or the `a` in `a.name`. */
function breaksIn(model: Model, body: Body, place: Expression): Node[] {
  const releases = releasesIn(model, body).filter(
    ({ node, pointer }) => !contains(node, place) && isSameExpression(model, withoutCasts(pointer), place),
  );
  const moves = descendants(place, "name").flatMap((name) => {
    const variable =
      name === place || (place.kind === "member" && name === place.name) ? undefined : model.variableOf(name);
    const isMoved = (use: Name): boolean => {
      const access = accessOf(model, use);
      const isAddressed = use.parent?.kind === "unary" && use.parent.operator === "&";
      return access === "assign" || ((access === "modify" || isAddressed) && isScalar(model.typeOf(use)));
    };
    return variable ? usesOf(model, variable, body).filter(isMoved) : [];
  });
  return [...releases.map(({ node }) => node), ...moves];
}

const writtenPlacesIn = perObject((body: Body): Map<string, Expression[]> => {
  const places = new Map<string, Expression[]>();
  walk(body, (node) => {
    if (node.kind === "assignment") append(places, keyOf(node.left), node.left);
    else if (node.kind === "unary" && node.operator === "&") append(places, keyOf(node.operand), node.operand);
  });
  return places;
});

/** Alike for two expressions that may be the same place: the last name in them. */
function keyOf(place: Expression): string {
  if (place.kind === "subscript") return keyOf(place.object);
  if (place.kind === "unary") return keyOf(place.operand);
  return place.kind === "member" ? place.name.text : place.kind === "name" ? place.text : "";
}
