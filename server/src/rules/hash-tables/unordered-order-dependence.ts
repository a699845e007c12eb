import { locationOf } from "../../fixes/edits";
import { pairingAlgorithms, sortedRangeAlgorithms } from "../../knowledge/hash-containers";
import { calleeNameOf, libraryCalleeOf } from "../../model/calls";
import { isSameExpression } from "../../model/expressions";
import { hashedOriginalOf, isHashed, rangeOfIterator, type Range } from "../../model/hash-tables/containers";
import type { Model } from "../../model/model";
import { spellingOf } from "../../model/symbols";
import type { Call } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import { forCallees, type Rule } from "../rule";

export const unorderedOrderDependence: Rule = {
  id: "unordered-order-dependence",
  level: "warning",
  onCall: {
    ...forCallees(sortedRangeAlgorithms.keys(), (call, { model, report }) => {
      const name = calleeNameOf(call)!.text;
      for (const range of rangesGivenTo(model, call).slice(0, sortedRangeAlgorithms.get(name))) {
        const original = range && (isHashed(model, range) ? range : hashedOriginalOf(model, range, readsSortedInput));
        if (!original) continue;
        const what = original === range ? "a hash container" : `an unsorted copy of '${textOf(original.container)}'`;
        return report(
          call,
          `'${name}' needs sorted input, but '${textOf(range.container)}' is ${what}, so the result is wrong.`,
          {
            related:
              original === range
                ? []
                : [{ ...locationOf(original.container), message: "Copied here, in no set order." }],
          },
        );
      }
    }),
    ...forCallees(pairingAlgorithms, (call, { model, report }) => {
      const [first, second] = rangesGivenTo(model, call);
      if (!first || !second || !isHashed(model, first) || !isHashed(model, second)) return;
      if (isSameExpression(model, first.container, second.container)) return;

      const both = `'${textOf(first.container)}' and '${textOf(second.container)}'`;
      report(
        call,
        `'${calleeNameOf(call)!.text}' pairs elements by position, but ${both} may hold the same ones in different orders.`,
      );
    }),
  },
};

/** The first two ranges of a standard algorithm: pairs of iterators, or for `std::ranges` also whole containers. */
function rangesGivenTo(model: Model, call: Call): (Range | undefined)[] {
  const { callee, arguments: values } = call;
  const takesContainers =
    callee.kind === "name" && [`std::ranges::${callee.text}`, `ranges::${callee.text}`].includes(spellingOf(callee));
  if (!values[0] || (!takesContainers && !libraryCalleeOf(model, call))) return [];
  const first = rangeOfIterator(model, values[0]);
  if (takesContainers && !first) return values.slice(0, 2).map((container) => ({ container, isIndirect: false }));
  return [first, values[2] && rangeOfIterator(model, values[2])];
}

function readsSortedInput(call: Call): boolean {
  return sortedRangeAlgorithms.has(calleeNameOf(call)?.text ?? "");
}
