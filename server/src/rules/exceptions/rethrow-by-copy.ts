import { holdsMoreThanCode, replace } from "../../fixes/edits";
import { safeFix } from "../../fixes/fix";
import { accessOf, usesOf } from "../../model/access";
import { libraryCalleeOf } from "../../model/calls";
import { isString } from "../../model/constness/type-traits";
import { catchesClass, caughtTypeOf, handlerAround, isDroppedUnseen } from "../../model/exceptions/handlers";
import { isThrownByPointer } from "../../model/exceptions/mfc-exceptions";
import type { Type } from "../../model/types";
import { enclosing, fileOf, textOf } from "../../syntax/walk";
import type { Rule } from "../rule";

export const rethrowByCopy: Rule = {
  id: "rethrow-by-copy",
  level: "warning",
  on: {
    throw(thrown, { model, report }) {
      const handler = handlerAround(thrown);
      const caught = handler?.parameter;
      const { operand } = thrown;
      const isMoved = caught && operand?.kind === "call" && libraryCalleeOf(model, operand) === "move";
      const object = isMoved ? operand.arguments[0] : operand;
      if (!caught || object?.kind !== "name" || model.variableOf(object) !== caught) return;
      if (!catchesClass(model, handler)) return; // Copying a scalar or a pointer loses nothing.
      const type = caughtTypeOf(model, handler)!;
      if (hasNoDerivedClasses(type) || isThrownByPointer(model, type) || isDroppedUnseen(model, thrown, type)) return;

      report(thrown, `'throw ${textOf(operand!)}' throws a copy, which would cut off what a derived class adds.`, {
        fix() {
          // What the handler wrote into its own copy is not in the original.
          const isCopy = model.declaredTypeOf(caught).kind !== "reference";
          const uses = usesOf(model, caught, enclosing(thrown, "body")!);
          if (isCopy && uses.some((use) => accessOf(model, use) !== "read")) return undefined;
          if (holdsMoreThanCode(fileOf(thrown), thrown)) return undefined;
          return safeFix("Rethrow with 'throw;'", replace(thrown, "throw"));
        },
      });
    },
  },
};

function hasNoDerivedClasses(type: Type): boolean {
  return isString(type) || (type.kind === "class" && type.declaration.isFinal);
}
