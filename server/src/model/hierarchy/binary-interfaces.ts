import {
  isCallingConvention,
  isDisposalName,
  isInterfaceVersionName,
  referenceCountingOf,
  symbolLoaders,
} from "../../knowledge/polymorphism";
import type { ClassDeclaration, Declaration, FileNode, FunctionDeclaration, TypeSyntax } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { basesOf, fieldsOf, methodsOf, typeOfClass } from "../classes";
import { descendantsOf } from "../definitions";
import { perProject } from "../memo";
import type { Model } from "../model";
import { symbolsOf } from "../symbols";
import type { ClassType } from "../types";
import { saysVirtual } from "./overrides";
import { isLikeComInterface, lineageOf } from "./polymorphism";

/**
 * Whether a class is an interface between separately built modules, whose vtable must take no new slot. It shows that
 * itself, or is passed through, extended by or joined with an interface that does. It reads other files, so ask it last.
 */
export function isBinaryInterface(model: Model, declaration: ClassDeclaration): boolean {
  if (!hasNoData(declaration)) return false;
  const { classes } = symbolsOf(fileOf(declaration));
  if (classes.flatMap(virtualsOf).some(({ name }) => isInterfaceVersionName(name.text))) return true;
  const carriers = new Set([declaration]);
  for (const carried of carriers) {
    if (showsBoundary(model, carried)) return true;
    const passesIt = ({ returnType, parameters }: FunctionDeclaration): boolean =>
      pointsTo(returnType, carried) || parameters.some(({ type }) => pointsTo(type, carried));
    for (const each of classes) if (hasNoData(each) && virtualsOf(each).some(passesIt)) carriers.add(each);
  }
  return descendantsOf(model, declaration).some(
    ({ node, model: there }) =>
      hasNoData(node) &&
      methodsOf(node).every(({ isPure }) => isPure) &&
      (showsBoundary(there, node) ||
        basesOf(there, typeOfClass(node)).some(({ type }) => type.kind === "class" && isLikeComInterface(there, type))),
  );
}

/** Whether its virtual functions take and give up references, so that the object deletes itself. */
export function countsReferences(model: Model, type: ClassType): boolean {
  const steps = lineageOf(model, type)
    .flatMap(({ declaration }) => virtualsOf(declaration))
    .filter(({ parameters }) => parameters.length === 0)
    .map(({ name }) => referenceCountingOf(name.text));
  return steps.includes("up") && steps.includes("down");
}

/** It fixes its calling convention, has its own module destroy it, or comes from a factory that a module exports. */
const showsBoundary = perProject(false, (model, declaration: ClassDeclaration): boolean => {
  const isFixed = ({ markers, name, parameters, isPure }: FunctionDeclaration): boolean =>
    markers.some(isCallingConvention) || (isPure && parameters.length === 0 && isDisposalName(name.text));
  if (virtualsOf(declaration).some(isFixed) || isLikeComInterface(model, typeOfClass(declaration))) return true;
  const home = fileOf(declaration);
  if (home.members.some((member) => isEntryPointFor(model, member, declaration))) return true;
  const exporters = declaration.name && model.project.filesMentioning(declaration.name.text, "extern");
  return (exporters ?? []).some(({ tree }) =>
    tree.members.some(
      (member) => member.kind === "function" && pointsTo(member.returnType, declaration) && saysExternC(tree, member),
    ),
  );
});

function isEntryPointFor(model: Model, member: Declaration, declaration: ClassDeclaration): boolean {
  if (member.kind === "alias") {
    const type = member.type.kind === "pointerType" ? member.type.target : member.type;
    const isLoadedBy = (loader: string): boolean => !!model.project.filesMentioning(member.name.text, loader)?.length;
    return type.kind === "functionType" && pointsTo(type.returnType, declaration) && symbolLoaders.some(isLoadedBy);
  }
  if (member.kind !== "function") return false;
  const [only, ...others] = member.parameters;
  const takesOnlyIt = others.length === 0 && pointsTo(only?.type, declaration);
  if (!member.bodySpan && takesOnlyIt && /destroy|release/i.test(member.name.text)) return true;
  return (
    pointsTo(member.returnType, declaration) &&
    member.markers.some((marker) => /dll(ex|im)port|EXPORT/.test(marker) || isCallingConvention(marker))
  );
}

function saysExternC(file: FileNode, { start }: FunctionDeclaration): boolean {
  return [-1, 1].some((distance) => file.tokenNear(start, distance)?.text === '"C"');
}

function pointsTo(type: TypeSyntax | undefined, { name }: ClassDeclaration): boolean {
  return type?.kind === "pointerType" && type.target.kind === "namedType" && type.target.name?.text === name?.text;
}

function virtualsOf(declaration: ClassDeclaration): FunctionDeclaration[] {
  return methodsOf(declaration).filter(saysVirtual);
}

function hasNoData(declaration: ClassDeclaration): boolean {
  return fieldsOf(declaration).length === 0;
}
