import { makeDestructorVirtual } from "../../fixes/virtuals/virtual-destructor";
import { hasAllVirtualsSketched } from "../../knowledge/polymorphism";
import { writesReaching } from "../../model/flow";
import { deletedClassOf, deletesByKind, derivedOriginOf, receiverOf } from "../../model/hierarchy/dynamic-types";
import {
  derivesFrom,
  destroysItself,
  hasVirtualDestructor,
  isLikeComInterface,
  pureFunctionsOf,
} from "../../model/hierarchy/polymorphism";
import { isFromLibrary } from "../../model/library";
import { isKnownNull } from "../../model/memory/null-guards";
import { releaseAt } from "../../model/memory/releases";
import type { Model } from "../../model/model";
import { premisesOf } from "../../model/premises";
import { asClass, type ClassType, type Type } from "../../model/types";
import { hashWord, mayMention } from "../../syntax/outline";
import type { Call, Expression, Node } from "../../syntax/tree";
import { forCallees, type Rule, type RuleContext } from "../rule";
import { placeOf } from "./wording";

const uniquePointerWord = hashWord("unique_ptr");

export const deleteThroughBase: Rule = {
  id: "delete-through-base",
  level: "error",
  aliases: [
    "clang-diagnostic-delete-non-virtual-dtor",
    "clang-diagnostic-delete-abstract-non-virtual-dtor",
    "clang-diagnostic-delete-non-abstract-non-virtual-dtor",
  ],
  on: {
    delete: (deletion, context) => checkDeletion(deletion, deletion.operand, deletion.isArray, context),
    call(call, context) {
      if (call.callee.kind !== "name" || context.model.macros(call.callee.text).length === 0) return;
      const release = releaseAt(context.model, call);
      if (release?.family === "new") checkDeletion(call, release.pointer, false, context);
    },
    variable({ type, initializer }, context) {
      const [value, ...others] = initializer?.arguments ?? [];
      const owner = type.kind === "namedType" ? type.name?.text : undefined;
      if (value && others.length === 0 && owner?.endsWith("_ptr"))
        checkAdoption(value, context.model.typeFrom(type), context);
    },
    new(creation, context) {
      if (creation.type.kind !== "namedType" || creation.count) return;
      checkHandOver(creation, context.model.typeFrom(creation.type), context);
    },
    return({ value }, context) {
      const mayOwn = value?.kind === "name" && mayMention(context.model.file.outline, uniquePointerWord);
      if (mayOwn) checkHandOver(value, deletedClassOf(context.model.typeOf(value)), context);
    },
  },
  onCall: forCallees(["make_unique", "move", "unique_ptr", "auto_ptr"], (call: Call, context) => {
    const source = call.callee.kind === "name" && call.callee.text === "move" ? call.arguments[0] : call;
    if (source) checkHandOver(call, deletedClassOf(context.model.typeOf(source)), context);
  }),
};

function checkDeletion(deletion: Node, pointer: Expression, isArray: boolean, { model, report }: RuleContext): void {
  const base = pointeeOf(model, pointer);
  if (!lacksVirtualDestructor(model, base)) return;
  if (pointer.kind === "this" && isLikeComInterface(model, base)) return;
  // No object has an abstract class as its own, so whatever is deleted as one is derived.
  const isAbstract = pureFunctionsOf(model, base).length > 0;
  const origin = derivedOriginOf(model, pointer, base);
  if (!isAbstract && (!origin || deletesByKind(model, pointer, base))) return;
  if (isKnownNull(model, pointer) || undoesHandle(model, pointer)) return;

  // Of several derived classes, a test on the way may spare the one that was found.
  const victim =
    origin && !(isAbstract && premisesOf(deletion).length > 0)
      ? `a '${nameBeside(origin.type, base)}'`
      : "a derived object";
  report(deletion, `This deletes ${victim} through '${nameBeside(base, origin?.type)}*', ${consequence(base)}.`, {
    related: [
      ...(origin && origin.node !== pointer ? placeOf(origin.node, "The object comes from here.") : []),
      ...placeOf(base.declaration, "It has no virtual destructor."),
    ],
    // An array of derived objects cannot be deleted through its base, whatever the destructor.
    fix: () => (isArray ? undefined : makeDestructorVirtual(model, base)),
  });
}

/** A C interface hands objects out as pointers to an empty derived struct, and casts them back to delete them. */
function undoesHandle(model: Model, pointer: Expression): boolean {
  const variable = pointer.kind === "cast" ? model.variableOf(pointer.operand) : undefined;
  if (pointer.kind !== "cast" || !variable) return false;
  const writes = writesReaching(model, variable, pointer);
  if (!writes || writes.some(({ value }) => value?.kind === "new")) return false;
  const handle = pointeeOf(model, pointer.operand);
  return handle?.kind === "class" && handle.declaration.members.length === 0;
}

/** Given a pointer that has already become a base's, even `shared_ptr` cannot know the object's real class. */
function checkAdoption(pointer: Expression, owner: Type, context: RuleContext): void {
  const { model } = context;
  const base = pointeeOf(model, pointer);
  if (!lacksVirtualDestructor(model, base)) return;
  if (!asClass(owner, "std::shared_ptr") && deletedClassOf(owner)?.declaration !== base.declaration) return;
  const origin = derivedOriginOf(model, pointer, base);
  if (origin) reportHandOver(pointer, origin.type, base, context);
}

/** Reports a value that holds a derived object, if a smart pointer to its base takes it over. */
function checkHandOver(value: Expression, derived: Type | undefined, context: RuleContext): void {
  const { model } = context;
  if (derived?.kind !== "class" || derived.declaration.bases.length === 0) return;
  const base = deletedClassOf(receiverOf(model, value));
  if (lacksVirtualDestructor(model, base) && derivesFrom(model, derived, base))
    reportHandOver(value, derived, base, context);
}

function reportHandOver(value: Expression, derived: ClassType, base: ClassType, { model, report }: RuleContext): void {
  report(
    value,
    `This '${nameBeside(derived, base)}' will be deleted through '${nameBeside(base, derived)}*', ${consequence(base)}.`,
    {
      related: placeOf(base.declaration, "It has no virtual destructor."),
      fix: () => makeDestructorVirtual(model, base),
    },
  );
}

function pointeeOf(model: Model, pointer: Expression): Type | undefined {
  const type = model.typeOf(pointer);
  return type.kind === "pointer" ? type.target : undefined;
}

function lacksVirtualDestructor(model: Model, type: Type | undefined): type is ClassType {
  if (type?.kind !== "class" || type.declaration.isFinal) return false;
  if (isFromLibrary(type.declaration) && !hasAllVirtualsSketched(type.name)) return false;
  return hasVirtualDestructor(model, type) === false && !destroysItself(model, type);
}

function consequence(base: ClassType): string {
  return `which is undefined because '~${nameOf(base)}' is not virtual`;
}

function nameOf(type: ClassType): string {
  return type.declaration.name?.text ?? type.name;
}

/** In full where the other class has the same name. */
function nameBeside(type: ClassType, other: ClassType | undefined): string {
  return other && nameOf(other) === nameOf(type) ? type.name : nameOf(type);
}
