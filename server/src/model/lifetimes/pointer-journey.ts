import type { Expression, Name, Node, Variable } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { contains, type Span } from "../../text/span";
import { accessOf, hiddenUsesOf, usesOf } from "../access";
import { parameterTypesOf, type Overload } from "../calls";
import { definitionsOf } from "../definitions";
import { isConditionalWithin, reach, stepOf } from "../flow";
import type { Step } from "../flow-graph";
import { perModel } from "../memo";
import type { Model } from "../model";
import { holdingByType, type Holding } from "./holding";
import { sinksOf, type Sink } from "./pointer-sinks";

/** Everywhere that a pointer goes in its function, followed through local variables. */
export const journeyOf = perModel([], (model, pointer: Expression): readonly Sink[] =>
  followLocals(model, sinksOf(model, pointer)),
);

/** Whether the local of a sink may be read, still holding the pointer, once control has left a region. */
export function isReadAfterLeaving(model: Model, sink: Sink, region: Span): boolean {
  const variable = sink.variable!;
  if (contains(region, variable)) return false;
  const start = stepOf(model, sink.at);
  if (!start) return true;
  const { reads, isOverwrite } = accessesOf(model, variable, sink.at);
  const exits = [...reach(start, "next", isOverwrite)].filter(
    (step) => step === start || (step.node && !contains(region, step.node)),
  );
  const later = new Set(exits);
  for (const step of later) if (!isOverwrite(step)) for (const next of step.next) later.add(next);
  return reads.some((read) => later.has(stepOf(model, read)!));
}

/** The reads of a sink's local that may find there what the sink put in. */
export function readsAfter(model: Model, sink: Sink): Name[] {
  const { reads, isOverwrite } = accessesOf(model, sink.variable!, sink.at);
  const start = stepOf(model, sink.at);
  if (!start || reads.length === 0) return reads;
  const reached = reach(start, "next", isOverwrite);
  return reads.filter(
    (read) => enclosing(read, "body") !== enclosing(sink.at, "body") || reached.has(stepOf(model, read)!),
  );
}

export interface ParameterFate {
  isKept: Holding;
  isWritten: Holding;
  isReturned: boolean;
}

const onlyRead: ParameterFate = { isKept: "no", isWritten: "no", isReturned: false };

/** What a function does with a pointer that it is given; undefined if its definition cannot be found. */
export function parameterFateOf(model: Model, overload: Overload, index: number): ParameterFate | undefined {
  const definitions = definitionsOf(model, overload.declaration);
  if (definitions.length === 0) return undefined;
  const [type] = parameterTypesOf(model, [overload], index);
  if (!type || holdingByType(type) === "no") return onlyRead;
  const sinks = definitions.flatMap(({ node, model: there }) => {
    const parameter = node.parameters[index] ?? node.parameters.at(-1);
    return parameter ? journeyOfParameter(there, parameter) : [];
  });
  const holdingFor = (...kinds: Sink["kind"][]): Holding => {
    const found = sinks.filter((sink) => kinds.includes(sink.kind));
    return found.length === 0 ? "no" : found.some((sink) => sink.isCertain) ? "yes" : "maybe";
  };
  return {
    isKept: holdingFor("stored", "kept"),
    isWritten: holdingFor("written"),
    isReturned: holdingFor("returned") !== "no",
  };
}

const journeyOfParameter = perModel([], (model, parameter: Variable): readonly Sink[] => {
  const bodies = parameter.parent?.kind === "function" ? parameter.parent.bodies : [];
  const uses = bodies.flatMap((body) => usesOf(model, parameter, body));
  return followLocals(
    model,
    uses.flatMap((use) => sinksOfRead(model, parameter, use)),
  );
});

function followLocals(model: Model, first: readonly Sink[]): Sink[] {
  const sinks = [...first];
  const followed = new Set<Node>();
  for (const sink of sinks) {
    const { variable } = sink;
    const body = enclosing(sink.at, "body");
    if (!variable || !body) continue;
    // Code that runs at another time, or that cannot be read, may do anything with the variable.
    const isCaptured = !contains(body.parent?.kind === "lambda" ? body.parent : variable, variable);
    if (isCaptured || hiddenUsesOf(model, variable, body).length > 0)
      sinks.push({ kind: "kept", at: sink.at, isCertain: false });
    for (const read of readsAfter(model, sink)) {
      if (followed.has(read)) continue;
      followed.add(read);
      if (enclosing(read, "body") !== body) sinks.push({ kind: "kept", at: read, isCertain: false });
      else
        for (const next of sinksOfRead(model, variable, read))
          sinks.push({ ...next, isCertain: next.isCertain && sink.isCertain });
    }
  }
  return sinks;
}

function sinksOfRead(model: Model, variable: Variable, read: Name): Sink[] {
  const { kind } = model.declaredTypeOf(variable);
  return sinksOf(model, read, kind === "class" || kind === "array" || kind === "unknown");
}

function accessesOf(model: Model, variable: Variable, near: Node): { reads: Name[]; isOverwrite(step: Step): boolean } {
  const body = enclosing(near, "body");
  const uses = body ? usesOf(model, variable, body) : [];
  const overwrites = new Set([stepOf(model, variable)]);
  const reads: Name[] = [];
  for (const use of uses) {
    const step = stepOf(model, use);
    if (use.parent?.kind !== "assignment" || accessOf(model, use) !== "assign") reads.push(use);
    else if (step?.node && !isConditionalWithin(use, step.node)) overwrites.add(step);
  }
  return { reads, isOverwrite: (step) => overwrites.has(step) };
}
