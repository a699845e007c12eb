import { lineNumberOf, locationOf } from "../../fixes/edits";
import { moveLastToFront } from "../../fixes/exceptions/reorder-handlers";
import { safeFix } from "../../fixes/fix";
import { catches, caughtTypeOf } from "../../model/exceptions/handlers";
import { describeType, isSameType } from "../../model/types";
import type { Rule } from "../rule";

export const unreachableCatch: Rule = {
  id: "unreachable-catch",
  level: "warning",
  aliases: ["clang-diagnostic-exceptions"],
  on: {
    try({ handlers }, { model, report }) {
      if (handlers.length < 2) return;
      const types = handlers.map((handler) => caughtTypeOf(model, handler));
      types.forEach((type, index) => {
        const first = types.findIndex((earlier, at) => at < index && earlier && type && catches(model, earlier, type));
        if (!type || first < 0) return;

        const earlier = handlers[first]!;
        const name = describeType(type);
        const base = describeType(types[first]!);
        const isRepeat = types.slice(0, index).some((each) => each && isSameType(each, type));
        report(
          handlers[index]!.parameter!,
          `This handler never runs: the one for '${base}' (line ${lineNumberOf(earlier)}) takes every '${name}' first.`,
          {
            related: [{ ...locationOf(earlier.parameter!), message: `'${name}' is caught here.` }],
            fix() {
              const edits = isRepeat ? undefined : moveLastToFront(handlers.slice(first, index + 1));
              return edits && safeFix(`Move this handler above the one for '${base}'`, edits);
            },
          },
        );
      });
    },
  },
};
