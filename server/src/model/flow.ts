import type { Body, Expression, Node, Variable } from "../syntax/tree";
import { enclosing, walk } from "../syntax/walk";
import { accessOf, hiddenUsesOf, usesOf, type Access } from "./access";
import { flowOf, type Flow, type Step } from "./flow-graph";
import { perModel } from "./memo";
import type { Model } from "./model";
import { append } from "./multimap";
import { isAutomatic, isParameter } from "./symbols";

/** The paths through the function or lambda around a node. */
export function flowAround(model: Model, node: Node): Flow | undefined {
  const body = node.kind === "body" ? node : enclosing(node, "body");
  return body && flowOf(model, body);
}

/** The step that evaluates a node. Undefined outside a body, and for a statement that has several steps. */
export function stepOf(model: Model, node: Node): Step | undefined {
  const flow = flowAround(model, node);
  let inner: Node | undefined = node.kind === "expressionStatement" ? node.expression : node;
  for (; flow && inner && inner.kind !== "body" && inner.kind !== "block"; inner = inner.parent) {
    const step = flow.byNode.get(inner);
    if (step) return step;
  }
  return undefined;
}

/** Visits the nodes that a step evaluates: not a macro's body, a lambda's body or the operand of `sizeof`. */
export function walkStep(step: Step, visit: (node: Node) => void): void {
  if (!step.node || (step.kind !== "run" && step.kind !== "test")) return;
  walk(step.node, (node) => {
    if (node.kind === "body") return false;
    visit(node);
    return (
      node.kind !== "macroUse" && node.kind !== "sizeof" && !(node.kind === "otherExpression" && !node.isEvaluated)
    );
  });
}

/**
 * The steps that paths from a step reach, going either way, nearest first. A step that `isBarrier` accepts is
 * included, but no path goes through it. The start is included only if a path leads back to it.
 */
export function reach(start: Step, direction: "next" | "previous", isBarrier?: (step: Step) => boolean): Set<Step> {
  const reached = new Set(start[direction]);
  for (const step of reached) {
    if (!isBarrier?.(step)) for (const neighbour of step[direction]) reached.add(neighbour);
  }
  return reached;
}

/**
 * Whether every path to a step passes one that `judge` says `yes` to, with no `no` after it.
 * Returns those steps, or undefined if it is not so or no path leads there.
 */
export function provenBefore(start: Step, judge: (step: Step) => "yes" | "no" | undefined): Step[] | undefined {
  const proofs: Step[] = [];
  const reached = new Set(start.previous);
  for (const step of reached) {
    const verdict = judge(step);
    if (verdict === "yes") proofs.push(step);
    else if (verdict === "no" || step.kind === "entry") return undefined;
    else for (const earlier of step.previous) reached.add(earlier);
  }
  return proofs.length > 0 ? proofs : undefined;
}

/** Something that may have given a local variable the value that it has. */
export interface Write {
  /** The variable's declaration, or the use of its name that writes it. */
  node: Node;
  access: Access | "declare";
  /** What it was set to, for `T x = value`, `T x(value)` and `x = value`. */
  value: Expression | undefined;
}

/**
 * The writes whose result a local variable or parameter may hold just before the step of a node.
 * Undefined if the variable can change out of sight: in a lambda, or through a pointer or reference to it.
 */
export function writesReaching(model: Model, variable: Variable, at: Node): Write[] | undefined {
  const step = stepOf(model, at);
  const body = enclosing(at, "body");
  const writes = step && body && isAutomatic(variable) ? writesByStep(model, body)(variable) : undefined;
  if (!step || !writes) return undefined;
  // A conditional write, as in `a && (x = 1)`, hides no earlier one.
  const isBarrier = (earlier: Step): boolean =>
    writes.get(earlier)?.some((write) => isCertain(write, earlier)) ?? false;
  return [...reach(step, "previous", isBarrier)].flatMap((earlier) => writes.get(earlier) ?? []);
}

/**
 * Follows local variables back to the one expression that they must hold, or returns the expression itself.
 * The operands of the result may have changed since.
 */
export function valueOf(model: Model, expression: Expression): Expression {
  let current = expression;
  for (let hops = 0; hops < 16; hops++) {
    const variable = current.kind === "name" ? model.variableOf(current) : undefined;
    const writes = variable && writesReaching(model, variable, current);
    if (writes?.length !== 1 || !writes[0]!.value) break;
    current = writes[0]!.value;
  }
  return current;
}

const writesByStep = perModel(
  () => undefined,
  (model, body: Body): ((variable: Variable) => Map<Step, Write[]> | undefined) => {
    const known = new Map<Variable, Map<Step, Write[]> | undefined>();
    return (variable) => {
      if (!known.has(variable)) known.set(variable, findWrites(model, body, variable));
      return known.get(variable);
    };
  },
);

function findWrites(model: Model, body: Body, variable: Variable): Map<Step, Write[]> | undefined {
  const flow = flowOf(model, body);
  const declared = isParameter(variable) && variable.parent === body.parent ? flow.entry : flow.byNode.get(variable);
  if (!declared) return undefined;
  const values = isParameter(variable) || variable.isBinding ? [] : (variable.initializer?.arguments ?? []);
  const writes = new Map<Step, Write[]>();
  append(writes, declared, { node: variable, access: "declare", value: values.length === 1 ? values[0] : undefined });
  for (const use of usesOf(model, variable, body)) {
    const access = accessOf(model, use);
    if (access === "read") continue;
    const step = stepOf(model, use);
    if (!step || access === "alias" || enclosing(use, "body") !== body) return undefined;
    const value = access === "assign" && use.parent?.kind === "assignment" ? use.parent.right : undefined;
    append(writes, step, { node: use, access, value });
  }
  for (const node of hiddenUsesOf(model, variable, body)) {
    const step = stepOf(model, node);
    if (!step || enclosing(node, "body") !== body) return undefined;
    append(writes, step, { node, access: "lend", value: undefined });
  }
  return writes;
}

function isCertain({ node, access }: Write, step: Step): boolean {
  return access === "declare" || (access !== "lend" && !isConditionalWithin(node, step.node!));
}

/** Whether `&&`, `||` or `?:` between a node and an expression around it may keep the node from being evaluated. */
export function isConditionalWithin(node: Node, outer: Node): boolean {
  for (let inner = node; inner !== outer && inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (parent.kind === "conditional" && inner !== parent.condition) return true;
    if (parent.kind === "binary" && inner === parent.right && (parent.operator === "&&" || parent.operator === "||"))
      return true;
  }
  return false;
}
