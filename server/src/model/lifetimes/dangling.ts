import { returnsPartOfArgument, textAccessors } from "../../knowledge/text-pointers";
import type { Expression, Node, Return } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { contains } from "../../text/span";
import { destinationsOf, isDiscarded } from "../access";
import { converterNamed } from "../atl/conversions";
import { calleeNameOf } from "../calls";
import { isDetached } from "../com/lenders";
import { asZeroTest, withoutCasts } from "../expressions";
import { stepOf, valueOf } from "../flow";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import { withoutReference } from "../types";
import { holdingByType, isTextPointer } from "./holding";
import { journeyOf, readsAfter } from "./pointer-journey";
import { sinksOf, type Sink } from "./pointer-sinks";
import { mayShareText } from "./shared-text";
import { isTemporary, ownedTextOf, type OwnedText } from "./text-owners";

/** The text of the temporary that an expression makes, if a pointer to it is sure to be kept past its death. */
export function keptTemporaryAt(model: Model, expression: Expression): { text: OwnedText; sink: Sink } | undefined {
  if (!mayGiveKeptPointer(model, expression) || !isTemporary(model, expression)) return undefined;
  const text = ownedTextOf(model, expression);
  // Where both arms of `?:` are temporaries of one class, the whole is the temporary.
  if (!text || isArmOfTemporary(model, expression)) return undefined;
  const sink = sinksOf(model, text.pointer).find((each) => outlivesStatement(model, each));
  return sink && { text, sink };
}

/** The text of a local object that a `return` hands out as a pointer. */
export function returnedLocalAt(model: Model, statement: Return): OwnedText | undefined {
  const owner = enclosing(statement, "function", "lambda");
  const syntax = owner?.returnType;
  if (!statement.value || !syntax || syntax.kind === "builtinType" || !isTextPointer(model.typeFrom(syntax)))
    return undefined;
  const returned = withoutCasts(statement.value);
  const value = model.typeOf(returned).kind === "pointer" ? withoutCasts(valueOf(model, returned)) : returned;
  const access = value.kind === "call" ? value.callee : value;
  const object = access.kind === "member" ? access.object : value;
  const variable = object.kind === "name" ? model.variableOf(object) : undefined;
  if (!variable || !isAutomatic(variable) || !contains(owner, variable)) return undefined;
  const text = model.declaredTypeOf(variable).kind === "class" ? ownedTextOf(model, object) : undefined;
  const isReturned = text && journeyOf(model, text.pointer).some((sink) => sink.at === statement && sink.isCertain);
  if (!isReturned || isDetached(model, object) || mayShareText(model, text)) return undefined;
  return { ...text, pointer: statement.value };
}

/** A quick look at the code around an expression, so that few calls need their types worked out. */
function mayGiveKeptPointer(model: Model, expression: Expression): boolean {
  if (expression.kind === "binary" && expression.operator !== "+") return false;
  if (expression.kind === "call" && converterNamed(calleeNameOf(expression)?.text ?? "")) return true;
  const { parent } = expression;
  if (parent?.kind === "member" && parent.object === expression) {
    if (parent.isArrow) return false;
    return (
      textAccessors.has(parent.name.text) ||
      (parent.parent?.kind === "call" && mayGiveKeptPointer(model, parent.parent))
    );
  }
  return isBoundForPointer(model, expression);
}

function isBoundForPointer(model: Model, expression: Expression): boolean {
  let outer = expression;
  while (outer.parent && passesOn(outer.parent, outer)) outer = outer.parent as Expression;
  const kind = outer.parent?.kind;
  if (kind !== "initializer" && kind !== "assignment" && kind !== "return") return false;
  const destination = outer.parent!.parent;
  const type = destination?.kind === "variable" ? model.typeFrom(destination.type) : destinationsOf(model, outer)?.[0];
  if (!type) return false;
  if (type.kind === "unknown") return kind === "assignment";
  const value = withoutReference(type);
  return value.kind === "pointer" ? value.target.kind === "builtin" : holdingByType(value) === "yes";
}

function passesOn(parent: Node, child: Expression): boolean {
  if (parent.kind === "call")
    return parent.arguments[0] === child && returnsPartOfArgument(calleeNameOf(parent)?.text ?? "");
  return (
    parent.kind === "cast" || parent.kind === "braces" || (parent.kind === "conditional" && parent.condition !== child)
  );
}

function isArmOfTemporary(model: Model, { parent }: Expression): boolean {
  return parent?.kind === "conditional" && isTemporary(model, parent) && ownedTextOf(model, parent) !== undefined;
}

function outlivesStatement(model: Model, sink: Sink): boolean {
  if (!sink.isCertain || sink.kind === "written" || sink.kind === "kept") return false;
  if (sink.kind === "local" && sink.variable && isOnlyTested(model, readsAfter(model, sink))) return false;
  if (sink.at.kind !== "assignment" || (isDiscarded(sink.at) && sink.at.parent?.kind !== "binary")) return true;
  // `use(p = CW2A(w))` is fine as long as nothing reads `p` afterwards.
  const statement = stepOf(model, sink.at)?.node;
  return !sink.variable || readsAfter(model, sink).some((read) => !statement || !contains(statement, read));
}

/** `const char* dot = strchr(Name().c_str(), '.'); if (dot)` never looks at the text. */
function isOnlyTested(model: Model, reads: readonly Expression[]): boolean {
  const isTested = (read: Expression): boolean => {
    const { parent } = read;
    if (parent?.kind === "if" || parent?.kind === "conditional") return parent.condition === read;
    if (parent?.kind !== "unary" && parent?.kind !== "binary") return false;
    return parent.operator === "&&" || parent.operator === "||" || asZeroTest(model, parent).operand === read;
  };
  return reads.length > 0 && reads.every(isTested);
}
