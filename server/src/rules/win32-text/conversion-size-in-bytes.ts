import { locationOf } from "../../fixes/edits";
import { allocateBytes, countCharacters } from "../../fixes/text/count-characters";
import { textOf } from "../../syntax/walk";
import type { Rule } from "../rule";
import { forConversions } from "./for-conversions";

export const conversionSizeInBytes: Rule = {
  id: "conversion-size-in-bytes",
  level: "error",
  appliesToC: true,
  onCall: forConversions((fault, { model, report }) => {
    const { call, capacity, output } = fault.conversion;
    if (fault.kind === "capacity in bytes") {
      const message = `'${textOf(capacity)}' counts bytes where wide characters are expected, so the call may write past the end of '${textOf(output)}'.`;
      report(call, message, { fix: () => countCharacters(model, fault.conversion) });
    } else if (fault.kind === "allocation in bytes") {
      const message = `'${textOf(output)}' has one byte for each wide character, so the conversion writes past its end.`;
      report(call, message, {
        related: [{ ...locationOf(fault.count), message: "This size is taken as bytes." }],
        fix: () => allocateBytes(fault.count),
      });
    }
  }),
};
