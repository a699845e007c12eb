import { holdsMoreThanCode, locationOf, replace } from "../../fixes/edits";
import { safeFix, type Fix } from "../../fixes/fix";
import { utf8Flags } from "../../knowledge/text-apis";
import { accessOf, usesOf } from "../../model/access";
import { mayHaveEffects, withoutCasts } from "../../model/expressions";
import { valueOf } from "../../model/flow";
import type { Model } from "../../model/model";
import type { Conversion } from "../../model/text/conversions";
import { sizeOf } from "../../model/text/sizes";
import type { Expression } from "../../syntax/tree";
import { enclosing, fileOf, textOf } from "../../syntax/walk";
import type { Rule } from "../rule";
import { forConversions } from "./for-conversions";

export const invalidConversionArguments: Rule = {
  id: "invalid-conversion-arguments",
  level: "warning",
  appliesToC: true,
  onCall: forConversions((fault, { model, report }) => {
    const { call, name, flags, page } = fault.conversion;
    if (fault.kind === "refused arguments") {
      const refused = [...(fault.hasBadFlags ? [flags] : []), ...fault.defaults];
      const message = `With UTF-8, '${name}' is documented to fail when it is given ${refused.map((each) => `'${textOf(each)}'`).join(" or ")}.`;
      report(call, message, { fix: () => dropArguments(model, fault.conversion, refused) });
    } else if (fault.kind === "query differs") {
      const message = `The size was asked for '${textOf(fault.query.page)}', but this call converts with '${textOf(page)}', which can need more.`;
      report(call, message, { related: [{ ...locationOf(fault.query.call), message: "The size query." }] });
    }
  }),
};

function dropArguments(model: Model, { flags, widens }: Conversion, refused: Expression[]): Fix | undefined {
  if (refused.some((each) => mayHaveEffects(each) || holdsMoreThanCode(fileOf(each), each))) return undefined;
  if (refused.some((each) => setsUninitialized(model, each))) return undefined;
  const accepted = utf8Flags[widens ? "widens" : "narrows"];
  const keptFlags = sizeOf(model, flags).constant & accepted.value ? accepted.name : "0";
  return safeFix(
    "Pass only what UTF-8 accepts",
    refused.map((each) => replace(each, each === flags ? keptFlags : "NULL")),
  );
}

/** Without the argument, code that reads the variable afterwards would read one that nothing has set. */
function setsUninitialized(model: Model, argument: Expression): boolean {
  const pointer = withoutCasts(valueOf(model, argument));
  const variable = pointer.kind === "unary" ? model.variableOf(pointer.operand) : undefined;
  const body = enclosing(argument, "body");
  if (!variable || !body || variable.initializer) return false;
  const accesses = usesOf(model, variable, body).map((use) => accessOf(model, use));
  return accesses.includes("read") && !accesses.includes("assign");
}
