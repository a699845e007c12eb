import type { Expression } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { accessOf, usesOf } from "../access";
import { methodCallOf } from "../calls";
import { asZeroTest } from "../expressions";
import { isConditionalWithin, reach, stepOf } from "../flow";
import type { Step } from "../flow-graph";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import type { Adoption } from "./adoptions";

/** Whether a local smart pointer lets go of what it adopts on every path, so that its own release never runs. */
export function isAlwaysGivenUp(model: Model, { pointer, variable }: Adoption): boolean {
  const start = stepOf(model, pointer);
  if (!start || !variable || !isAutomatic(variable) || variable.type.kind === "referenceType") return false;
  const givingUp = new Set<Step | undefined>();
  const replacing = new Set<Step | undefined>([start]);
  for (const use of usesOf(model, variable, enclosing(pointer, "body")!)) {
    const step = stepOf(model, use);
    const method = methodOn(use);
    if (method === "release" || method === "Detach") {
      if (step?.node && !isConditionalWithin(use, step.node)) givingUp.add(step);
    } else if (method !== "get" && accessOf(model, use) !== "read") replacing.add(step);
  }
  const findsItEmpty = ({ kind, node }: Step): boolean => {
    if (kind !== "true" && kind !== "false") return false;
    const { operand, holdsForZero } = asZeroTest(model, node as Expression);
    const owner = methodCallOf(operand)?.name === "get" ? methodCallOf(operand)!.object : operand;
    return owner.kind === "name" && model.variableOf(owner) === variable && holdsForZero === (kind === "true");
  };
  const whileOwning = [...reach(start, "next", (step) => givingUp.has(step) || findsItEmpty(step))];
  return (
    givingUp.size > 0 &&
    !whileOwning.some((step) => step.kind === "exit" || step.kind === "unwind" || replacing.has(step))
  );
}

/** `f` for the `owner` in `owner.f()`. */
function methodOn({ parent }: Expression): string | undefined {
  return parent?.kind === "member" && !parent.isArrow ? parent.name.text : undefined;
}
