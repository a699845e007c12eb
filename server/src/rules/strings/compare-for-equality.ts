import { equalityOperatorFix } from "../../fixes/strings/comparisons";
import { standardStringClasses } from "../../knowledge/string-comparisons";
import { isOrDerivesFrom } from "../../model/classes";
import { objectTypeOf } from "../../model/expression-types";
import { definesEquality, zeroTestAround } from "../../model/strings/equality";
import { isThreeWayCall } from "../../model/strings/three-way";
import { asClass, characterWidthOf, elementOf } from "../../model/types";
import type { Rule } from "../rule";

export const compareForEquality: Rule = {
  id: "compare-for-equality",
  level: "hint",
  aliases: ["readability-string-compare"],
  onCall: {
    compare(call, { model, report }) {
      const { callee } = call;
      if (callee.kind !== "member" || call.arguments.length !== 1) return;
      const zeroTest = zeroTestAround(model, call);
      if (!zeroTest || !isThreeWayCall(model, call)) return;
      const other = call.arguments[0]!;
      if (definesEquality(model, callee.object, other)) return;
      const type = model.typeOf(other);
      // The string operators are templates, so they refuse a class that only converts to a string.
      if (type.kind === "class" && !standardStringClasses.some((name) => isOrDerivesFrom(model, type, name))) return;

      const operator = zeroTest.holdsForZero ? "==" : "!=";
      // A derived class may have an `==` of its own.
      const isText = asClass(type, ...standardStringClasses) ?? characterWidthOf(elementOf(type));
      const isFixable = isText && asClass(objectTypeOf(model, callee), ...standardStringClasses);
      const question = `whether the strings ${zeroTest.holdsForZero ? "are equal" : "differ"}`;
      report(zeroTest.test, `This 'compare' only asks ${question}, which '${operator}' says plainly.`, {
        fix: () => (isFixable ? equalityOperatorFix(zeroTest.test, callee, other, operator) : undefined),
      });
    },
  },
};
