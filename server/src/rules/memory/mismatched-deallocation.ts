import { locationOf } from "../../fixes/edits";
import { arrayOwner } from "../../fixes/memory/array-owner";
import { matchingRelease } from "../../fixes/memory/matching-release";
import { families, isHeapFamily } from "../../knowledge/allocators";
import { withoutCasts } from "../../model/expressions";
import { adoptionsFrom, adoptionsOf, type Adoption } from "../../model/memory/adoptions";
import { allocationThrough, type Allocation } from "../../model/memory/allocations";
import { allocatorOf } from "../../model/memory/allocator-calls";
import { isAlwaysGivenUp } from "../../model/memory/given-up";
import { canRelease, mismatchOf } from "../../model/memory/mismatches";
import { isKnownNull } from "../../model/memory/null-guards";
import { familyReleasedBy, freedMembersOf, memberAddressedBy } from "../../model/memory/owners";
import { releaseAt, type Release } from "../../model/memory/releases";
import type { Call, Node } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import type { RelatedPlace, Rule, RuleContext } from "../rule";

export const mismatchedDeallocation: Rule = {
  id: "mismatched-deallocation",
  level: "error",
  appliesToC: true,
  aliases: [
    "clang-analyzer-unix.MismatchedDeallocator",
    "clang-diagnostic-mismatched-new-delete",
    "bugprone-unique-ptr-array-mismatch",
    "bugprone-shared-ptr-array-mismatch",
  ],
  on: {
    delete: checkRelease,
    new: (creation, context) => checkAdoptions(adoptionsOf(context.model, creation), context),
    call(call, context) {
      const { model } = context;
      const allocator = allocatorOf(model, call);
      if (allocator?.out !== undefined) checkFilledOwner(call, allocator.out, context);
      else if (allocator) checkAdoptions(adoptionsOf(model, call), context);
      checkRelease(call, context);
    },
  },
};

function checkRelease(node: Node, { model, report }: RuleContext): void {
  const release = releaseAt(model, node);
  const mismatch = release && mismatchOf(model, release.pointer, release.family);
  if (!mismatch || isKnownNull(model, withoutCasts(release.pointer))) return;
  const subject = `'${textOf(withoutCasts(release.pointer))}'`;
  report(node, describe(subject, mismatch.allocations[0]!, wordsFor(release)), {
    related: mismatch.allocations.map(placeOf),
    fix: () => matchingRelease(model, release, mismatch),
  });
}

function checkAdoptions(adoptions: readonly Adoption[], { model, report }: RuleContext): void {
  for (const adoption of adoptions) {
    const mismatch = mismatchOf(model, adoption.pointer, adoption.family);
    if (!mismatch || isAlwaysGivenUp(model, adoption)) continue;
    const owner = adoption.variable?.name ? `'${adoption.variable.name.text}'` : "its smart pointer";
    const release = `the '${families[adoption.family].release}' in ${owner}`;
    report(adoption.pointer, describe("This memory", mismatch.allocations[0]!, release), {
      fix: () => (mismatch.isWhole ? arrayOwner(model, adoption) : undefined),
    });
  }
}

/** An API allocates straight into an object whose destructor will release the memory. */
function checkFilledOwner(call: Call, out: number, context: RuleContext): void {
  const { model, report } = context;
  const address = call.arguments[out] && withoutCasts(call.arguments[out]);
  const allocation = address && allocationThrough(model, address);
  if (!allocation) return;
  const object = address.kind === "unary" && address.operator === "&" ? address.operand : undefined;
  const local = object?.kind === "name" ? model.variableOf(object) : undefined;
  if (local && model.declaredTypeOf(local).kind === "pointer")
    return checkAdoptions(adoptionsFrom(model, local), context);
  const family = object && familyReleasedBy(model.typeOf(object));
  if (family && !canRelease(model, address, family, allocation)) {
    const release = `the '${families[family].release}' in '${textOf(object)}'`;
    return report(address, describe("This memory", allocation, release));
  }
  const { owner, member } = memberAddressedBy(model, address) ?? {};
  if (!owner || member?.parent?.kind !== "class") return;
  const releases = freedMembersOf(model, member.parent).filter((each) => each.member === member);
  // Where the destructor is wrong for all that the class is given, the finding stands there.
  const isBlameless = releases.every(
    ({ release: { pointer, family }, model: there }) =>
      !canRelease(there, pointer, family, allocation) && !mismatchOf(there, pointer, family),
  );
  const release = releases[0]?.release;
  if (!release || !isBlameless) return;
  report(address, describe("This memory", allocation, `the '${release.name}' in '${textOf(owner)}'`), {
    related: [{ ...locationOf(release.node), message: "The destructor releases it here." }],
  });
}

function wordsFor({ name, family, form }: Release): string {
  return form === "macro" || form === "wrapper" ? `the '${families[family].release}' in '${name}'` : `'${name}'`;
}

function describe(subject: string, { node, family, name }: Allocation, release: string): string {
  if (isHeapFamily(family)) {
    return `${subject} comes from '${name}' and needs '${families[family].release}': ${release} is undefined behaviour.`;
  }
  const place = { stack: "on the stack", static: "in static storage", member: "inside its object" }[family];
  const target = node.kind === "call" ? `the result of '${name}'` : name;
  const location = subject === name ? `lives ${place}` : `points to ${target} ${place}`;
  return `${subject} ${location}, so ${release} on it is undefined behaviour.`;
}

function placeOf({ node, family }: Allocation): RelatedPlace {
  return { ...locationOf(node), message: isHeapFamily(family) ? "Allocated here." : "It points here." };
}
