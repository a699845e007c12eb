import { lineNumberOf, locationOf } from "../../fixes/edits";
import { terminateOutput } from "../../fixes/text/terminate";
import { textOf } from "../../syntax/walk";
import type { Rule } from "../rule";
import { forConversions } from "./for-conversions";

export const unterminatedConversion: Rule = {
  id: "unterminated-conversion",
  level: "warning",
  appliesToC: true,
  onCall: forConversions((fault, { model, report }) => {
    if (fault.kind !== "unterminated") return;
    const { call, length, output } = fault.conversion;
    const lack = fault.onlyWhenFull ? "has none when the text fills it" : "gets none";
    const message = `'${textOf(length)}' leaves out the terminator, so '${textOf(output)}' ${lack}, but line ${lineNumberOf(fault.use)} reads it as a C string.`;
    report(call, message, {
      related: [{ ...locationOf(fault.use), message: "This reads up to a terminator." }],
      fix: () => terminateOutput(model, fault.conversion),
    });
  }),
};
