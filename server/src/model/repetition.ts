import type { Node, Statement } from "../syntax/tree";
import { contains } from "../text/span";
import { flowAround, stepOf } from "./flow";
import type { Flow, Step } from "./flow-graph";
import { perObject } from "./memo";
import type { Model } from "./model";

/** Whether a node can be evaluated again in one call of its function or lambda, by a loop or a `goto`. */
export function isRepeated(model: Model, node: Node): boolean {
  const step = stepOf(model, node);
  if (!step || !stepsOnCycles(flowAround(model, node)!).has(step)) return false;
  // The paths let the body of any macro repeat, but `LOCKED(mutex) { … }` is no loop.
  return loopAround(node) !== undefined || !ancestorsInBody(node).some((each) => each.kind === "macroUse");
}

/** The innermost loop, within its function or lambda, whose body, condition or step holds a node. */
export function loopAround(node: Node): Statement | undefined {
  return ancestorsInBody(node).find((each): each is Statement => {
    switch (each.kind) {
      case "while":
        return true;
      case "doWhile":
        return !("value" in each.condition) || Boolean(each.condition.value);
      case "for":
        return !each.setup || !contains(each.setup, node);
      case "rangeFor":
        return contains(each.body, node);
      case "macroUse":
        return /each|loop|while|(^|_)for(_|$)/i.test(each.name);
      default:
        return false;
    }
  });
}

/** The nodes around a node, innermost first, up to the body of its function or lambda. */
export function ancestorsInBody(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let above = node.parent; above && above.kind !== "body"; above = above.parent) ancestors.push(above);
  return ancestors;
}

/** Kosaraju's strongly connected components, without recursion. */
const stepsOnCycles = perObject((flow: Flow): Set<Step> => {
  const finished: Step[] = [];
  const unplaced = new Set([flow.entry]);
  const path = [{ step: flow.entry, edge: 0 }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const next = top.step.next[top.edge++];
    if (!next) finished.push(path.pop()!.step);
    else if (!unplaced.has(next)) {
      unplaced.add(next);
      path.push({ step: next, edge: 0 });
    }
  }
  const cyclic = new Set<Step>();
  for (const root of finished.reverse()) {
    if (!unplaced.delete(root)) continue;
    const component = [root];
    for (const step of component)
      for (const earlier of step.previous) if (unplaced.delete(earlier)) component.push(earlier);
    if (component.length > 1) for (const step of component) cyclic.add(step);
  }
  return cyclic;
});
