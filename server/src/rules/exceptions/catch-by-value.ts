import { holdsDirective, insertAt, insertBefore } from "../../fixes/edits";
import { catchByPointer } from "../../fixes/exceptions/catch-by-pointer";
import type { Fix } from "../../fixes/fix";
import { hiddenUsesOf, isAssignedOrModified, usesOf } from "../../model/access";
import { compilesIfConst } from "../../model/exceptions/caught-object";
import { catchesClass, isErrorCode, isMereTag } from "../../model/exceptions/handlers";
import { isThrownByPointer } from "../../model/exceptions/mfc-exceptions";
import type { Model } from "../../model/model";
import type { Handler, Variable } from "../../syntax/tree";
import { descendants, enclosing, fileOf, textOf } from "../../syntax/walk";
import type { Rule } from "../rule";

export const catchByValue: Rule = {
  id: "catch-by-value",
  level: "warning",
  aliases: ["misc-throw-by-value-catch-by-reference", "cert-err09-cpp", "cert-err61-cpp"],
  on: {
    handler(handler, { model, report }) {
      const { parameter } = handler;
      if (parameter?.type.kind !== "namedType" || handler.isFromMacro) return;
      if (model.declaredTypeOf(parameter).kind === "reference" || !catchesClass(model, handler)) return;
      if (isThrownByPointer(model, model.declaredTypeOf(parameter))) {
        const name = textOf(parameter.type);
        const message = `This handler misses its exception: '${name}' is thrown as a pointer, which a handler by value does not take.`;
        report(parameter, message, { fix: () => catchByPointer(model, handler, parameter) });
        return;
      }
      if (!parameter.name && isMereTag(model, model.declaredTypeOf(parameter))) return;
      if (isErrorCode(model, model.declaredTypeOf(parameter), handler)) return;

      const message = `Catching '${textOf(parameter.type)}' by value copies the exception, and would cut off what a derived class adds.`;
      report(parameter, message, { fix: () => catchByReference(model, handler, parameter) });
    },
  },
};

function catchByReference(model: Model, handler: Handler, parameter: Variable): Fix | undefined {
  const file = fileOf(parameter);
  if (file.touchesMacro(parameter)) return undefined;
  const body = enclosing(handler, "body")!;
  const uses = usesOf(model, parameter, body);
  const isHidden = hiddenUsesOf(model, parameter, body).length > 0 || holdsDirective(file, handler);
  const isConst = model.declaredTypeOf(parameter).isConst;
  const addsConst = !isConst && !isHidden && uses.every((use) => compilesIfConst(model, use));
  const typeEnd = file.tokensIn({ start: parameter.start, end: parameter.name?.start ?? parameter.end }).at(-1)!.end;
  // `throw;` passes on the original, which from now on has the handler's changes.
  const changesRethrown =
    descendants(handler, "throw").some(({ operand }) => !operand) &&
    uses.some((use) => isAssignedOrModified(model, use));
  return {
    title: `Catch by ${addsConst || isConst ? "const " : ""}reference`,
    isSafe: !changesRethrown,
    edits: [...(addsConst ? [insertBefore(parameter, "const ")] : []), insertAt(file, typeEnd, "&")],
  };
}
