import { asOperand, insertAfter, replace } from "../../fixes/edits";
import { safeFix } from "../../fixes/fix";
import { converterOf, seesConverters } from "../../model/atl/conversions";
import { calleeNameOf } from "../../model/calls";
import { goesThroughEllipsis } from "../../model/variadic-calls";
import { textOf } from "../../syntax/walk";
import type { Rule } from "../rule";
import { quoted } from "./wording";

export const atlConverterInVarargs: Rule = {
  id: "atl-converter-in-varargs",
  level: "warning",
  on: {
    call(call, { model, report }) {
      if (call.arguments.length === 0 || !seesConverters(model, undefined)) return;
      call.arguments.forEach((argument, index) => {
        const converter = converterOf(model, argument);
        if (!converter || !goesThroughEllipsis(model, call, index)) return;

        const callee = calleeNameOf(call)!.text;
        const message = `'${callee}' receives ${quoted(argument, "this argument")} through '...' as a whole ${converter.name} object, not as a pointer to its text.`;
        report(argument, message, {
          fix: () => {
            const operand = asOperand(argument);
            const isTight = operand === textOf(argument);
            return safeFix(
              "Pass the pointer, .m_psz",
              isTight ? insertAfter(argument, ".m_psz") : replace(argument, `${operand}.m_psz`),
            );
          },
        });
      });
    },
  },
};
