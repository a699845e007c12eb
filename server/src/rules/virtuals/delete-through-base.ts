import { makeDestructorVirtual } from "../../fixes/virtuals/virtual-destructor";
import { deletedClassOf, derivedOriginOf, receiverOf } from "../../model/hierarchy/dynamic-types";
import {
  derivesFrom,
  hasVirtualDestructor,
  isLikeComInterface,
  pureFunctionsOf,
} from "../../model/hierarchy/polymorphism";
import { isFromLibrary } from "../../model/library";
import type { Model } from "../../model/model";
import type { ClassType, Type } from "../../model/types";
import { hashWord, mayMention } from "../../syntax/outline";
import type { Call, Expression } from "../../syntax/tree";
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
    delete(deletion, { model, report }) {
      const { operand } = deletion;
      const pointer = model.typeOf(operand);
      const base = pointer.kind === "pointer" ? pointer.target : undefined;
      if (!lacksVirtualDestructor(model, base)) return;
      if (operand.kind === "this" && isLikeComInterface(model, base)) return;
      const origin = derivedOriginOf(model, operand, base);
      // No object has an abstract class as its own, so whatever is deleted as one is derived.
      if (!origin && pureFunctionsOf(model, base).length === 0) return;

      const victim = origin ? `a '${nameOf(origin.type)}'` : "a derived object";
      report(deletion, `This deletes ${victim} through '${nameOf(base)}*', ${consequence(base)}.`, {
        related: [
          ...(origin && origin.node !== operand ? placeOf(origin.node, "The object comes from here.") : []),
          ...placeOf(base.declaration, "It has no virtual destructor."),
        ],
        // An array of derived objects cannot be deleted through its base, whatever the destructor.
        fix: () => (deletion.isArray ? undefined : makeDestructorVirtual(model, base)),
      });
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

/** Reports a value that holds a derived object, if a smart pointer to its base takes it over. */
function checkHandOver(value: Expression, derived: Type | undefined, { model, report }: RuleContext): void {
  if (derived?.kind !== "class" || derived.declaration.bases.length === 0) return;
  const base = deletedClassOf(receiverOf(model, value));
  if (!lacksVirtualDestructor(model, base) || !derivesFrom(model, derived, base)) return;

  report(value, `This '${nameOf(derived)}' will be deleted through '${nameOf(base)}*', ${consequence(base)}.`, {
    related: placeOf(base.declaration, "It has no virtual destructor."),
    fix: () => makeDestructorVirtual(model, base),
  });
}

function lacksVirtualDestructor(model: Model, type: Type | undefined): type is ClassType {
  if (type?.kind !== "class" || type.declaration.isFinal || isFromLibrary(type.declaration)) return false;
  return hasVirtualDestructor(model, type) === false;
}

function consequence(base: ClassType): string {
  return `which is undefined because '~${nameOf(base)}' is not virtual`;
}

function nameOf(type: ClassType): string {
  return type.declaration.name?.text ?? type.name;
}
