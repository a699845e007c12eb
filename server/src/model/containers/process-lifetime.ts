import { entryPoints } from "../../knowledge/control-flow";
import type { ClassDeclaration, Name, Node, Variable } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { ancestorsOf } from "../classes";
import { definitionsOf, occurrencesOf } from "../definitions";
import { flowAround, reach, stepOf } from "../flow";
import { destructorOf } from "../hierarchy/polymorphism";
import { isFromLibrary } from "../library";
import { perProject } from "../memo";
import type { Model } from "../model";
import { isRepeated } from "../repetition";
import { isAutomatic, isDeclaringName, isField, isParameter } from "../symbols";
import type { Type } from "../types";

/** Whether a variable is made once and ends only with the process; for a member, in every object of its class. */
export function lastsAsProcess(model: Model, variable: Variable): boolean {
  if (isField(variable)) return allObjectsLast(model, variable.parent as ClassDeclaration);
  if (!isAutomatic(variable)) return true;
  if (isParameter(variable) || isRepeated(model, variable)) return false;
  return isInEntryPoint(variable) || isNeverLeft(model, variable);
}

/** Whether a class or a base has a destructor with work to do, which the end of the process would leave undone. */
export function needsDestruction(model: Model, type: Type): boolean {
  if (type.kind !== "class") return false;
  return [type, ...ancestorsOf(model, type).map((each) => each.type)].some((each) => {
    const destructor = each.kind === "class" && !isFromLibrary(each.declaration) && destructorOf(each.declaration);
    const bodies = destructor ? definitionsOf(model, destructor).flatMap(({ node }) => node.bodies) : [];
    return bodies.some(({ block }) => block.statements.length > 0);
  });
}

function isInEntryPoint(node: Node): boolean {
  const owner = enclosing(node, "function", "lambda");
  return (
    owner?.kind === "function" &&
    owner.parent?.kind === "file" &&
    owner.name.isPlain &&
    entryPoints.has(owner.name.text)
  );
}

/** All paths from a local loop for ever or end the process. */
function isNeverLeft(model: Model, local: Variable): boolean {
  const step = stepOf(model, local);
  if (!step) return false;
  const { exit, unwind } = flowAround(model, local)!;
  const later = reach(step, "next");
  return !later.has(exit) && !later.has(unwind);
}

const allObjectsLast = perProject(false, (model, owner: ClassDeclaration): boolean => {
  const occurrences = owner.name && occurrencesOf(model, owner.name.text, fileOf(owner).path);
  if (!occurrences || occurrences.hasUnseen) return false;
  const makers = occurrences.names.filter(({ node }) => mayMakeObject(node, owner));
  return (
    makers.length > 0 &&
    makers.every(({ node, model: there }) => {
      const made = node.parent?.kind === "namedType" ? node.parent.parent : undefined;
      if (made?.kind === "new") return isInEntryPoint(made) && !isRepeated(there, made);
      return made?.kind === "variable" && lastsAsProcess(there, made);
    })
  );
});

/** Any mention of a class may, but for its own declarations, a qualifier, a pointer and a reference. */
function mayMakeObject(name: Name, owner: ClassDeclaration): boolean {
  if (name.text !== owner.name!.text || isDeclaringName(name)) return false;
  const user = name.parent?.kind === "namedType" ? name.parent.parent : undefined;
  return user?.kind !== "pointerType" && user?.kind !== "referenceType";
}
