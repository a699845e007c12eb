import { lineNumberOf, locationOf } from "../../fixes/edits";
import { askForSize, passWholeSize } from "../../fixes/text/ask-for-size";
import { codePageOf } from "../../model/text/conversions";
import { textOf } from "../../syntax/walk";
import type { Rule } from "../rule";
import { forConversions } from "./for-conversions";

export const undersizedConversionBuffer: Rule = {
  id: "undersized-conversion-buffer",
  level: "warning",
  appliesToC: true,
  onCall: forConversions((fault, { model, report }) => {
    const { conversion } = fault;
    const { call, capacity, page } = conversion;
    if (fault.kind === "too few bytes") {
      const encoding = codePageOf(model, conversion) === "chosen" ? `'${textOf(page)}' may be UTF-8, which` : "UTF-8";
      const allowed = fault.bytesEach === 1 ? "one byte" : "two bytes";
      const message = `'${textOf(capacity)}' allows ${allowed} for a character, but ${encoding} takes up to three, so Japanese or Chinese text fails to convert.`;
      report(call, message, { fix: () => askForSize(model, conversion) });
    } else if (fault.kind === "one short") {
      const message = `'${textOf(capacity)}' has no room for the terminator that this call converts, so it always fails (the size is asked for on line ${lineNumberOf(fault.query.call)}).`;
      report(call, message, {
        related: [{ ...locationOf(fault.query.call), message: "The size query." }],
        fix: () => passWholeSize(model, conversion),
      });
    }
  }),
};
