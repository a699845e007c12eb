import { locationOf } from "../../fixes/edits";
import { deleteException } from "../../fixes/exceptions/delete-exception";
import { isOrDerivesFrom } from "../../model/classes";
import { caughtTypeOf } from "../../model/exceptions/handlers";
import { catchesMfcException, leaksOf, mayCatchAllocated } from "../../model/exceptions/mfc-exceptions";
import { elementOf } from "../../model/types";
import type { Rule } from "../rule";

export const mfcExceptionLeak: Rule = {
  id: "mfc-exception-leak",
  level: "warning",
  on: {
    handler(handler, { model, report }) {
      const { parameter } = handler;
      // The CATCH macros delete the exception themselves.
      if (!parameter || handler.isFromMacro || !catchesMfcException(model, handler)) return;
      const leaks = leaksOf(model, handler, parameter);
      if (leaks.length === 0) return;

      const subject = parameter.name ? `'${parameter.name.text}'` : "The exception";
      // For its simple exceptions, such as running out of memory, MFC itself throws static objects.
      const caught = elementOf(caughtTypeOf(model, handler)!)!;
      const isSimple = isOrDerivesFrom(model, caught, "CSimpleException");
      if (isSimple && !mayCatchAllocated(model, handler, caught)) return;
      const leaksIf = isSimple ? " if it was thrown with 'new'" : "";
      report(
        parameter,
        `${subject} leaks${leaksIf}: MFC throws a pointer, and this handler can end without calling 'Delete()' on it.`,
        {
          related: leaks
            .filter(({ exit }) => exit !== handler)
            .map(({ exit }) => ({ ...locationOf(exit), message: "The handler ends here." })),
          fix: () => deleteException(model, handler, parameter, leaks),
        },
      );
    },
  },
};
