import { applicationGetters } from "../../knowledge/polymorphism";
import { calleeNameOf, libraryCalleeOf } from "../../model/calls";
import { basesOf } from "../../model/classes";
import { valueOf } from "../../model/flow";
import { uncheckedDereferenceOf, type CheckedCast } from "../../model/hierarchy/downcasts";
import { derivesFrom, isLikeComInterface } from "../../model/hierarchy/polymorphism";
import { settingBefore } from "../../model/last-setting";
import type { Model } from "../../model/model";
import { resolveArgument } from "../../model/type-resolution";
import {
  asClass,
  describeType,
  elementOf,
  noBindings,
  isSameType,
  withConst,
  type ClassType,
  type Type,
} from "../../model/types";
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
  if (!use) return;
  const source = valueOf(model, operand);
  if (source.kind === "call" && applicationGetters.has(calleeNameOf(source)?.text ?? "")) return;
  const [assigned] = settingBefore(model, operand, cast)?.values ?? [];
  const pointer = model.typeOf(assigned?.kind === "new" ? assigned : source);
  const given = elementOf(pointer) ?? asClass(pointer, "std::shared_ptr")?.arguments[0];
  // A cast to the object's own class, or to a base of it, cannot fail.
  if (given?.kind === "class" && target.kind === "class") {
    if (given.declaration === target.declaration || derivesFrom(model, given, target)) return;
  }
  if (given && target.kind === "class" && implementsComInterface(model, target, given)) return;

  const keyword = cast.kind === "cast" ? "dynamic_cast" : "dynamic_pointer_cast";
  const name = describeType(withConst(target, false));
  report(cast, `This '${keyword}' gives null when the object is no '${name}', and its result is used with no test.`, {
    related: use === cast ? [] : placeOf(use, "It is dereferenced here."),
  });
}

/** A COM server gets from its own interface to the one class behind it. The interface's header is often generated. */
function implementsComInterface(model: Model, coclass: ClassType, given: Type): boolean {
  const isInterface =
    given.kind === "class"
      ? given.name !== "IUnknown" && given.name !== "IDispatch" && isLikeComInterface(model, given)
      : given.kind === "unknown" && /^I[A-Z]/.test(given.name ?? "");
  const isGiven = (type: Type): boolean => isSameType(type, withConst(given, false)) === true;
  // ATL's `IDispatchImpl<IShape, …>` derives from its first argument.
  return (
    isInterface &&
    basesOf(model, coclass).some(({ type }) => isGiven(type) || ("arguments" in type && type.arguments.some(isGiven)))
  );
}
