import type { Node } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import type { Model } from "../model";
import { endsInJump } from "../premises";
import { showsOutcome } from "./causes";

/** Without the enumeration in sight, fewer named cases do not look like a list of all its values. */
const fewestCases = 3;

/** Whether a node stands under the `default:` of a `switch` that has a case for each value of a stored enumeration. */
export function isInIdleDefault(model: Model, node: Node): boolean {
  const choice = enclosing(node, "switch");
  if (choice?.body.kind !== "block" || choice.condition.kind === "variable") return false;
  const { statements } = choice.body;
  const at = statements.findLastIndex(({ kind, end }) => kind === "case" && end <= node.start);
  const label = statements[at];
  if (label?.kind !== "case" || label.value || (at > 0 && !endsInJump(statements[at - 1]))) return false;
  const values = statements.flatMap((each) => (each.kind === "case" ? (each.value ?? []) : []));
  const names = values.flatMap((value) => (value.kind === "name" ? value : []));
  const type = model.typeOf(choice.condition);
  if (type.kind === "enum")
    return type.declaration.enumerators.every(({ name }) => names.some(({ text }) => text === name.text));
  const areScoped = values.length >= fewestCases && names.filter(({ isPlain }) => !isPlain).length === values.length;
  return type.kind === "unknown" && areScoped && !showsOutcome(model, choice.condition);
}
