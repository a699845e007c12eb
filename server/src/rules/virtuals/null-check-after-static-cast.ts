import { replaceSpan } from "../../fixes/edits";
import { unsafeFix } from "../../fixes/fix";
import { isOrDerivesFrom } from "../../model/classes";
import { valueOf } from "../../model/flow";
import { cannotBeNull, isChosenByCase, isTypeTestedBefore, nullTestsOf } from "../../model/hierarchy/downcasts";
import { derivesFrom, isPolymorphic } from "../../model/hierarchy/polymorphism";
import { elementOf } from "../../model/types";
import type { Rule } from "../rule";
import { placeOf } from "./wording";

export const nullCheckAfterStaticCast: Rule = {
  id: "null-check-after-static-cast",
  level: "warning",
  on: {
    cast(cast, { model, report }) {
      if (cast.style !== "static_cast") return;
      const derived = elementOf(model.typeFrom(cast.type));
      if (derived?.kind !== "class" || derived.declaration.bases.length === 0) return;
      const base = elementOf(model.typeOf(cast.operand));
      if (base?.kind !== "class" || !derivesFrom(model, derived, base)) return;
      const [test] = nullTestsOf(model, cast);
      if (!test || !cannotBeNull(model, cast.operand)) return;
      // Where the class is known, the test is only redundant.
      const made = elementOf(model.typeOf(valueOf(model, cast.operand)));
      if (made && isOrDerivesFrom(model, made, derived.name)) return;
      if (isChosenByCase(cast) || isTypeTestedBefore(model, cast)) return;

      const file = model.file.tree;
      const keyword = { start: cast.start, end: cast.start + "static_cast".length };
      const name = derived.declaration.name?.text;
      report(
        test,
        `This test cannot catch an object that is no '${name}': 'static_cast' does not check, and never gives null for one.`,
        {
          related: placeOf(cast, "Its operand cannot be null here."),
          fix: () =>
            isPolymorphic(model, base) && !file.touchesMacro(keyword)
              ? unsafeFix("Use 'dynamic_cast'", replaceSpan(file, keyword, "dynamic_cast"))
              : undefined,
        },
      );
    },
  },
};
