import { isInterfaceName, marksComConvention, marksComMethod } from "../../knowledge/com";
import type { Assignment, Expression, FunctionDeclaration, Variable } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { ancestorsOf, isOrDerivesFrom, methodsOf } from "../classes";
import { declarationOf } from "../definitions";
import { isSameExpression } from "../expressions";
import { reach, stepOf } from "../flow";
import { ownerOf } from "../lookup";
import type { Allocation } from "../memory/allocations";
import type { Model } from "../model";
import { characterWidthOf, elementOf, type Type } from "../types";

export interface OutParameter {
  parameter: Variable;
  /** What the caller will release it as. */
  family: "task" | "bstr";
  /** It is a bare `wchar_t**`, which is also how a `BSTR*` is spelled out. */
  isBare: boolean;
}

/** `*name = value` in a COM method, where `name` is an out-parameter for a string. */
export interface OutString extends OutParameter {
  assignment: Assignment;
}

export function outStringAt(model: Model, assignment: Assignment): OutString | undefined {
  const { left, operator } = assignment;
  const pointer =
    left.kind === "subscript" ? left.object : left.kind === "unary" && left.operator === "*" && left.operand;
  const out = operator === "=" && pointer ? outParameterNamed(model, pointer) : undefined;
  return out && !isOverwritten(model, assignment) ? { ...out, assignment } : undefined;
}

/** The string out-parameter of a COM method that an expression names. */
export function outParameterNamed(model: Model, pointer: Expression): OutParameter | undefined {
  const parameter = pointer.kind === "name" ? model.variableOf(pointer) : undefined;
  if (parameter?.parent?.kind !== "function") return undefined;
  const type = elementOf(model.declaredTypeOf(parameter));
  if (type?.kind !== "pointer" || characterWidthOf(type.target) !== "wide" || type.target.isConst) return undefined;
  if (!isComMethod(model, parameter.parent)) return undefined;
  return { parameter, family: type.aliases.includes("BSTR") ? "bstr" : "task", isBare: type.aliases.length === 0 };
}

/** An interface may name one of Windows's own heaps in place of the task allocator, since all modules share them. */
export function mayBeAgreedOn({ family, isBare }: OutParameter, allocation: Allocation): boolean {
  if (isBare && allocation.family === "bstr") return true;
  return family === "task" && ["local", "global", "heap"].includes(allocation.family);
}

/** Whether other components can call a method through an interface. A class's own helpers may keep their own rules. */
function isComMethod(model: Model, definition: FunctionDeclaration): boolean {
  const owner = ownerOf(model, definition);
  const declared = declarationOf(model, definition) ?? definition;
  const isMarked = [definition, declared].some(({ markers }) => markers.some(marksComMethod));
  const isStdcall = [definition, declared].some(({ markers }) => markers.some(marksComConvention));
  // In C a method is a function whose first parameter is the interface.
  if (model.file.kind === "c") return (isMarked || isStdcall) && takesInterfaceFirst(model, definition);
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
  return (
    !!returnsResult && isComClass && (overrides || (declared.access === "public" && (declared.isVirtual || isStdcall)))
  );
}

function takesInterfaceFirst(model: Model, { parameters: [first] }: FunctionDeclaration): boolean {
  const object = first && elementOf(model.declaredTypeOf(first));
  return (object?.kind === "class" || object?.kind === "unknown") && isInterfaceName(object.name ?? "");
}

function isUnseenInterface(type: Type): boolean {
  return type.kind === "unknown" && isInterfaceName(type.name ?? "");
}

/** Whether the method stores another string there on every way out. */
function isOverwritten(model: Model, assignment: Assignment): boolean {
  const body = enclosing(assignment, "body");
  const start = stepOf(model, assignment);
  if (!body || !start) return false;
  const others = descendants(body, "assignment")
    .filter((each) => each !== assignment && isSameExpression(model, each.left, assignment.left))
    .map((each) => stepOf(model, each));
  return ![...reach(start, "next", (step) => others.includes(step))].some((step) => step.kind === "exit");
}
