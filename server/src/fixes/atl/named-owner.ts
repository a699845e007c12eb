import { hiddenUsesOf, usesOf } from "../../model/access";
import { conversionMacroOf, converterOf } from "../../model/atl/conversions";
import { constructedTypeOf, overloadsOf } from "../../model/calls";
import { asZeroTest, isSameExpression, withCasts } from "../../model/expressions";
import { isConditionalWithin } from "../../model/flow";
import { journeyOf, isReadAfterLeaving } from "../../model/lifetimes/pointer-journey";
import { perObject } from "../../model/memo";
import type { Model } from "../../model/model";
import { ancestorsInBody } from "../../model/repetition";
import { isAutomatic } from "../../model/symbols";
import type { Call, Expression, Node, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { contains } from "../../text/span";
import { holdsDirective, outerSpanOf, replaceSpan } from "../edits";
import { mayBeJumpedOver } from "../layout";
import { freshName } from "../names";
import { placeBefore } from "./declaration-place";
import { acceptsConverter } from "./implicit-pointer";

/** How to give a name to the object that an expression makes. */
export interface Naming {
  /** The expression that the name replaces. */
  made: Expression;
  /** The pointer that must stay valid: `made`, or an expression around it. */
  pointer: Expression;
  /** The declaration, without its semicolon. */
  declare(name: string): string;
  /** What stands in the place of `made`. */
  refer(name: string): string;
  /** What the declaration evaluates. */
  operands: readonly Expression[];
}

export interface NamedOwner {
  name: string;
  edits: Edit[];
  /** The object is now made even where `?:`, `&&` or `||` skipped it. */
  isEvaluatedSooner: boolean;
  /** It lives until the function returns, as a macro's result does. */
  livesToTheEnd: boolean;
}

/** Declares the object before its statement. Undefined if it would die before a local that points into it is read. */
export function nameOwner(model: Model, naming: Naming): NamedOwner | undefined {
  const { made, pointer, operands } = naming;
  const place = placeBefore(model, made, operands);
  if (!place || holdsDirective(fileOf(made), made)) return undefined;
  const locals = journeyOf(model, pointer).filter((sink) => sink.variable);
  if (locals.some((sink) => isReadAfterLeaving(model, sink, place.lifetime))) return undefined;
  const isEvaluatedSooner =
    isConditionalWithin(made, place.statement) && !isOnlySkippedForNull(model, made, operands, place.statement);
  if (isEvaluatedSooner && (!operands.every(isInert) || isGuardedByOperand(model, made, operands, place.statement)))
    return undefined;
  const name = freshName(model, made, wishFor(locals[0]?.target ?? locals[0]?.variable?.name));
  const span = isPlainObject(made) ? outerSpanOf(made) : made;
  const edits = [...place.declare(`${naming.declare(name)};`), replaceSpan(fileOf(made), span, naming.refer(name))];
  return { name, edits, isEvaluatedSooner, livesToTheEnd: place.livesToTheEnd };
}

/** Turns `char* name = X(text);` into `Converter name(text);`, if every use of the name can take the object. */
export function retypeVariable(
  model: Model,
  made: Expression,
  type: string,
  argumentList: string,
  isConst: boolean,
): Edit[] | undefined {
  const variable = made.parent?.kind === "initializer" && made.parent.style === "copy" ? made.parent.parent : undefined;
  if (variable?.kind !== "variable" || !canBeRetyped(model, variable, isConst)) return undefined;
  const file = fileOf(made);
  const head = { start: variable.start, end: made.start };
  if (made.parentheses || file.commentsIn(head).length > 0) return undefined;
  return [replaceSpan(file, { start: variable.start, end: made.end }, `${type} ${variable.name!.text}${argumentList}`)];
}

/** The parentheses of a call, fit to follow a declared name: `Owner name(Text(value))` would declare a function. */
export function argumentListOf(model: Model, call: Call, afterFirst = ""): string {
  const [first] = call.arguments;
  if (!first) return "";
  const { text } = fileOf(call);
  const isVexing = !afterFirst && call.arguments.every((argument) => mayReadAsParameter(model, argument));
  const [open, close] = isVexing ? ["(", ")"] : ["", afterFirst];
  const end = (first.parentheses ?? first).end;
  const start = (first.parentheses ?? first).start;
  return (
    text.slice(call.callee.end, start) +
    open +
    text.slice(start, end) +
    close +
    text.slice(end, call.end)
  ).trimStart();
}

function mayReadAsParameter(model: Model, argument: Expression): boolean {
  if (argument.parentheses) return false;
  if (argument.kind === "subscript") return mayReadAsParameter(model, argument.object);
  if (argument.kind === "cast") return argument.style === "functional";
  if (argument.kind !== "call" || argument.callee.kind !== "name" || argument.arguments.length > 1) return false;
  const [inner] = argument.arguments;
  const mayBeDeclarator = !inner || ["name", "unary", "subscript", "call"].includes(inner.kind);
  return (
    mayBeDeclarator && (constructedTypeOf(model, argument) !== undefined || overloadsOf(model, argument).length === 0)
  );
}

function canBeRetyped(model: Model, variable: Variable, isConst: boolean): boolean {
  const statement = variable.parent;
  const body = enclosing(variable, "body");
  if (statement?.kind !== "declarationStatement" || statement.parent?.kind !== "block" || !body) return false;
  if (variable.sharesStatement || variable.markers.length > 0 || !isAutomatic(variable) || mayBeJumpedOver(statement))
    return false;
  // Another #if branch may use the name in another way.
  if (holdsDirective(fileOf(variable), { start: variable.start, end: statement.parent.end })) return false;
  const isPlainArgument = (use: Expression): boolean =>
    use.parent?.kind === "call" && enclosing(use, "body") === body && acceptsConverter(model, use, isConst);
  return (
    model.declaredTypeOf(variable).kind === "pointer" &&
    hiddenUsesOf(model, variable, body).length === 0 &&
    usesOf(model, variable, body).every(isPlainArgument)
  );
}

/** As in `text ? CW2A(text) : ""`: a converter takes null, so making it anyway changes nothing. */
function isOnlySkippedForNull(
  model: Model,
  made: Expression,
  operands: readonly Expression[],
  statement: Node,
): boolean {
  const arm = withCasts(made);
  const choice = arm.parent;
  const isAtls = made.kind === "call" && (conversionMacroOf(model, made) ?? converterOf(model, made)) !== undefined;
  if (!isAtls || choice?.kind !== "conditional" || isConditionalWithin(choice, statement)) return false;
  const { operand, holdsForZero } = asZeroTest(model, choice.condition);
  return (
    operand.kind === "name" &&
    model.typeOf(operand).kind === "pointer" &&
    arm === (holdsForZero ? choice.whenFalse : choice.whenTrue) &&
    isSameExpression(model, operand, operands[0]!) &&
    operands.every(isInert)
  );
}

/** As in `IS_INTRESOURCE(name) ? name : T2CW(name)`: where the test fails, the operand may be no text at all. */
function isGuardedByOperand(model: Model, made: Expression, operands: readonly Expression[], statement: Node): boolean {
  const variables = new Set(operands.flatMap((operand) => model.variableOf(operand) ?? []));
  return ancestorsInBody(made).some((each) => {
    const guard = each.kind === "conditional" ? each.condition : each.kind === "binary" ? each.left : undefined;
    if (!guard || !contains(statement, each) || contains(guard, made)) return false;
    return someDescendant(guard, (node) => node.kind === "name" && variables.has(model.variableOf(node)!));
  });
}

/** The object of `(a + b).c_str()`, whose parentheses a name does not need. */
function isPlainObject(made: Expression): boolean {
  const file = fileOf(made);
  const outer = outerSpanOf(made);
  const followsWord = file
    .tokensIn({ start: outer.start - 1, end: outer.start })
    .some((token) => token.kind === "word");
  return made.parent?.kind === "member" && !followsWord && file.commentsIn(outer).length === 0;
}

/** A name or a literal, which can be evaluated where it was not before. */
function isInert(operand: Expression): boolean {
  return ["name", "string", "number"].includes(operand.kind);
}

function wishFor(holder: Node | undefined): string {
  const name = holder?.kind === "member" ? holder.name : holder;
  if (name?.kind !== "name") return "converted";
  if (/text$/i.test(name.text)) return `${name.text}${name.text.includes("_") ? "_owner" : "Owner"}`;
  return `${name.text}${name.text.includes("_") ? "_text" : "Text"}`;
}

/** Visual C++ refuses an object with a destructor, even a temporary, in a function that has `__try` (C2712). */
export function forbidsDestructors(node: Node): boolean {
  const body = enclosing(node, "body");
  return body !== undefined && hasStructuredTry(body);
}

const hasStructuredTry = perObject((body: Node) => someDescendant(body, (node) => node.kind === "structuredTry"));
