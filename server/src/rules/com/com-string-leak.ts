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
      if (!isString || (family !== "task" && family !== "local" && family !== "bstr")) return;
      const argument = call.arguments[out ?? -1];
      const address = argument && withoutCasts(argument);
      if (address?.kind !== "unary" || address.operator !== "&" || address.operand.kind !== "name") return;
      const variable = model.variableOf(address.operand);
      if (!variable || !isAutomatic(variable) || isParameter(variable)) return;
      const reads = model.declaredTypeOf(variable).kind === "pointer" ? readsAfter(model, call, variable) : undefined;
      if (!reads) return;

      const allocates = `'${calleeNameOf(call)!.text}' allocates '${address.operand.text}'`;
      // Of a method that is not known, a BSTR variable may be given task memory too.
      if (family === "bstr" && tolerates) return report(call, `${allocates}, and nothing frees it.`);
      const { release } = families[family];
      report(call, `${allocates}, and nothing frees it with '${release}'.`, {
        fix: () => freeString(model, { call, variable, reads }, release),
      });
    },
  },
};
