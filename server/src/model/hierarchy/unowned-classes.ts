import type { ClassDeclaration } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { methodsOf, typeOfClass } from "../classes";
import { descendantsOf } from "../definitions";
import { creationsOf, hasSoleOwner, showsItsUses } from "../memory/heap-uses";
import type { Model } from "../model";
import { destructorOf, isPolymorphic, lineageOf } from "./polymorphism";

/**
 * Whether the project shows that no derived object is deleted through a class. One in a header invites that by itself.
 * One whose uses are all in sight, or whose base forbids deletion, needs an owner or an object on the heap.
 * It reads other files, so ask it last.
 */
export function isNeverDeletedAsBase(model: Model, declaration: ClassDeclaration): boolean {
  if (hasOnlyPrivateConstructors(declaration) && descendantsOf(model, declaration).length === 0) return true;
  if (!showsItsUses(model)) return false;
  if (!isConfined(model, declaration) && !hasGuardedBase(model, declaration)) return false;
  return !hasSoleOwner(model, declaration) && !creationsOf(model, declaration).onHeap;
}

function hasOnlyPrivateConstructors(declaration: ClassDeclaration): boolean {
  const constructors = methodsOf(declaration).filter(({ role }) => role === "constructor");
  return constructors.length > 0 && constructors.every(({ access, isDeleted }) => access === "private" || isDeleted);
}

/** No other file can name it. */
function isConfined(model: Model, declaration: ClassDeclaration): boolean {
  return model.project.kindOf(fileOf(declaration).path) === "source" || enclosing(declaration, "body") !== undefined;
}

/** A polymorphic base with a protected destructor says that the hierarchy's objects are lent, not owned. */
function hasGuardedBase(model: Model, declaration: ClassDeclaration): boolean {
  return lineageOf(model, typeOfClass(declaration)).some(
    (each) => destructorOf(each.declaration)?.access === "protected" && isPolymorphic(model, each),
  );
}
