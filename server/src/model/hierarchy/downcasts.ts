import { isAssertionName, isTypeQueryName } from "../../knowledge/polymorphism";
import type { Call, Cast, Condition, Expression, Member, Node, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { accessOf, hiddenUsesOf, usesOf } from "../access";
import { calleeNameOf } from "../calls";
import { constantOf } from "../constants";
import { asZeroTest, isNullConstant, isSameExpression } from "../expressions";
import { isConditionalWithin, provenBefore, reach, stepOf, valueOf, writesReaching } from "../flow";
import type { Step } from "../flow-graph";
import type { Model } from "../model";
import { append } from "../multimap";
import { isAutomatic } from "../symbols";
import { asClass } from "../types";

/** `dynamic_cast<T*>(p)` or `std::dynamic_pointer_cast<T>(p)`. */
export type CheckedCast = Cast | Call;

/** Where the result of a cast is dereferenced with nothing on the way that could have checked it. */
export function uncheckedDereferenceOf(model: Model, cast: CheckedCast): Expression | undefined {
  const use = isDereferenced(cast) ? cast : firstBlindUseOf(model, cast);
  return use && !isTypeTestedBefore(model, cast) ? use : undefined;
}

/** The conditions that compare the result of a cast with null, directly or in the local that holds it. */
export function nullTestsOf(model: Model, cast: Cast): Node[] {
  const holder = holderOf(model, cast);
  const variable = isAutomatic(holder) ? holder : undefined;
  const body = enclosing(cast, "body");
  const holdsCast = (use: Expression): boolean =>
    writesReaching(model, variable!, use)?.every(({ value }) => value === cast) ?? false;
  const uses = variable && body ? usesOf(model, variable, body).filter((use) => nullTestAround(use)) : [];
  const whole =
    cast.parent?.kind === "assignment" ? cast.parent : cast.parent?.kind === "initializer" ? variable : cast;
  return [whole, ...uses.filter(holdsCast)].flatMap((each) => (each && nullTestAround(each)) ?? []);
}

/** Whether a pointer is an object's address, or has been tested or dereferenced on every way here. */
export function cannotBeNull(model: Model, pointer: Expression): boolean {
  const value = valueOf(model, pointer);
  if (value.kind === "this" || (value.kind === "new" && value.placement.length === 0)) return true;
  if (value.kind === "unary" && value.operator === "&") return !isDereference(value.operand);
  const variable = pointer.kind === "name" ? model.variableOf(pointer) : undefined;
  const step = stepOf(model, pointer);
  if (!variable || !step || !isAutomatic(variable) || !writesReaching(model, variable, pointer)) return false;
  const uses = new Map<Step | undefined, Expression[]>();
  for (const use of usesOf(model, variable, enclosing(pointer, "body")!)) append(uses, stepOf(model, use), use);
  const proof = provenBefore(step, (earlier) => {
    const tested = nonNullAfter(model, earlier);
    if (tested && (tested.kind === "variable" ? tested : model.variableOf(tested)) === variable) return "yes";
    const here = uses.get(earlier) ?? [];
    if (earlier.node === variable || here.some((use) => accessOf(model, use) !== "read")) return "no";
    return here.some((use) => isDereferenced(use) && !isConditionalWithin(use, earlier.node!)) ? "yes" : undefined;
  });
  return proof !== undefined;
}

function firstBlindUseOf(model: Model, cast: CheckedCast): Expression | undefined {
  const variable = holderOf(model, cast);
  const start = stepOf(model, cast);
  const body = enclosing(cast, "body");
  if (!variable || !start || !body || start.kind === "test") return undefined;
  if (cast.parent?.kind === "assignment" && cast.parent.parent?.kind !== "expressionStatement") return undefined;
  const uses = usesOf(model, variable, body);
  // Whatever else is done with the pointer may be a check: an assertion, a call, a flag for later.
  const others = [...uses.filter((use) => !isDereferenced(use)), ...hiddenUsesOf(model, variable, body)];
  const checks = new Set(others.map((use) => stepOf(model, use)));
  if (checks.has(undefined)) return undefined;
  // Any call may test a member, and leave by throwing.
  const mayCheckMember = ({ node }: Step): boolean =>
    !isAutomatic(variable) && node !== undefined && someDescendant(node, ({ kind }) => kind === "call");
  const reached = reach(start, "next", (step) => checks.has(step) || step === start || mayCheckMember(step));
  return uses.find((use) => {
    const step = stepOf(model, use);
    // A `switch` after the cast most likely picks the case for the object's class.
    const isChosen = enclosing(use, "switch") !== enclosing(cast, "switch");
    return step && reached.has(step) && !checks.has(step) && !isChosen;
  });
}

/** Whether every way to a downcast has asked the object for its class. */
export function isTypeTestedBefore(model: Model, cast: Cast | Call): boolean {
  const subject = cast.kind === "cast" ? withoutGet(cast.operand) : subjectOf(cast)!;
  const isOperand = (node: Node): boolean => {
    const pointer = withoutGet(node as Expression);
    return pointer.kind === subject.kind && isSameExpression(model, pointer, subject);
  };
  const isTwin = (node: Node): boolean => {
    const other = node === cast ? undefined : subjectOf(node);
    return other !== undefined && isOperand(other);
  };
  /** The object itself, or a part that it hands out, as in `value.GetID().GetType()`. */
  const isOfOperand = (object: Expression): boolean => {
    if (isOperand(object)) return true;
    if (subject.kind === "unary" && subject.operator === "&" && isSameExpression(model, object, subject.operand))
      return true;
    return object.kind === "call" && object.callee.kind === "member" && isOfOperand(object.callee.object);
  };
  const asksType = (node: Node): boolean => {
    // Whatever a method answers may stand for the class, as `inherits("Disc")` and `hasChildren()` do.
    if (node.kind === "member") {
      const isCalled = node.parent?.kind === "call" && node.parent.callee === node;
      return (isCalled || isTypeQueryName(node.name.text) || isTag(model, node)) && isOfOperand(node.object);
    }
    if (node.kind === "call") return isTypeQueryName(calleeNameOf(node)?.text ?? "") && node.arguments.some(isOperand);
    return node.kind === "otherExpression" && someDescendant(node, isOperand);
  };
  const usesAnswer = (node: Node): boolean =>
    node.kind === "name" ? someDescendant(valueOf(model, node), asksType) : asksType(node);
  const step = stepOf(model, cast);
  if (!step?.node) return false;
  const isTest = (node: Node): boolean => asksType(node) || (isTwin(node) && !isDereferenced(node as CheckedCast));
  if (isConditionalWithin(cast, step.node) && someDescendant(step.node, isTest)) return true;
  const proof = provenBefore(step, (earlier) => {
    const { kind, node } = earlier;
    const tested = nonNullAfter(model, earlier);
    const value = tested?.kind === "variable" ? tested.initializer?.arguments[0] : tested && valueOf(model, tested);
    if (value && isTwin(value)) return "yes";
    if (!node || (kind !== "test" && kind !== "run")) return undefined;
    if (isAssertion(node)) return node.kind === "macroUse" || someDescendant(node, isTest) ? "yes" : undefined;
    return (kind === "test" || node.parent?.kind === "switch") && someDescendant(node, usesAnswer) ? "yes" : undefined;
  });
  return proof !== undefined;
}

/** Whether the cast stands in a case of a `switch`, which most likely picks it for the object's class. */
export function isChosenByCase(cast: CheckedCast): boolean {
  return enclosing(cast, "switch", "body")?.kind === "switch";
}

/** Whether the next statement tests the cast's operand, which cannot be null, in place of its result. */
export function testsOperandInstead(model: Model, cast: Cast): boolean {
  const block = enclosing(cast, "block");
  const next = block?.statements.find(({ start }) => start >= cast.end);
  if (next?.kind !== "if") return false;
  const { operand } = asZeroTest(model, next.condition);
  return operand.kind === "name" && isSameExpression(model, operand, cast.operand) && cannotBeNull(model, cast.operand);
}

/** Whether a member, or a method's result, is switched on or compared with a named constant. */
function isTag(model: Model, member: Member): boolean {
  const value = member.parent?.kind === "call" && member.parent.callee === member ? member.parent : member;
  const { parent } = value;
  if (parent?.kind !== "binary" || (parent.operator !== "==" && parent.operator !== "!="))
    return parent?.kind === "switch";
  const other = parent.left === value ? parent.right : parent.left;
  const variable = model.variableOf(other);
  return other.kind === "name" && (!variable || constantOf(model, other) !== undefined);
}

/** What is known not to be null once a branch has been taken. */
function nonNullAfter(model: Model, { kind, node }: Step): Condition | undefined {
  if (!node || (kind !== "true" && kind !== "false")) return undefined;
  const { operand, holdsForZero } = asZeroTest(model, node as Condition);
  return holdsForZero === (kind === "false") ? operand : undefined;
}

/** The variable that a cast initialises or is assigned to. */
function holderOf(model: Model, { kind, parent }: CheckedCast): Variable | undefined {
  const isAssigned = parent?.kind === "assignment" && parent.operator === "=" && parent.left.kind === "name";
  const holder = isAssigned
    ? model.variableOf(parent.left)
    : parent?.kind === "initializer"
      ? parent.parent
      : undefined;
  if (holder?.kind !== "variable") return undefined;
  const type = model.declaredTypeOf(holder);
  const keepsNull =
    kind === "call" ? holder.type.kind === "autoType" || asClass(type, "std::shared_ptr") : type.kind === "pointer";
  return keepsNull ? holder : undefined;
}

/** `!p`, `p == NULL` or a bare `p`, where it decides something. An assertion only states a belief. */
function nullTestAround(value: Condition): Node | undefined {
  const { parent } = value;
  const call = enclosing(value, "call");
  if (!parent || (call && isAssertion(call))) return undefined;
  if (parent.kind === "unary") return parent.operator === "!" ? parent : undefined;
  if (parent.kind !== "binary") return "condition" in parent && parent.condition === value ? value : undefined;
  if (parent.operator === "&&" || parent.operator === "||") return value;
  const isComparison = parent.operator === "==" || parent.operator === "!=";
  return isComparison && isNullConstant(parent.left === value ? parent.right : parent.left) ? parent : undefined;
}

function isDereferenced(pointer: Expression): boolean {
  const { parent } = pointer;
  const isUse = parent?.kind === "member" ? parent.isArrow : parent !== undefined && isDereference(parent);
  if (!isUse) return false;
  const unevaluated = enclosing(pointer, "sizeof", "decltypeType", "otherExpression");
  // `typeid(*p)` throws for a null pointer, which is a test of a kind.
  return !unevaluated || (unevaluated.kind === "otherExpression" && !isTypeidOrUnevaluated(unevaluated));
}

function isTypeidOrUnevaluated(node: Node & { isEvaluated: boolean }): boolean {
  return !node.isEvaluated || fileOf(node).tokensIn(node)[0]?.text === "typeid";
}

function isDereference(node: Node): boolean {
  return node.kind === "unary" && node.operator === "*";
}

/** The pointer whose object a checked cast asks about. */
export function subjectOf(node: Node): Expression | undefined {
  if (node.kind === "cast") return node.style === "dynamic_cast" ? withoutGet(node.operand) : undefined;
  return node.kind === "call" && calleeNameOf(node)?.text === "dynamic_pointer_cast" ? node.arguments[0] : undefined;
}

/** `p` for `p.get()`. */
export function withoutGet(pointer: Expression): Expression {
  const method = pointer.kind === "call" && pointer.arguments.length === 0 ? pointer.callee : undefined;
  return method?.kind === "member" && !method.isArrow && method.name.text === "get" ? method.object : pointer;
}

/** Whether a node stands in the argument of an assertion. */
export function isInAssertion(node: Node): boolean {
  const call = enclosing(node, "call", "body");
  return call?.kind === "call" && (/assert/i.test(calleeNameOf(call)?.text ?? "") || isInAssertion(call));
}

export function isAssertion(node: Node): boolean {
  const name = node.kind === "macroUse" ? node.name : node.kind === "call" ? calleeNameOf(node)?.text : undefined;
  return name !== undefined && isAssertionName(name);
}
