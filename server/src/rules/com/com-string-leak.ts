import { freeString } from "../../fixes/com/free-string";
import { allocators } from "../../knowledge/allocators";
import { calleeNameOf } from "../../model/calls";
import { readsAfter } from "../../model/com/string-uses";
import { withoutCasts } from "../../model/expressions";
import { allocatingMethodNames, allocatorOf } from "../../model/memory/allocations";
import { isAutomatic, isParameter } from "../../model/symbols";
import { forCallees, type Rule } from "../rule";

export const comStringLeak: Rule = {
  id: "com-string-leak",
  level: "warning",
  appliesToC: true,
  onCall: forCallees([...allocators.keys(), ...allocatingMethodNames], (call, { model, report }) => {
    const { family, isString, out } = allocatorOf(model, call) ?? {};
    const argument = family === "task" && isString && out !== undefined ? call.arguments[out] : undefined;
    const address = argument && withoutCasts(argument);
    if (address?.kind !== "unary" || address.operator !== "&" || address.operand.kind !== "name") return;
    const variable = model.variableOf(address.operand);
    if (!variable || !isAutomatic(variable) || isParameter(variable)) return;
    const reads = model.declaredTypeOf(variable).kind === "pointer" ? readsAfter(model, call, variable) : undefined;
    if (!reads) return;

    const message = `'${calleeNameOf(call)!.text}' allocates '${address.operand.text}', and nothing frees it with 'CoTaskMemFree'.`;
    report(call, message, { fix: () => freeString(model, call, variable, reads) });
  }),
};
