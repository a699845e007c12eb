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
      `'${macro.name}' is a superseded ATL 3.0 macro that puts text of any length on the stack${inBuilds(convertingBuildsOf(macro))}; '${converter.name}' moves long text to the heap.`,
  ),
};
