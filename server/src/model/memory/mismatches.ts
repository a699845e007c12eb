import { isHeapFamily, type Family, type HeapFamily } from "../../knowledge/allocators";
import type { Expression } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { usesOf } from "../access";
import { classAround } from "../classes";
import { constantOf } from "../constants";
import type { Placed } from "../definitions";
import { asZeroTest, isNullConstant, withCasts, withoutCasts } from "../expressions";
import { stepOf } from "../flow";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import { elementOf, isScalar, isVoidPointer } from "../types";
import type { Allocation } from "./allocations";
import { mayAgreeOnceBuilt } from "./builds";
import { isFilledAsWhole } from "./filled-objects";
import { isUnconditional, testsForNull } from "./null-guards";
import { allocatesMemory, ownOperatorsFor } from "./operators";
import { originsOf, originsWrittenAt, type Origins } from "./origins";
import { agreeInProject } from "./own-allocators";
import { releasesIn } from "./releases";
import { originsStoredBy, storeAt, withoutSiblings, type Store } from "./stored-origins";
import { allUsesOf, isOwnMember, nearbyUsesOf } from "./uses";

export interface Mismatch {
  /** The allocations that the release does not match; at least one. */
  allocations: readonly Allocation[];
  /** The pointer holds nothing else, as far as can be seen, so that another release could be right. */
  isWhole: boolean;
  /** It is also given pointers of unknown origin, which the present release may suit. */
  mayHoldOthers?: boolean;
}

/** The allocations that are sure to reach a release of another family. */
export function mismatchOf(model: Model, pointer: Expression, family: HeapFamily): Mismatch | undefined {
  const origins = originsOf(model, pointer);
  const isWrong = (allocation: Allocation): boolean =>
    !canRelease(model, pointer, family, allocation) && !mayAgreeOnceBuilt(model, pointer, family, allocation);
  const [place] = origins.stores;
  if (place && origins.stores.length === 1 && origins.allocations.length === 0 && !origins.hasUnknown) {
    return isFilledAsWhole(model, place, family) ? undefined : mismatchOfStore(model, pointer, place, isWrong);
  }
  const wrong = origins.allocations.filter(isWrong);
  if (wrong.length === 0) return undefined;
  if (isWhole(model, pointer, origins, wrong)) return { allocations: wrong, isWhole: true };
  // With several sources, the tests on the way may well pick the right release for each.
  const unavoidable = wrong.filter((allocation) => leadsStraightTo(model, allocation, pointer));
  return unavoidable.length > 0 ? { allocations: unavoidable, isWhole: false } : undefined;
}

/** Whether a family's release is right for an allocation, or may be. */
export function canRelease(model: Model, pointer: Expression, family: HeapFamily, allocation: Allocation): boolean {
  const { node } = allocation;
  if (allocation.family === family || allocation.tolerates === family) return true;
  // `operator delete` is the second half of `delete`, for code that has run the destructor itself.
  if (`operator ${allocation.family}` === family) return true;
  if (allocation.family === `operator ${family}`) return mayHoldObject(model, pointer, allocation);
  const isDelete = family === "new" || family === "new[]";
  if (node.kind === "new" && !isDelete && ownOperatorsFor(model.project.modelAt(node) ?? model, node).length > 0)
    return true;
  return isHeapFamily(allocation.family) && agreeInProject(model, pointer, family, allocation);
}

/** Raw memory in which an object was built with placement `new` may go back through `delete`. */
function mayHoldObject(model: Model, pointer: Expression, { node }: Allocation): boolean {
  const target = elementOf(model.typeOf(pointer));
  const body = enclosing(node, "body");
  if (body !== enclosing(pointer, "body")) return !target || !isScalar(target);
  return body !== undefined && descendants(body, "new").some((each) => !allocatesMemory(each));
}

function isWhole(model: Model, pointer: Expression, origins: Origins, wrong: readonly Allocation[]): boolean {
  if (origins.hasUnknown || origins.stores.length > 0 || wrong.length < origins.allocations.length) return false;
  // A pointer to a local buffer is often released only if it has moved on to the heap, perhaps in another build.
  return wrong.every(
    ({ family, node }) =>
      isHeapFamily(family) || (isUnconditional(model, pointer, node) && !isCompared(model, pointer)),
  );
}

