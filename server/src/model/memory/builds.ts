import type { HeapFamily } from "../../knowledge/allocators";
import type { Expression, Node } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { contains } from "../../text/span";
import { withCasts } from "../expressions";
import type { Model } from "../model";
import { allocationAt, type Allocation } from "./allocations";
import { allocatorOf } from "./allocator-calls";
import { releaseAt } from "./releases";

/** Whether the preprocessor may keep an allocation from a release, or turn the two into a pair. */
export function mayAgreeOnceBuilt(
  model: Model,
  pointer: Expression,
  family: HeapFamily,
  allocation: Allocation,
): boolean {
  const { node } = allocation;
  const file = fileOf(node);
  if (file !== fileOf(pointer)) return agreeUnderIncludersMacros(model, pointer, family, allocation);
  return !file.canCoexist(node.start, pointer.start) || isPairedBySwitches(model, pointer, family, node);
}

/**
 * Each end has an `#if` of its own, and another branch of the allocation's suits the release. Which switches go
 * together, as `HAVE_POSIX_MEMALIGN` and `_WIN32` do not, only the build knows.
 */
function isPairedBySwitches(model: Model, pointer: Expression, family: HeapFamily, made: Expression): boolean {
  const file = fileOf(made);
  const own = file.branchesAt(made.start).find((branch) => !contains(branch, pointer));
  if (!own || file.branchesAt(pointer.start).every((branch) => contains(branch, made))) return false;
  const group = { start: own.group[0]!.start, end: own.group.at(-1)!.end };
  const suits = (node: Node): boolean => {
    if ((node.kind !== "call" && node.kind !== "new") || !contains(group, node)) return false;
    if (file.canCoexist(node.start, made.start) || !file.canCoexist(node.start, pointer.start)) return false;
    return (
      (allocationAt(model, node) ?? (node.kind === "call" ? allocatorOf(model, node) : undefined))?.family === family
    );
  };
  return enclosing(made, "function")?.bodies.some((body) => someDescendant(body, suits)) ?? false;
}

/** An included file is compiled with its includer's macros, such as `#define malloc(n) HeapAlloc(…)`. */
function agreeUnderIncludersMacros(
  model: Model,
  pointer: Expression,
  family: HeapFamily,
  allocation: Allocation,
): boolean {
  const { node } = allocation;
  if (isMacroCallFor(model, node)) return allocationAt(model, node)?.family === family;
  const there = model.project.modelAt(node);
  const release = withCasts(pointer).parent;
  return (
    !!there && !!release && isMacroCallFor(there, release) && releaseAt(there, release)?.family === allocation.family
  );
}

function isMacroCallFor(includer: Model, node: Node): boolean {
  if (node.kind !== "call" || node.callee.kind !== "name") return false;
  return includer.macros(node.callee.text).length > 0 && includer.visiblePaths.has(fileOf(node).path);
}
