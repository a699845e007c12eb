import { isCallingConvention, isDisposalName, isInterfaceVersionName } from "../../knowledge/polymorphism";
import type { ClassDeclaration, FunctionDeclaration, TypeSyntax } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { fieldsOf, methodsOf } from "../classes";
import { symbolsOf } from "../symbols";
import { saysVirtual } from "./overrides";

/**
 * Whether a class is an interface between separately built modules, whose vtable must take no new slot: it fixes its
 * calling convention, has its own module destroy it, comes from an exported factory, or shares a header with an
 * interface that tells its version.
 */
export function isBinaryInterface(declaration: ClassDeclaration): boolean {
  if (fieldsOf(declaration).length > 0) return false;
  const virtualsOf = (each: ClassDeclaration): FunctionDeclaration[] => methodsOf(each).filter(saysVirtual);
  const showsBoundary = ({ markers, name, parameters, isPure }: FunctionDeclaration): boolean =>
    markers.some(isCallingConvention) || (isPure && parameters.length === 0 && isDisposalName(name.text));
  if (virtualsOf(declaration).some(showsBoundary)) return true;
  const file = fileOf(declaration);
  const versioned = symbolsOf(file).classes.flatMap(virtualsOf);
  if (versioned.some(({ name }) => isInterfaceVersionName(name.text))) return true;
  const pointsToIt = (type: TypeSyntax | undefined): boolean =>
    type?.kind === "pointerType" &&
    type.target.kind === "namedType" &&
    type.target.name?.text === declaration.name?.text;
  return file.members.some((member) => {
    if (member.kind !== "function") return false;
    const [only, ...others] = member.parameters;
    if (!member.bodySpan && others.length === 0 && pointsToIt(only?.type) && /destroy|release/i.test(member.name.text))
      return true;
    return (
      pointsToIt(member.returnType) &&
      member.markers.some((marker) => /dll(ex|im)port|EXPORT/.test(marker) || isCallingConvention(marker))
    );
  });
}
