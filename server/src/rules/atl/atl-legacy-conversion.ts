import { convertingBuildsOf } from "../../knowledge/atl-conversions";
import type { Rule } from "../rule";
import { reportMacros } from "./macro-listeners";
import { inBuilds } from "./wording";

export const atlLegacyConversion: Rule = {
  id: "atl-legacy-conversion",
  level: "info",
  onCall: reportMacros(
    "none",
    ({ macro, converter }) =>
      `'${macro.name}' copies its text to the stack${inBuilds(convertingBuildsOf(macro))}, so a long string overflows it; '${converter.name}' moves long text to the heap.`,
  ),
};
