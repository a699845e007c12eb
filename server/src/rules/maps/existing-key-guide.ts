import { outerSpanOf } from "../../fixes/edits";
import { describeKey, describeMap, mapOperationOf, type MapOperation } from "../../model/maps/operations";
import type { Model } from "../../model/model";
import type { Guidance, Guide } from "../rule";

/** On `insert`, `emplace`, `[]`, `lower_bound` and their kin: what happens when the map already holds the key. */
export const existingKeyGuide: Guide = (node, offset, model) => {
  const isMethodName = node.parent?.kind === "member" && node.parent.name === node;
  const operation = mapOperationOf(
    model,
    isMethodName ? node.parent!.parent : node.kind === "subscript" ? node : undefined,
  );
  if (!operation || (isMethodName && (operation.node.kind !== "call" || operation.node.callee !== node.parent)))
    return undefined;
  const start = node.kind === "subscript" ? outerSpanOf(node.object).end : node.start;
  const note = offset >= start ? noteOn(model, operation) : undefined;
  return note && { start, end: node.end, ...note };
};

type Note = Pick<Guidance, "paragraphs" | "section">;

function noteOn(model: Model, operation: MapOperation): Note | undefined {
  const { method, map, hint } = operation;
  const [name, key] = [`\`${describeMap(operation)}\``, describeKey(operation, "`")];
  const ifHeld = `If ${name} already holds ${key}`;
  const onExistingKey = (...paragraphs: string[]): Note => ({ paragraphs, section: "when-the-key-already-exists" });
  switch (method) {
    case "[]":
      return onExistingKey(
        `${ifHeld}, \`[]\` gives its value, so assigning overwrites it.`,
        "If not, `[]` first adds the key with a default value, even when you only read. `find` never adds.",
      );
    case "insert":
    case "emplace":
    case "emplace_hint":
    case "try_emplace":
      if (!map.hasUniqueKeys)
        return onExistingKey(`${ifHeld}, \`${method}\` adds another entry with that key. The old one stays.`);
      return onExistingKey(
        `${ifHeld}, \`${method}\` keeps the old value.${hint ? "" : " Its result's `.second` is then `false`."}`,
        `To overwrite, use ${map.hasTryEmplace ? "`insert_or_assign` or `[]`" : "`[]`"}.`,
      );
    case "insert_or_assign":
      return onExistingKey(`${ifHeld}, \`insert_or_assign\` overwrites its value. If not, it adds the key.`);
    case "lower_bound":
      return {
        paragraphs: [
          `${ifHeld}, \`lower_bound\` returns ${map.hasUniqueKeys ? "its" : "its first"} entry. If not, it returns the next entry or \`end()\`, which is the right hint for an insertion.`,
          "So a result other than `end()` does not prove that the key is there: test it with `key_comp()` too.",
        ],
        section: "one-search-with-lower_bound",
      };
    default:
      return undefined;
  }
}
