import { makeDestructorVirtual } from "../../fixes/virtuals/virtual-destructor";
import { methodsOf, typeOfClass } from "../../model/classes";
import { isWarningIgnoredAt } from "../../model/headers/pragmas";
import { countsReferences, isBinaryInterface } from "../../model/hierarchy/binary-interfaces";
import { haveSameSignature, inheritedNamesakesOf, saysVirtual } from "../../model/hierarchy/overrides";
import {
  destructorOf,
  hasVirtualDestructor,
  isClosedLeaf,
  isGuardedByHeirs,
  isLikeComInterface,
} from "../../model/hierarchy/polymorphism";
import { isNeverDeletedAsBase } from "../../model/hierarchy/unowned-classes";
import { livesInPlace } from "../../model/memory/operators";
import type { FunctionDeclaration } from "../../syntax/tree";
import type { Rule } from "../rule";

export const nonVirtualDestructor: Rule = {
  id: "non-virtual-destructor",
  level: "hint",
  aliases: ["cppcoreguidelines-virtual-class-destructor", "clang-diagnostic-non-virtual-dtor"],
  on: {
    class(declaration, { model, report }) {
      const { name } = declaration;
      const virtuals = methodsOf(declaration).filter((each) => each.isVirtual && !each.isOverride && !each.isFinal);
      if (!name || declaration.isFinal || virtuals.length === 0) return;
      const destructor = destructorOf(declaration);
      if (destructor && (destructor.access !== "public" || destructor.isDeleted)) return;
      const owner = typeOfClass(declaration);
      if (hasVirtualDestructor(model, owner) !== false || isLikeComInterface(model, owner)) return;
      if (countsReferences(model, owner) || livesInPlace(model, owner)) return;
      if (isWarningIgnoredAt(model, declaration.start, "-Wnon-virtual-dtor")) return;
      const isNew = (each: FunctionDeclaration): boolean => {
        const method = { declaration: each, owner };
        return inheritedNamesakesOf(model, method).every(
          (other) => !saysVirtual(other.declaration) || haveSameSignature(model, method, other) === false,
        );
      };
      if (!virtuals.some(isNew) || model.file.tree.touchesMacro(name)) return;
      if (isBinaryInterface(model, declaration) || isGuardedByHeirs(model, declaration)) return;
      if (isClosedLeaf(model, owner) || isNeverDeletedAsBase(model, declaration)) return;

      report(
        name,
        `'${name.text}' has virtual functions but no virtual destructor, so deleting a derived object through a '${name.text}*' is undefined.`,
        { fix: () => makeDestructorVirtual(model, owner) },
      );
    },
  },
};
