import { allocateForCaller, copyForCaller } from "../../fixes/com/allocate-for-caller";
import { families, isHeapFamily } from "../../knowledge/allocators";
import { lenderOf } from "../../model/com/lenders";
import { mayBeAgreedOn, outParameterNamed, outStringAt, type OutParameter } from "../../model/com/out-strings";
import { withoutCasts } from "../../model/expressions";
import { allocationThrough } from "../../model/memory/allocations";
import { allocatorOf } from "../../model/memory/allocator-calls";
import { mismatchOf } from "../../model/memory/mismatches";
import { textOf } from "../../syntax/walk";
import type { Rule } from "../rule";

export const comOutParameterAllocator: Rule = {
  id: "com-out-parameter-allocator",
  level: "error",
  appliesToC: true,
  on: {
    assignment(assignment, { model, report }) {
      const out = outStringAt(model, assignment);
      if (!out) return;
      const { right } = assignment;
      const lender = lenderOf(model, right);
      const allocations = (lender ? undefined : mismatchOf(model, right, out.family))?.allocations ?? [];
      const [allocation] = allocations;
      if (!lender && (!allocation || mayBeAgreedOn(out, allocation))) return;

      const isOwned = allocation && isHeapFamily(allocation.family);
      const source = isOwned
        ? `comes from '${allocation.name}'`
        : `only points to ${allocation?.name ?? `the text of '${textOf(lender!)}'`}`;
      report(assignment, describe(out, source), {
        fix: () => (isOwned ? allocateForCaller(model, out, allocations) : copyForCaller(model, out, right)),
      });
    },
    call(call, { model, report }) {
      const address = call.arguments[allocatorOf(model, call)?.out ?? -1];
      const out = address && outParameterNamed(model, withoutCasts(address));
      const allocation = out && allocationThrough(model, address);
      if (!allocation || allocation.family === out.family || mayBeAgreedOn(out, allocation)) return;
      report(call, describe(out, `comes from '${allocation.name}'`));
    },
  },
};

function describe({ parameter, family }: OutParameter, source: string): string {
  return `The caller frees '*${parameter.name!.text}' with '${families[family].release}', but it ${source}.`;
}
