import { holdsMoreThanCode, replace } from "../../fixes/edits";
import { safeFix } from "../../fixes/fix";
import { accessOf, usesOf } from "../../model/access";
import { caughtTypeOf, handlerAround } from "../../model/exceptions/handlers";
import { enclosing, fileOf } from "../../syntax/walk";
import type { Rule } from "../rule";

export const rethrowByCopy: Rule = {
  id: "rethrow-by-copy",
  level: "warning",
  on: {
    throw(thrown, { model, report }) {
      const handler = handlerAround(thrown);
      const caught = handler?.parameter;
      if (!caught || thrown.operand?.kind !== "name" || model.variableOf(thrown.operand) !== caught) return;
      if (caughtTypeOf(model, handler)?.kind !== "class") return; // Copying a scalar or a pointer loses nothing.

      report(thrown, `'throw ${thrown.operand.text}' throws a copy, which has lost the exception's derived type.`, {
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
