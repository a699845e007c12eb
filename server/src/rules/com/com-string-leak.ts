import { freeString } from "../../fixes/com/free-string";
import { families } from "../../knowledge/allocators";
import { calleeNameOf } from "../../model/calls";
import { readsAfter } from "../../model/com/string-uses";
import { withoutCasts } from "../../model/expressions";
import { allocatorOf } from "../../model/memory/allocator-calls";
import { isAutomatic, isParameter } from "../../model/symbols";
import type { Rule } from "../rule";

export const comStringLeak: Rule = {
  id: "com-string-leak",
  level: "warning",
  appliesToC: true,
  on: {
    call(call, { model, report }) {
      const { family, isString, out, tolerates } = allocatorOf(model, call) ?? {};
      // Where the method is not known, neither is the release to ask for.
      if (!isString || (family !== "task" && family !== "local" && (family !== "bstr" || tolerates))) return;
      const argument = call.arguments[out ?? -1];
      const address = argument && withoutCasts(argument);
      if (address?.kind !== "unary" || address.operator !== "&" || address.operand.kind !== "name") return;
      const variable = model.variableOf(address.operand);
      if (!variable || !isAutomatic(variable) || isParameter(variable)) return;
      const reads = model.declaredTypeOf(variable).kind === "pointer" ? readsAfter(model, call, variable) : undefined;
      if (!reads) return;

      const { release } = families[family];
      const message = `'${calleeNameOf(call)!.text}' allocates '${address.operand.text}', and nothing frees it with '${release}'.`;
      report(call, message, { fix: () => freeString(model, { call, variable, reads }, release) });
    },
  },
};
