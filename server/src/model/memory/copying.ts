import type { ClassDeclaration, FunctionDeclaration } from "../../syntax/tree";
import { basesOf, fieldsOf, hasHiddenMembers, methodsOf } from "../classes";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { resolveType } from "../type-resolution";
import { isScalar, withoutReference, type ClassType, type Type } from "../types";
import { isPlatformStruct } from "./operators";

export type CopyOperation = "construction" | "assignment";

/** The copies that the compiler is sure to write for a class, member by member. */
export function memberwiseCopiesOf(model: Model, type: ClassType): CopyOperation[] {
  return (["construction", "assignment"] as const).filter((operation) => {
    const declared = declaredCopyOf(model, type.declaration, operation);
    return (!declared || declared.isDefaulted) && isCopyable(model, type, operation, "public", 0);
  });
}

/** The class's own copy constructor or copy assignment. */
export function declaredCopyOf(
  model: Model,
  declaration: ClassDeclaration,
  operation: CopyOperation,
): FunctionDeclaration | undefined {
  return methodsOf(declaration).find(
    (method) => performs(method, operation) && sourceOf(model, method, declaration) === "copy",
  );
}

function performs({ role, name }: FunctionDeclaration, operation: CopyOperation): boolean {
  return operation === "construction" ? role === "constructor" : name.text === "operator=";
}

function sourceOf(model: Model, method: FunctionDeclaration, owner: ClassDeclaration): "copy" | "move" | undefined {
  const [first, ...others] = method.parameters;
  if (!first || others.some((each) => !each.initializer)) return undefined;
  const type = model.declaredTypeOf(first);
  const source = withoutReference(type);
  if (source.kind !== "class" || source.declaration.name?.text !== owner.name?.text) return undefined;
  return type.kind === "reference" && type.isRvalue ? "move" : "copy";
}

const deepestPart = 12;

/** Whether an object is sure to be copyable by outsiders, or by a derived class for `protected`. */
function isCopyable(
  model: Model,
  type: Type,
  operation: CopyOperation,
  by: "public" | "protected",
  depth: number,
): boolean {
  if (operation === "assignment" && (type.isConst || type.kind === "reference")) return false;
  if (type.kind === "array") return isCopyable(model, type.target, operation, by, depth);
  if (type.kind === "unknown") return isPlatformStruct(type) || (type.isDependent && by === "public");
  if (type.kind !== "class") return isScalar(type) || type.kind === "reference" || type.kind === "constant";
  const { declaration, bindings } = type;
  if (!type.isDefined || hasHiddenMembers(declaration) || depth > deepestPart) return false;
  const isPart = (part: Type, access: typeof by): boolean => isCopyable(model, part, operation, access, depth + 1);
  if (isFromLibrary(declaration) && type.name.startsWith("std::")) {
    if (/unique_|stream|mutex|atomic|thread|lock|future|promise/.test(type.name)) return false;
    return /_ptr$|function$/.test(type.name) || type.arguments.every((each) => isPart(each, "public"));
  }
  const declared = declaredCopyOf(model, declaration, operation);
  if (declared && (declared.isDeleted || (declared.access !== "public" && declared.access !== by))) return false;
  if (declared && !declared.isDefaulted) return true;
  const moves = (method: FunctionDeclaration): boolean =>
    (performs(method, "construction") || performs(method, "assignment")) &&
    sourceOf(model, method, declaration) === "move";
  if (!declared && methodsOf(declaration).some(moves)) return false;
  return (
    basesOf(model, type).every((base) => base.type.kind === "class" && isPart(base.type, "protected")) &&
    fieldsOf(declaration).every((field) => isPart(resolveType(model, field.type, bindings), "public"))
  );
}
