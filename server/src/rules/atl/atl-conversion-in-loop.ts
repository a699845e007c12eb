import { convertingBuildsOf } from "../../knowledge/atl-conversions";
import type { Rule } from "../rule";
import { reportMacros } from "./macro-listeners";
import { functionAround, inBuilds } from "./wording";

export const atlConversionInLoop: Rule = {
  id: "atl-conversion-in-loop",
  level: "warning",
  onCall: reportMacros(
    "loop",
    ({ call, macro }) =>
      `'${macro.name}' takes more stack on every pass of this loop${inBuilds(convertingBuildsOf(macro))}, and frees none until ${functionAround(call)} returns.`,
  ),
};
