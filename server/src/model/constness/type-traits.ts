import type { FunctionDeclaration } from "../../syntax/tree";
import { methodsOf } from "../classes";
import { isFromLibrary } from "../library";
import type { Named } from "../symbols";
import { asClass, elementOf, type Type } from "../types";

export function pointsToConst(type: Type): boolean {
  return (isIterator(type) && "arguments" in type ? type.arguments[0] : elementOf(type))?.isConst ?? false;
}

export function isIterator(type: Type): boolean {
  return asClass(type, "std::_iterator") !== undefined;
}

export function isLibraryClass(type: Type): boolean {
  return type.kind === "class" && isFromLibrary(type.declaration);
}

/** A class of the project may have an `operator bool` that is not `const`. */
export function isTestable(type: Type): boolean {
  return type.kind !== "class" || isLibraryClass(type) || conversionsOf(type).every(isConstMethod);
}

function conversionsOf(type: Type): FunctionDeclaration[] {
  const methods = type.kind === "class" ? methodsOf(type.declaration) : [];
  return methods.filter(({ role, name }) => role === "conversion" || name.text === "operator!");
}

/** `auto_ptr` and classes like it are copied from a writable object only. */
export function isCopiedFromConst(type: Type): boolean {
  if (type.kind !== "class") return true;
  const takesWritable = ({ parameters: [first] }: FunctionDeclaration): boolean => {
    const target = first?.type.kind === "referenceType" && !first.type.isRvalue ? first.type.target : undefined;
    return target?.kind === "namedType" && !target.isConst && target.name?.text === type.declaration.name?.text;
  };
  const copiers = methodsOf(type.declaration).filter((it) => it.role === "constructor" || it.name.text === "operator=");
  return type.name !== "std::auto_ptr" && !copiers.some(takesWritable);
}

/** The names that libraries give to pointers and handles: `LPRECT`, `HPEN`, `NodePtr`, `iterator`. */
export function looksLikePointer(name: string): boolean {
  return (
    /^(LP|P|H)[A-Z_]{3,}$|[pP]tr$|[pP]ointer$|[hH]andle$|(^|::)iterator$/.test(name) && !/^(POINT|POSITION)/.test(name)
  );
}

export function isConstMethod(declaration: Named): boolean {
  return declaration.kind === "function" && declaration.isConst;
}

export function isString(type: Type): boolean {
  return asClass(type, "std::basic_string", "std::basic_string_view", "ATL::CStringT") !== undefined;
}
