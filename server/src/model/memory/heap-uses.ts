import { soleOwners } from "../../knowledge/polymorphism";
import type { ClassDeclaration, Name, New, Node } from "../../syntax/tree";
import { fileOf, someDescendant } from "../../syntax/walk";
import { typeOfClass } from "../classes";
import { descendantsOf, filesThatSee, occurrencesOf, type Placed } from "../definitions";
import { hasVirtualDestructor, lineageOf } from "../hierarchy/polymorphism";
import type { Model } from "../model";
import type { Type } from "../types";
import { allocatesMemory } from "./operators";

/** With fewer files it may be a sample, or a part of a program whose other parts are out of sight. */
const fewestFiles = 10;

/** Whether the project is large enough that it means something if no code does a thing with a class. */
export function showsItsUses({ project }: Model): boolean {
  return project.isIndexed && project.files().length >= fewestFiles;
}

/** How the project makes objects of a class and of its heirs: from the free store, or by a placement `new`. */
export function creationsOf(model: Model, declaration: ClassDeclaration): { onHeap: boolean; inPlace: boolean } {
  const names = familyOf(model, declaration).flatMap(mentionsOf);
  const creations = names.flatMap((name) => creationNamedBy(name) ?? []);
  return {
    onHeap: creations.some(allocatesMemory) || names.some((name) => templateAround(name) === "make_unique"),
    inPlace: !creations.every(allocatesMemory),
  };
}

/** Whether a `unique_ptr` or its kin holds the class itself. A `shared_ptr` deletes an object as what it was made. */
export function hasSoleOwner(model: Model, declaration: ClassDeclaration): boolean {
  return mentionsOf({ node: declaration, model }).some((name) => soleOwners.includes(`std::${templateAround(name)}`));
}

/** Whether a `delete` or a smart pointer may end an object of the class or of an heir. It reads many files. */
export function mayBeDeleted(model: Model, declaration: ClassDeclaration): boolean {
  const family = familyOf(model, declaration);
  const bases = lineageOf(model, typeOfClass(declaration)).filter((each) => hasVirtualDestructor(model, each));
  const handles = new Set([...family.map(({ node }) => node), ...bases.map((each) => each.declaration)]);
  const isHandle = (type: Type): boolean =>
    type.kind === "pointer" && type.target.kind === "class" && handles.has(type.target.declaration);
  const isHeld = (node: ClassDeclaration): boolean =>
    mentionsOf({ node, model }).some((name) => /_ptr$|^make_unique$/.test(templateAround(name) ?? ""));
  if ([...handles].some(isHeld)) return true;
  const files = new Set([...handles].flatMap((each) => filesThatSee(model, fileOf(each).path, ["delete"])));
  return [...files].some((file) => {
    const there = model.project.modelOf(file);
    return someDescendant(file.tree, (node) => node.kind === "delete" && isHandle(there.typeOf(node.operand)));
  });
}

function familyOf(model: Model, declaration: ClassDeclaration): Placed<ClassDeclaration>[] {
  return [{ node: declaration, model }, ...descendantsOf(model, declaration)];
}

function mentionsOf({ node, model }: Placed<ClassDeclaration>): Name[] {
  const mentions = node.name && occurrencesOf(model, node.name.text, fileOf(node).path);
  return (mentions?.names ?? []).map((each) => each.node).filter(({ text }) => text === node.name?.text);
}

function creationNamedBy({ parent: type }: Name): New | undefined {
  const creation = type?.parent;
  return creation?.kind === "new" && creation.type === type ? creation : undefined;
}

/** `vector` for the `T` in `vector<T>`. */
function templateAround({ parent: type }: Node): string | undefined {
  return type?.parent?.kind === "name" ? type.parent.text : undefined;
}
