import { allocateForCaller, copyForCaller } from "../../fixes/com/allocate-for-caller";
import { families, isHeapFamily } from "../../knowledge/allocators";
import { lenderOf, outStringAt } from "../../model/com/out-strings";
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
      const { left, right } = assignment;
      const lender = lenderOf(model, right);
      const mismatch = lender ? undefined : mismatchOf(model, right, out.family);
      const allocation = mismatch?.allocations[0];
      if (!lender && !allocation) return;

      const isOwned = allocation && isHeapFamily(allocation.family);
      const source = isOwned
        ? `comes from '${allocation.name}'`
        : `only points to ${allocation?.name ?? `the text of '${textOf(lender!)}'`}`;
      report(
        assignment,
        `The caller frees '${textOf(left)}' with '${families[out.family].release}', but it ${source}.`,
        {
          fix: () =>
            isOwned ? allocateForCaller(model, out, mismatch!.allocations) : copyForCaller(model, out, right),
        },
      );
    },
  },
};
