import { speaksOfLocking } from "../../knowledge/effects";
import type { Node } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { contains } from "../../text/span";
import { calleeNameOf } from "../calls";
import { mayHaveEffects } from "../expressions";
import { flowAround, reach, stepOf } from "../flow";
import type { Step } from "../flow-graph";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import type { MapOperation } from "./operations";
import { stepsSince, type Repeat } from "./presence";
import { presenceTestOf } from "./presence-tests";

/**
 * An unordered map keeps no position for a missing key, so its one search has to insert at once. Where the code may
 * still decide against the entry, it would have to erase that placeholder again.
 */
export function needsBothSearches(model: Model, lookup: MapOperation, repeats: readonly Repeat[]): boolean {
  if (lookup.map.comparator || repeats.some(({ presence }) => presence === "present")) return false;
  const insertions = repeats.map(({ operation }) => stepOf(model, operation.node)!);
  const { exit, unwind } = flowAround(model, lookup.node)!;
  const ends = [exit, unwind, stepOf(model, lookup.node)!];
  const condition = enclosing(lookup.node, "if")?.condition;
  const mayDecline = (step: Step): boolean => {
    if (step.kind !== "test" || presenceTestOf(model, step.node)?.lookup === lookup) return false;
    // A plain test beside the lookup could as well come first.
    const isBeside = condition && contains(condition, lookup.node) && contains(condition, step.node!);
    if (isBeside && !mayHaveEffects(step.node!)) return false;
    const reached = reach(step, "next", (each) => insertions.includes(each));
    return ends.some((end) => reached.has(end));
  };
  return insertions.every((insertion) => stepsSince(model, lookup, insertion)?.some(mayDecline));
}

/** Past this many statements and tests, nobody carries a position along, and the second search is lost in the work. */
const mostStepsBetween = 20;

/** Whether the position of a lookup would have to be kept across much other work, or into a lock that is taken later. */
export function isTooFarToReuse(model: Model, lookup: MapOperation, { operation }: Repeat): boolean {
  const steps = stepsSince(model, lookup, stepOf(model, operation.node)!) ?? [];
  const work = steps.flatMap(({ kind, node }) => (kind === "run" || kind === "test" ? node! : []));
  return work.length > mostStepsBetween || work.some((code) => someDescendant(code, takesLock));
}

function takesLock(node: Node): boolean {
  const name =
    node.kind === "call"
      ? calleeNameOf(node)
      : node.kind === "variable" && node.type.kind === "namedType"
        ? node.type.name
        : undefined;
  return name !== undefined && speaksOfLocking(wordsOfName(name.text).join(" "));
}