function mismatchOfStore(
  model: Model,
  pointer: Expression,
  place: Expression,
  isWrong: (allocation: Allocation) => boolean,
): Mismatch | undefined {
  const store = storeAt(model, place);
  // A `void*` that is released by cases holds whatever its tag says.
  if (!store || (isVoidPointer(model.typeOf(place)) && enclosing(pointer, "switch"))) return undefined;
  const nearby = originsStoredBy(model, store, nearbyUsesOf(model, store.variable)).allocations;
  if (nearby.length > 0 && !nearby.some(isWrong)) return undefined;
  const uses = allUsesOf(model, store.variable);
  if (!uses) return undefined;
  const origins = originsStoredBy(model, store, uses.places);
  const wrong = origins.allocations.filter(isWrong);
  const onHeap = wrong.filter(({ family }) => isHeapFamily(family));
  const isOwn = !store.isElement && isOwnMember(place);
  if (wrong.length === 0 || (onHeap.length < wrong.length && (!isOwn || uses.hasUnseen))) return undefined;
  const reaching = withoutSiblings(model, place, uses.places);
  if (reaching.length < uses.places.length && !originsStoredBy(model, store, reaching).allocations.some(isWrong))
    return undefined;
  // Code that we cannot see may fill a plain struct, unless the member is its class's own business.
  const isSeen = !uses.hasUnseen || isOwn || store.isElement;
  if (isSeen && isWhole(model, pointer, origins, wrong)) return { allocations: wrong, isWhole: true };
  const isAnyElement = store.isElement && !(place.kind === "subscript" && constantOf(model, place.index) !== undefined);
  if (!(isOwn || isAnyElement) || onHeap.length === 0 || !isUnconditional(model, pointer)) return;
  // Memory that the owner itself puts there, and that nothing releases rightly, is meant for this release.
  const released = familiesReleasedFrom(store, uses.places);
  const orphans = onHeap.filter((each) => isMadeByOwner(model, each, store) && !released.includes(each.family));
  if (orphans.length === 0) return undefined;
  const isOnlyKind = orphans.length === origins.allocations.length;
  return { allocations: orphans, isWhole: isOnlyKind, mayHoldOthers: isOwn && origins.hasUnknown };
}

function familiesReleasedFrom({ variable, isElement }: Store, uses: readonly Placed<Expression>[]): Family[] {
  const bodies = new Map(uses.map(({ node, model }) => [enclosing(node, "body"), model]));
  return [...bodies].flatMap(([body, model]) =>
    (body ? releasesIn(model, body) : [])
      .filter(({ pointer }) =>
        [withoutCasts(pointer), ...originsOf(model, pointer).stores]
          .map((place) => storeAt(model, place))
          .some((store) => store?.variable === variable && store.isElement === isElement),
      )
      .map(({ family }) => family),
  );
}

function isMadeByOwner(model: Model, { node }: Allocation, { variable }: Store): boolean {
  return isAutomatic(variable)
    ? enclosing(node, "body") === enclosing(variable, "body")
    : classAround(model.project.modelAt(node) ?? model, node)?.declaration === variable.parent;
}

function isCompared(model: Model, pointer: Expression): boolean {
  const variable = model.variableOf(withoutCasts(pointer));
  const body = enclosing(pointer, "body");
  if (!variable || !body) return false;
  return usesOf(model, variable, body).some((use) => {
    const { parent } = withCasts(use);
    const compares = parent?.kind === "binary" && (parent.operator === "==" || parent.operator === "!=");
    return compares && !isNullConstant(parent.left) && !isNullConstant(parent.right);
  });
}

/** Whether a local that is given the allocation gets to the release with no write and no decision in between. */
function leadsStraightTo(model: Model, { node }: Allocation, pointer: Expression): boolean {
  const variable = model.variableOf(withoutCasts(pointer));
  const body = enclosing(pointer, "body");
  if (!variable || !isAutomatic(variable) || !body || enclosing(node, "body") !== body) return false;
  const value = withCasts(node);
  const target = value.parent?.kind === "assignment" ? model.variableOf(value.parent.left) : value.parent?.parent;
  if (target !== variable) return false;
  const writes = usesOf(model, variable, body)
    .filter((use) => use.parent?.kind === "assignment" || originsWrittenAt(model, use).hasUnknown)
    .map((use) => stepOf(model, use));
  const end = stepOf(model, pointer);
  const passed = new Set(stepOf(model, node)?.next);
  for (const step of passed) {
    if (step === end) return true;
    if (writes.includes(step)) continue;
    if (step.next.length === 1) passed.add(step.next[0]!);
    if (step.kind === "test" && testsForNull(model, step.node!, pointer)) {
      const whenSet = asZeroTest(model, step.node as Expression).holdsForZero ? "false" : "true";
      for (const next of step.next) if (next.kind === whenSet) passed.add(next);
    }
  }
  return false;
}
