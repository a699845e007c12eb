import { convertingBuildsOf } from "../../knowledge/atl-conversions";
import type { Rule } from "../rule";
import { reportMacros } from "./macro-listeners";
import { inBuilds } from "./wording";

export const atlLegacyConversion: Rule = {
  id: "atl-legacy-conversion",
  level: "info",
  onCall: reportMacros("none", ({ macro, converter, builds }) =>
    builds.length === 0
      ? `'${macro.name}' is an ATL 3.0 macro that converts nothing in this Unicode build; in an ANSI one it would copy its text to the stack, unlike '${converter.name}'.`
      : `'${macro.name}' copies its text to the stack${inBuilds(convertingBuildsOf(macro))}, so a long string overflows it; '${converter.name}' moves long text to the heap.`,
  ),
};
