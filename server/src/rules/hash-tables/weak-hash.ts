import { hasherAround, weaknessOf } from "../../model/hash-tables/hashers";
import { symbolsOf } from "../../model/symbols";
import { isUnitTest } from "../../model/unit-tests";
import type { Rule } from "../rule";

export const weakHash: Rule = {
  id: "weak-hash",
  level: "warning",
  on: {
    body(body, { model, report }) {
      const owner = body.parent;
      if ((owner?.kind !== "function" && owner?.kind !== "lambda") || owner.parameters.length !== 1) return;
      if (owner.kind === "function" && owner.name.text !== "operator()" && !/hash/i.test(owner.name.text)) return;
      const found = weaknessOf(model, body, owner.parameters[0]!);
      const hasher = found && hasherAround(model, body);
      if (!hasher) return;
      // The fallback of an `#if` whose other branch hashes well.
      if (owner.kind === "function" && !owner.bodies.every((each) => weaknessOf(model, each, owner.parameters[0]!)))
        return;
      // A test makes keys collide on purpose.
      if (isUnitTest(model.file)) return;
      const { functions } = symbolsOf(model.file.tree);
      if (functions.some(({ role, name }) => role === "macro" && name.text.includes("TEST"))) return;

      const cause =
        found.weakness === "nothing"
          ? "gives every key the same hash, so they all share one bucket"
          : `hashes only the key's ${found.weakness}, so keys crowd into a few buckets`;
      report(found.at, `'${hasher}' ${cause} and each lookup becomes a linear search.`);
    },
  },
};
