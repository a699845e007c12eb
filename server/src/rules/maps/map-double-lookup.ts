import { lineNumberOf, locationOf } from "../../fixes/edits";
import { insertFirstFix } from "../../fixes/maps/insert-first";
import { reuseSearchFix } from "../../fixes/maps/reuse-search";
import { describeKey, describeMap, mapOperationOf } from "../../model/maps/operations";
import { isTooFarToReuse, needsBothSearches } from "../../model/maps/placeholders";
import { repeatsOf } from "../../model/maps/presence";
import { forCallees, type Rule } from "../rule";

export const mapDoubleLookup: Rule = {
  id: "map-double-lookup",
  level: "info",
  onCall: forCallees(["find", "count", "contains"], (call, { model, report }) => {
    const lookup = mapOperationOf(model, call);
    const repeats = lookup ? repeatsOf(model, lookup) : [];
    if (!lookup || !repeats[0] || needsBothSearches(model, lookup, repeats)) return;
    if (repeats.every((repeat) => isTooFarToReuse(model, lookup, repeat))) return;

    const { method, node } = repeats[0].operation;
    const search = `'${describeMap(lookup)}' is searched for ${describeKey(lookup)}`;
    report(call, `${search} here and again by '${method}' (line ${lineNumberOf(node)}), where one search would do.`, {
      related: repeats.map(({ operation }) => ({ ...locationOf(operation.node), message: "Searched again here." })),
      fix: () => [reuseSearchFix(model, lookup, repeats), insertFirstFix(model, lookup, repeats)],
    });
  }),
};
