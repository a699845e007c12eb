import { readingMacros } from "../../knowledge/control-flow";
import type { Condition, Expression, New, Node } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { contains } from "../../text/span";
import { accessOf } from "../access";
import { calleeNameOf } from "../calls";
import { asZeroTest, isSameExpression, withCasts } from "../expressions";
import { isConditionalWithin, stepOf, walkStep, writesReaching } from "../flow";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import { isScalar } from "../types";
import { adoptionsOf } from "./adoptions";

/** The test for null that is the first thing done with the result of a `new`. */
export function nullTestAfter(model: Model, creation: New): Condition | undefined {
  const value = withCasts(creation);
  const target = targetOf(model, value);
  const start = stepOf(model, creation);
  // `dynamic_cast` gives null for reasons of its own.
  const isProbed = someDescendant(
    value,
    (node) => node.kind === "cast" && node.style === "dynamic_cast" && contains(node, creation),
  );
  if (!target || !start || isProbed) return undefined;
  const holder = value.parent?.kind === "assignment" ? value.parent : target;
  const immediate = nullTestOf(model, holder);
  // A macro around the assignment, such as ATLTRY, may catch the exception and leave the pointer null.
  if (immediate || holder.parent?.kind === "call") return immediate;
  if (start.node && isConditionalWithin(creation, start.node)) return undefined;
  const variable = target.kind === "variable" ? target : target.kind === "name" ? model.variableOf(target) : undefined;
  // No call can change a local, unless a lambda or another pointer reaches it.
  const isLocal =
    !!variable &&
    isAutomatic(variable) &&
    (model.declaredTypeOf(variable).kind === "class" || writesReaching(model, variable, creation) !== undefined);
  const names = (node: Node): node is Expression =>
    target.kind === "variable"
      ? node.kind === "name" && model.variableOf(node) === target
      : node.kind === target.kind && isSameExpression(model, node as Expression, target);

  const steps = new Set(start.next);
  for (const step of steps) {
    if (step.previous.length > 1 || steps.size > farthestTest) continue;
    let use: Expression | undefined;
    let mayChange = false;
    walkStep(step, (node) => {
      if (names(node)) use ??= node;
      mayChange ||= node.kind === "opaque" || node.kind === "macroUse" || (node.kind === "call" && !isLocal);
      mayChange ||= movesPlace(model, node, target);
    });
    const test = use && nullTestOf(model, withGet(use));
    if (test) return test;
    if (!use && !mayChange) for (const next of step.next) steps.add(next);
  }
  return undefined;
}

/** Whether a node gives a new value to the `i` of `rows[i]` or the `last` of `last->next`. */
function movesPlace(model: Model, node: Node, place: Condition): boolean {
  if (node.kind !== "name" || (place.kind !== "subscript" && place.kind !== "member")) return false;
  const variable = model.variableOf(node);
  if (!variable || !isScalar(model.typeOf(node)) || accessOf(model, node) === "read") return false;
  return someDescendant(place, (part) => part.kind === "name" && model.variableOf(part) === variable);
}

/** `if (!p) throw std::bad_alloc();` makes every compiler's `new` act alike, and no recovery is lost with it. */
export function onlyThrowsTheSame({ parent }: Condition): boolean {
  const branch = parent?.kind === "if" ? parent.whenTrue : undefined;
  const [only, ...others] = branch?.kind === "block" ? branch.statements : [branch];
  const isExhaustion = (node: Node): boolean =>
    node.kind === "name" && /bad_alloc|ThrowMemoryException/.test(node.text);
  return !!only && others.length === 0 && someDescendant(only, isExhaustion);
}

/** A declaration under a `case` needs a block of its own, which `if (T* p = new T) { … }` is a way to write. */
export function onlyOpensScope(test: Condition): boolean {
  const { parent } = test;
  if (test.kind !== "variable" || parent?.kind !== "if" || parent.whenFalse) return false;
  return parent.parent?.kind === "block" && parent.parent.parent?.kind === "switch";
}

/** In steps. A test that stands further off is there for another reason. */
const farthestTest = 40;

/** The variable or the place that takes the new object, also where that is a smart pointer. */
function targetOf(model: Model, value: Expression): Condition | undefined {
  const { parent } = value;
  if (parent?.kind === "assignment") {
    return parent.right === value && model.typeOf(parent.left).kind === "pointer" ? parent.left : undefined;
  }
  const isAdopted = (): boolean => adoptionsOf(model, value)[0]?.pointer === value;
  if (parent?.kind === "call") return parent.callee.kind === "member" && isAdopted() ? parent.callee.object : undefined;
  const declared = parent?.kind === "initializer" ? parent.parent : undefined;
  if (declared?.kind === "memberInitializer") return model.variableOf(declared.name) && declared.name;
  if (declared?.kind !== "variable" || declared.isStatic) return undefined;
  return model.declaredTypeOf(declared).kind === "pointer" || isAdopted() ? declared : undefined;
}

function withGet(use: Expression): Expression {
  const { parent } = use;
  const isGet = parent?.kind === "member" && !parent.isArrow && parent.name.text === "get";
  return isGet && parent.parent?.kind === "call" ? parent.parent : use;
}

/** `!p`, `p == NULL`, or `p` itself as a condition. An assertion says that the pointer is not null, which is true. */
function nullTestOf(model: Model, pointer: Condition): Condition | undefined {
  const { parent } = pointer;
  const call = enclosing(pointer, "call");
  const callee = (call && calleeNameOf(call)?.text) ?? "";
  if (
    readingMacros.has(callee) ||
    /assert|^(expect|check|verify|require)|^BOOST_(CHECK|REQUIRE|TEST)|^QVERIFY/i.test(callee)
  )
    return undefined;
  switch (parent?.kind) {
    case "if":
    case "conditional":
      return parent.condition === pointer ? pointer : undefined;
    case "unary":
    case "binary":
      if (parent.operator === "&&" || parent.operator === "||") return pointer;
      return asZeroTest(model, parent).operand === pointer ? parent : undefined;
    default:
      return undefined;
  }
}
