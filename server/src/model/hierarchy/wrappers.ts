import type { Body, Call, Expression, FunctionDeclaration, Statement } from "../../syntax/tree";
import { definitionsOf } from "../definitions";
import { withoutCasts } from "../expressions";
import type { Model } from "../model";
import { isAssertion } from "./downcasts";
import { isOwnObject } from "./own-object";

/** Whether a method only hands its arguments to its base's namesake, so that a call through the base loses nothing. */
export function onlyForwards(model: Model, method: FunctionDeclaration): boolean {
  const bodies = definitionsOf(model, method).flatMap(({ node }) => node.bodies.map((body) => ({ node, body })));
  return (
    bodies.length > 0 &&
    bodies.every(({ node, body }) => {
      const call = soleCallIn(body);
      return !!call && callsNamesake(call, node) && call.arguments.every((value, at) => passes(value, node, at));
    })
  );
}

/** The call in `f();`, `return (T*) f();` or `B* b = f(); return (T*) b;`, beside which there are only assertions. */
function soleCallIn({ block }: Body): Call | undefined {
  const [first, second, ...others] = block.statements.filter((each) => !isIdle(each));
  const isHandedBack = second?.kind === "return" && !!second.value && withoutCasts(second.value).kind === "name";
  const isWhole = !second || (isHandedBack && first?.kind === "declarationStatement" && others.length === 0);
  const value = first && isWhole ? valueIn(first) : undefined;
  const call = value && withoutCasts(value);
  return call?.kind === "call" ? call : undefined;
}

function isIdle(statement: Statement): boolean {
  if (statement.kind === "return") return !statement.value;
  return statement.kind === "emptyStatement" || isAssertion(valueIn(statement) ?? statement);
}

function valueIn(statement: Statement): Expression | undefined {
  if (statement.kind === "expressionStatement") return statement.expression;
  if (statement.kind === "return") return statement.value;
  const [only, ...others] = statement.kind === "declarationStatement" ? statement.declarations : [];
  return only?.kind === "variable" && others.length === 0 ? only.initializer?.arguments[0] : undefined;
}

/** `Base::f`, `this->Base::f` or `static_cast<const Base*>(this)->f`. */
function callsNamesake({ callee }: Call, { name }: FunctionDeclaration): boolean {
  if (callee.kind === "name") return callee.text === name.text && callee.parts.length > 1;
  if (callee.kind !== "member" || callee.name.text !== name.text) return false;
  return isOwnObject(withoutCasts(callee.object)) && (callee.object.kind === "cast" || callee.name.parts.length > 1);
}

/** Whether an argument is the parameter in that place, or its address or target. */
function passes(argument: Expression, method: FunctionDeclaration, at: number): boolean {
  const value = withoutCasts(argument);
  if (value.kind === "unary") return ["*", "&"].includes(value.operator) && passes(value.operand, method, at);
  if (value.kind === "call" && value.callee.kind === "name" && value.callee.text === "move")
    return value.arguments.length === 1 && passes(value.arguments[0]!, method, at);
  return value.kind === "name" && value.text === method.parameters[at]?.name?.text;
}
