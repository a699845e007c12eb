import type { Rule } from "../rule";
import { reportMacros } from "./macro-listeners";
import { inBuilds } from "./wording";

export const atlConversionInCatch: Rule = {
  id: "atl-conversion-in-catch",
  level: "warning",
  onCall: reportMacros(
    "handler",
    ({ macro, builds }) =>
      `'${macro.name}' calls _alloca${inBuilds(builds)}, which is not allowed in an exception handler and can corrupt the stack there.`,
  ),
};
