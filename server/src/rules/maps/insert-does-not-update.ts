import { lineNumberOf, locationOf } from "../../fixes/edits";
import { insertOrUpdateFixes } from "../../fixes/maps/insert-or-update";
import { describeKey, describeMap, ignoredInsertionOf, mapOperationOf } from "../../model/maps/operations";
import { proofOfPresence } from "../../model/maps/presence";
import { repeatsRow } from "../../model/maps/stores";
import { forCallees, type Rule } from "../rule";

export const insertDoesNotUpdate: Rule = {
  id: "insert-does-not-update",
  level: "warning",
  onCall: forCallees(["insert", "emplace", "emplace_hint", "try_emplace"], (call, { model, report }) => {
    const insertion = ignoredInsertionOf(model, call);
    const proof = insertion && proofOfPresence(model, insertion);
    if (!proof || repeatsRow(model, mapOperationOf(model, proof), insertion)) return;

    const holding = `'${describeMap(insertion)}' already holds ${describeKey(insertion)}`;
    report(call, `${holding} (line ${lineNumberOf(proof)}), so this ${insertion.method} does nothing.`, {
      related: [{ ...locationOf(proof), message: "From here on, the key is in the map." }],
      fix: () => insertOrUpdateFixes(model, insertion),
    });
  }),
};
