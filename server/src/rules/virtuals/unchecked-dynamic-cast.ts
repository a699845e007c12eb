import { libraryCalleeOf } from "../../model/calls";
import { uncheckedDereferenceOf, type CheckedCast } from "../../model/hierarchy/downcasts";
import { mayMeetOtherClass } from "../../model/hierarchy/other-classes";
import { resolveArgument } from "../../model/type-resolution";
import { describeType, noBindings, withConst, type Type } from "../../model/types";
import type { Expression } from "../../syntax/tree";
import type { Rule, RuleContext } from "../rule";
import { placeOf } from "./wording";

export const uncheckedDynamicCast: Rule = {
  id: "unchecked-dynamic-cast",
  level: "info",
  on: {
    cast(cast, context) {
      const wanted = cast.style === "dynamic_cast" ? context.model.typeFrom(cast.type) : undefined;
      if (wanted?.kind === "pointer") checkCast(cast, cast.operand, wanted.target, context);
    },
  },
  onCall: {
    dynamic_pointer_cast(call, context) {
      const {
        callee,
        arguments: [operand],
      } = call;
      const wanted = callee.kind === "name" ? callee.parts.at(-1)!.templateArguments?.[0] : undefined;
      if (wanted && operand && libraryCalleeOf(context.model, call))
        checkCast(call, operand, resolveArgument(context.model, wanted, noBindings), context);
    },
  },
};

function checkCast(cast: CheckedCast, operand: Expression, target: Type, { model, report }: RuleContext): void {
  const use = uncheckedDereferenceOf(model, cast);
  if (!use || !mayMeetOtherClass(model, cast, operand, target, use)) return;

  const keyword = cast.kind === "cast" ? "dynamic_cast" : "dynamic_pointer_cast";
  const name = describeType(withConst(target, false));
  report(cast, `This '${keyword}' gives null when the object is no '${name}', and its result is used with no test.`, {
    related: use === cast ? [] : placeOf(use, "It is dereferenced here."),
  });
}
