import { insertOrUpdateFixes } from "../../fixes/maps/insert-or-update";
import { describeKey, describeMap, ignoredInsertionOf } from "../../model/maps/operations";
import { proofOfPresence } from "../../model/maps/presence";
import { allowsForExistingKey, isSetterName, isSideWork, outlivesCall } from "../../model/maps/setters";
import { enclosing } from "../../syntax/walk";
import { forCallees, type Rule } from "../rule";

export const insertInSetter: Rule = {
  id: "insert-in-setter",
  level: "info",
  // Whoever writes `try_emplace` knows that it may not.
  onCall: forCallees(["insert", "emplace"], (call, { model, report }) => {
    const setter = enclosing(call, "function", "lambda");
    if (setter?.kind !== "function" || setter.role !== "ordinary" || !isSetterName(setter.name.text)) return;
    const insertion = ignoredInsertionOf(model, call);
    if (!insertion || !outlivesCall(model, insertion) || allowsForExistingKey(model, insertion)) return;
    if (isSideWork(model, setter.name.text, insertion)) return;
    if (proofOfPresence(model, insertion)) return; // That is insert-does-not-update.

    const held = `'${describeMap(insertion)}' already holds ${describeKey(insertion)}`;
    report(
      call,
      `'${setter.name.text}' keeps the old value when ${held}, because ${insertion.method} never overwrites.`,
      {
        fix: () => insertOrUpdateFixes(model, insertion),
      },
    );
  }),
};
