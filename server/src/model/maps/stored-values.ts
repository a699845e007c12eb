import type { Expression, FunctionDeclaration } from "../../syntax/tree";
import { basesOf, fieldsOf, hasHiddenMembers, methodsOf } from "../classes";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { typeOfVariable } from "../type-resolution";
import {
  asClass,
  characterWidthOf,
  decayed,
  elementOf,
  isSameType,
  isScalar,
  withoutReference,
  type ClassType,
  type Type,
} from "../types";

/** Whether `T x = value` and `x = value` both compile and give the same, provided that one of them compiles. */
export function initializesLikeItAssigns(model: Model, type: Type, value: Expression): boolean {
  if (value.kind === "braces" && !value.type) return false;
  const given = decayed(model.typeOf(value));
  if (type.kind === "enum") return given.kind !== "builtin";
  if (isScalar(type)) return true;
  if (isSameType(decayed(type), given)) return type.kind === "unknown" || isMovable(model, type);
  if (asClass(type, "std::basic_string", "ATL::CStringT")) {
    const [character] = (type as ClassType).arguments;
    return (
      characterWidthOf(character) !== undefined && characterWidthOf(elementOf(given)) === characterWidthOf(character)
    );
  }
  if (asClass(type, "std::function")) return value.kind === "lambda";
  const pointer = asClass(type, "std::shared_ptr", "std::unique_ptr");
  return pointer !== undefined && (value.kind === "null" || asClass(given, pointer.name) !== undefined);
}

/** Whether a temporary of the type is known to be able to initialise another. */
export function isMovable(model: Model, type: Type): boolean {
  if (type.kind === "class" && isFromLibrary(type.declaration)) return isLibraryValue(type);
  return holdsThroughout(model, type, (owner) => {
    const copiers = methodsOf(owner.declaration).filter(
      (each) => each.role === "constructor" && takesOwn(model, each, owner),
    );
    const hasDestructor = methodsOf(owner.declaration).some((each) => each.role === "destructor");
    const isUniqueOwner = partsOf(model, owner).some((part) => asClass(part, "std::unique_ptr", "std::auto_ptr"));
    if (copiers.length > 0) return copiers.every((each) => isUsable(each) && !each.isExplicit) || "never";
    return hasDestructor && isUniqueOwner ? "never" : undefined;
  });
}

/** Whether the type is known not to allow `a = b`. */
export function forbidsAssignment(model: Model, type: Type, depth = 0): boolean {
  if (type.isConst || type.kind === "reference" || (type.kind === "array" && depth === 0)) return true;
  if (type.kind !== "class" || depth > deepestPart) return false;
  if (isFromLibrary(type.declaration) && !asClass(type, "std::pair")) return !isLibraryValue(type);
  const methods = methodsOf(type.declaration);
  const assigners = methods.filter((each) => each.name.text === "operator=" && takesOwn(model, each, type));
  if (assigners.length > 0) return !assigners.every(isUsable);
  const moves = ({ role, parameters: [first] }: FunctionDeclaration): boolean =>
    role === "constructor" && first?.type.kind === "referenceType" && first.type.isRvalue;
  if (methods.some((each) => moves(each) && takesOwn(model, each, type))) return true;
  return partsOf(model, type).some((part) => forbidsAssignment(model, part, depth + 1));
}

/** Whether `T()` is known to compile. */
export function isDefaultConstructible(model: Model, type: Type): boolean {
  return holdsThroughout(model, type, (owner) => {
    const constructors = methodsOf(owner.declaration).filter((each) => each.role === "constructor");
    if (constructors.length === 0) return undefined;
    return constructors.some((each) => isUsable(each) && each.parameters.every((it) => it.initializer)) || "never";
  });
}

const deepestPart = 6;

/** Asks a class of the project, and where it has nothing to say, each of its bases and members. */
function holdsThroughout(
  model: Model,
  type: Type,
  ask: (owner: ClassType) => true | "never" | undefined,
  depth = 0,
): boolean {
  if (type.kind === "array" && depth > 0) return holdsThroughout(model, type.target, ask, depth);
  if (type.kind !== "class") return isScalar(type);
  if (isFromLibrary(type.declaration) && !asClass(type, "std::pair")) return isLibraryValue(type);
  if (!type.isDefined || depth > deepestPart || hasHiddenMembers(type.declaration)) return false;
  const answer = isFromLibrary(type.declaration) ? undefined : ask(type);
  return answer ? answer === true : partsOf(model, type).every((part) => holdsThroughout(model, part, ask, depth + 1));
}

function partsOf(model: Model, type: ClassType): Type[] {
  return [
    ...basesOf(model, type).map((base) => base.type),
    ...fieldsOf(type.declaration).map((field) => typeOfVariable(model, field, type.bindings)),
  ];
}

function isLibraryValue({ name }: ClassType): boolean {
  return /^(std::(basic_string(_view)?|vector|deque|list|pair|function|optional|\w+_ptr|\w*(set|map))|ATL::C(StringT|ComPtr|ComQIPtr|ComBSTR)|GUID)$/.test(
    name,
  );
}

function takesOwn(model: Model, { parameters }: FunctionDeclaration, owner: ClassType): boolean {
  const type = parameters.length === 1 ? withoutReference(model.declaredTypeOf(parameters[0]!)) : undefined;
  return type?.kind === "class" && type.declaration === owner.declaration;
}

function isUsable({ access, isDeleted }: FunctionDeclaration): boolean {
  return access === "public" && !isDeleted;
}
