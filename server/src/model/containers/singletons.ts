import { removingMethods } from "../../knowledge/container-methods";
import type { ClassDeclaration, FunctionDeclaration } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { methodCallOf } from "../calls";
import { isOrDerivesFrom, methodsOf, typeOfClass } from "../classes";
import { definitionsOf } from "../definitions";
import { allUsesOf } from "../memory/uses";
import type { Model } from "../model";
import type { Type } from "../types";
import type { Insertion } from "./insertions";
import { lastsAsProcess, needsDestruction } from "./process-lifetime";

/** Whether a container drops no element and lasts as the process does, so that objects of a type in it lose nothing. */
export function keepsElementsForGood(model: Model, { container, whole }: Insertion, element: Type): boolean {
  const isInSingleton = container.parent?.kind === "class" && isSingleton(model, container.parent);
  if (!isInSingleton && (!lastsAsProcess(model, whole ?? container) || needsDestruction(model, element))) return false;
  return !allUsesOf(model, container)?.places.some(({ node }) =>
    removingMethods.has(methodCallOf(node.parent?.parent)?.name ?? ""),
  );
}

/** An MFC application, or a class whose static method without parameters hands out an object in static storage. */
function isSingleton(model: Model, owner: ClassDeclaration): boolean {
  if (isOrDerivesFrom(model, typeOfClass(owner), "CWinApp")) return true;
  const isOwn = (type: Type): boolean =>
    type.kind === "pointer" || type.kind === "reference"
      ? isOwn(type.target)
      : type.kind === "class" && (type.declaration === owner || type.arguments.some(isOwn));
  const namesInstance = (method: FunctionDeclaration): boolean =>
    definitionsOf(model, method).some(({ node, model: there }) =>
      someDescendant(node, (each) => {
        const variable = each.kind === "name" ? there.variableOf(each) : undefined;
        const isLasting = variable && (variable.isStatic || variable.parent?.kind === "file");
        return !!isLasting && isOwn(there.declaredTypeOf(variable));
      }),
    );
  return methodsOf(owner).some(
    (method) =>
      method.isStatic &&
      method.parameters.length === 0 &&
      method.returnType &&
      isOwn(model.typeFrom(method.returnType)) &&
      namesInstance(method),
  );
}
