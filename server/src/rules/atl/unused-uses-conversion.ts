import { removeUsesConversion } from "../../fixes/atl/uses-conversion";
import { safeFix } from "../../fixes/fix";
import { dependantsOf, hasOwnUsesConversion, isUsesConversion } from "../../model/atl/uses-conversion";
import type { Rule } from "../rule";

export const unusedUsesConversion: Rule = {
  id: "unused-uses-conversion",
  level: "hint",
  tag: "unnecessary",
  on: {
    expressionStatement(statement, { model, report }) {
      if (!isUsesConversion(statement) || hasOwnUsesConversion(model)) return;
      if (dependantsOf(model, statement).length > 0) return;

      report(statement, "No ATL 3.0 macro in this scope needs 'USES_CONVERSION'.", {
        fix: () => safeFix("Remove USES_CONVERSION", removeUsesConversion(statement)),
      });
    },
  },
};
