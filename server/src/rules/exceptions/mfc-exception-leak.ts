import { locationOf } from "../../fixes/edits";
import { deleteException } from "../../fixes/exceptions/delete-exception";
import { catchesMfcException, leaksOf } from "../../model/exceptions/mfc-exceptions";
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
      report(
        parameter,
        `${subject} leaks: MFC throws a pointer, and this handler can end without calling 'Delete()' on it.`,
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
