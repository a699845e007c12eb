import { isTextHolderName, isWideConversionMacro, marksComMethod } from "../../knowledge/com";
import type { Assignment, Expression, FunctionDeclaration, Variable } from "../../syntax/tree";
import { descendants, enclosing, textOf } from "../../syntax/walk";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { ancestorsOf, isOrDerivesFrom, methodsOf } from "../classes";
import { declarationOf } from "../definitions";
import { withoutCasts } from "../expressions";
import { reach, stepOf, valueOf } from "../flow";
import { isFromLibrary } from "../library";
import { ownerOf } from "../lookup";
import type { Model } from "../model";
import { isParameter } from "../symbols";
import { characterWidthOf } from "../types";

/** `*name = value` in a COM method, where `name` is an out-parameter for a string. */
export interface OutString {
  assignment: Assignment;
  parameter: Variable;
  /** What the caller will release it as. */
  family: "task" | "bstr";
}

export function outStringAt(model: Model, assignment: Assignment): OutString | undefined {
  const { left, operator } = assignment;
  if (operator !== "=" || left.kind !== "unary" || left.operator !== "*" || left.operand.kind !== "name") return;
  const parameter = model.variableOf(left.operand);
  const method = parameter && isParameter(parameter) ? parameter.parent : undefined;
  if (!parameter || method?.kind !== "function") return undefined;
  const type = model.typeOf(left);
  if (type.kind !== "pointer" || characterWidthOf(type.target) !== "wide" || type.target.isConst) return undefined;
  if (!isComMethod(model, method) || isOverwritten(model, assignment)) return undefined;
  return { assignment, parameter, family: type.aliases.includes("BSTR") ? "bstr" : "task" };
}

/** Whether other components can call a method through an interface. A class's own helpers may keep their own rules. */
export function isComMethod(model: Model, definition: FunctionDeclaration): boolean {
  const owner = ownerOf(model, definition);
  const declared = declarationOf(model, definition) ?? definition;
  const isMarked = [definition, declared].some(({ markers }) => markers.some(marksComMethod));
  if (!owner) return isMarked && definition.name.parts.length > 1;
  if (declared.isStatic) return false;
  const bases = ancestorsOf(model, owner).map(({ type }) => type);
  const overrides =
    declared.isOverride ||
    bases.some(
      (base) =>
        base.kind === "class" &&
        methodsOf(base.declaration).some((each) => each.isVirtual && each.name.text === declared.name.text),
    );
  if (isMarked)
    return overrides || declared.access === "public" || (declared.isVirtual && bases.some(isUnseenInterface));
  const returnsResult = definition.returnType && model.typeFrom(definition.returnType).aliases.includes("HRESULT");
  const isComClass = isOrDerivesFrom(model, owner, "IUnknown") || bases.some(isUnseenInterface);
  return !!returnsResult && isComClass && (overrides || (declared.isVirtual && declared.access === "public"));
}

function isUnseenInterface(type: { kind: string; name?: string | undefined }): boolean {
  return type.kind === "unknown" && /^I[A-Z][a-z]/.test(type.name ?? "");
}

/** Whether the method stores another string there on every way out. */
function isOverwritten(model: Model, assignment: Assignment): boolean {
  const body = enclosing(assignment, "body");
  const start = stepOf(model, assignment);
  if (!body || !start) return false;
  const others = descendants(body, "assignment")
    .filter((each) => each !== assignment && textOf(each.left) === textOf(assignment.left))
    .map((each) => stepOf(model, each));
  return ![...reach(start, "next", (step) => others.includes(step))].some((step) => step.kind === "exit");
}

/** The object or conversion that only lends a pointer its text: `CComBSTR`, `T2OLE(s)`, `s.c_str()`. */
export function lenderOf(model: Model, pointer: Expression): Expression | undefined {
  const written = withoutCasts(pointer);
  const value = model.typeOf(written).kind === "pointer" ? withoutCasts(valueOf(model, written)) : written;
  if (value.kind === "call" && value.callee.kind === "member") {
    const lends = ["c_str", "data", "GetString", "GetBuffer", "GetBSTR"].includes(value.callee.name.text);
    return lends && value.arguments.every((each) => each.kind !== "boolean") && holdsText(model, value.callee.object)
      ? value
      : undefined;
  }
  const name = value.kind === "call" ? calleeNameOf(value)?.text : undefined;
  if (value.kind === "call" && name && isWideConversionMacro(name) && libraryCalleeOf(model, value)) return value;
  const object = value.kind === "member" && ["m_str", "m_psz"].includes(value.name.text) ? value.object : value;
  return holdsText(model, object) && !isDetached(object) ? value : undefined;
}

function holdsText(model: Model, object: Expression): boolean {
  const type = model.typeOf(object);
  if (type.kind === "class")
    return isFromLibrary(type.declaration) && isTextHolderName(type.declaration.name?.text ?? "");
  const name =
    object.kind === "call" ? libraryCalleeOf(model, object) : type.kind === "unknown" ? type.name : undefined;
  return isTextHolderName(name ?? "");
}

/** `*out = text; text.Detach();` and `text.m_str = NULL` hand the string over in two steps. */
function isDetached(object: Expression): boolean {
  return descendants(enclosing(object, "body") ?? object, "member").some(
    (member) =>
      textOf(member.object) === textOf(object) &&
      (member.name.text === "Detach" || (member.parent?.kind === "assignment" && member.parent.left === member)),
  );
}
