import { locationOf } from "../../fixes/edits";
import { terminateOnFailure } from "../../fixes/text/terminate";
import { textOf } from "../../syntax/walk";
import type { Rule } from "../rule";
import { forConversions } from "./for-conversions";

export const uncheckedConversion: Rule = {
  id: "unchecked-conversion",
  level: "warning",
  appliesToC: true,
  onCall: forConversions((fault, { model, report }) => {
    if (fault.kind !== "unchecked") return;
    const { call, input, output } = fault.conversion;
    report(
      call,
      `If '${textOf(input)}' does not fit, this call fails unnoticed and leaves '${textOf(output)}' unterminated.`,
      {
        related: fault.use === output ? [] : [{ ...locationOf(fault.use), message: "The buffer is used here." }],
        fix: () => terminateOnFailure(model, fault.conversion),
      },
    );
  }),
};
