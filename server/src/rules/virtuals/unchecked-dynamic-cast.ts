import { valueOf } from "../../model/flow";
import { uncheckedDereferenceOf } from "../../model/hierarchy/downcasts";
import { derivesFrom } from "../../model/hierarchy/polymorphism";
import { describeType, withConst } from "../../model/types";
import type { Rule } from "../rule";
import { placeOf } from "./wording";

export const uncheckedDynamicCast: Rule = {
  id: "unchecked-dynamic-cast",
  level: "info",
  on: {
    cast(cast, { model, report }) {
      if (cast.style !== "dynamic_cast") return;
      const wanted = model.typeFrom(cast.type);
      const use = wanted.kind === "pointer" ? uncheckedDereferenceOf(model, cast) : undefined;
      if (wanted.kind !== "pointer" || !use) return;
      const { target } = wanted;
      const given = model.typeOf(valueOf(model, cast.operand));
      // A cast to the object's own class, or to a base of it, cannot fail.
      if (given.kind === "pointer" && given.target.kind === "class" && target.kind === "class") {
        if (given.target.declaration === target.declaration || derivesFrom(model, given.target, target)) return;
      }

      const name = describeType(withConst(target, false));
      report(
        cast,
        `This 'dynamic_cast' gives null when the object is no '${name}', and its result is used with no test.`,
        {
          related: use === cast ? [] : placeOf(use, "It is dereferenced here."),
        },
      );
    },
  },
};
