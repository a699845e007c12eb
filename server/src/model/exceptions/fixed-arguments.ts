import type { Binary, Body, Expression, FunctionDeclaration, Node, Switch } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { contains } from "../../text/span";
import { comparisons, constantOf } from "../constants";
import { reach, stepOf, writesReaching } from "../flow";
import { flowOf, type Step } from "../flow-graph";
import type { Model } from "../model";
import { endsInJump } from "../premises";

/** The constant that each parameter of a function gets in one call, by position. */
export type FixedArguments = readonly (number | undefined)[];

/** A body, as it runs for one call. */
export interface Activation {
  model: Model;
  body: Body;
  fixed: FixedArguments;
}

/** The constants that a call passes: its own, default arguments, and those that the caller was given itself. */
export function fixedArgumentsOf(
  caller: Activation,
  callee: FunctionDeclaration,
  values: readonly Expression[],
): FixedArguments {
  return callee.parameters.map((parameter, index) => {
    const value = values[index] ?? parameter.initializer?.arguments[0];
    // Of an address only this is known, and only this is asked: that it is not null.
    if (value?.kind === "this" || (value?.kind === "unary" && value.operator === "&")) return 1;
    return value && valueIn(caller, value);
  });
}

/** Whether no path to a node is left once the arguments have ruled branches out, as `close(true)` does `if (!quiet)`. */
export function isRuledOut(activation: Activation, node: Node): boolean {
  const { model, body } = activation;
  const step = stepOf(model, node);
  if (!step) return false;
  const choice = enclosing(node, "switch");
  if (choice && isInOtherCase(activation, choice, node)) return true;
  const isNeverTaken = ({ kind, node: condition }: Step): boolean => {
    if ((kind !== "true" && kind !== "false") || condition?.kind === "variable") return false;
    const value = valueIn(activation, condition as Expression);
    // What `if constexpr` leaves out depends on template arguments, which are not followed.
    if (value === undefined)
      return condition?.parent?.kind === "if" && condition.parent.isConstexpr && contains(condition.parent, node);
    return (value !== 0) !== (kind === "true");
  };
  return !reach(flowOf(model, body).entry, "next", isNeverTaken).has(step);
}

/** Whether the arguments make a `switch` start after a node, or leave before it. */
function isInOtherCase(activation: Activation, choice: Switch, node: Node): boolean {
  const chosen = choice.condition.kind === "variable" ? undefined : valueIn(activation, choice.condition);
  if (chosen === undefined || choice.body.kind !== "block") return false;
  const labels = descendants(choice.body, "case").filter(({ parent }) => parent === choice.body);
  const values = labels.map(({ value }) => (value ? constantOf(activation.model, value) : "default"));
  const index = values.indexOf(values.includes(chosen) ? chosen : "default");
  if (!values.includes(chosen) && values.includes(undefined)) return false;
  const label = labels[index];
  if (!label || label.start > node.start) return true;
  return choice.body.statements.some((each) => each.start > label.start && each.end <= node.start && endsInJump(each));
}

/** An unsigned value, or one of a type out of sight that is compared with a parameter and not with a written `0`. */
function mayBeSize(model: Model, value: Expression, { left, right }: Binary): boolean {
  const type = model.typeOf(value);
  if (type.kind !== "builtin") return left.kind === "name" && right.kind === "name";
  return type.name.startsWith("unsigned") || type.name === "size_t";
}

function valueIn(activation: Activation, expression: Expression): number | undefined {
  const { model, body, fixed } = activation;
  if (expression.kind === "unary" && expression.operator === "!") {
    const operand = valueIn(activation, expression.operand);
    return operand === undefined ? undefined : Number(operand === 0);
  }
  if (expression.kind === "binary" && (expression.operator === "&&" || expression.operator === "||")) {
    const deciding = Number(expression.operator === "||");
    const values = [expression.left, expression.right].map((each) => valueIn(activation, each));
    if (values.some((value) => value !== undefined && Number(value !== 0) === deciding)) return deciding;
    return values.includes(undefined) ? undefined : 1 - deciding;
  }
  if (expression.kind === "binary" && Object.hasOwn(comparisons, expression.operator)) {
    const [left, right] = [valueIn(activation, expression.left), valueIn(activation, expression.right)];
    // `resize(0)` never takes the branch for growing, nor the one for too large a size.
    const [greater, lesser] = expression.operator === ">" ? [left, expression.right] : [right, expression.left];
    if (["<", ">"].includes(expression.operator) && greater === 0 && mayBeSize(model, lesser, expression)) return 0;
    return left === undefined || right === undefined
      ? undefined
      : Number(comparisons[expression.operator]!(left, right));
  }
  const variable = expression.kind === "name" ? model.variableOf(expression) : undefined;
  const index = variable && body.parent?.kind === "function" ? body.parent.parameters.indexOf(variable) : -1;
  if (index < 0) return constantOf(model, expression);
  const isUnchanged = writesReaching(model, variable!, expression)?.every(({ access }) => access === "declare");
  return isUnchanged ? fixed[index] : undefined;
}
