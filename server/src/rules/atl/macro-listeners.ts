import { swapToConverter } from "../../fixes/atl/swap-converter";
import { conversionMacros } from "../../knowledge/atl-conversions";
import { macroConversionAt, type MacroConversion } from "../../model/atl/macro-uses";
import { isWorthReplacing } from "../../model/atl/open-text";
import { isInCompatibilityBranch } from "../../model/compatibility";
import { isBuiltByVisualCpp6 } from "../../model/evident-standard";
import { forCallees, type Rule } from "../rule";

/** Reports each ATL 3.0 macro that has this trouble, with the swap to a converter as its fix. */
export function reportMacros(
  trouble: MacroConversion["trouble"],
  messageOf: (use: MacroConversion) => string,
): Rule["onCall"] {
  return forCallees(conversionMacros.keys(), (call, { model, report }) => {
    const use = macroConversionAt(model, call);
    if (use?.trouble !== trouble) return;
    // The classes came with ATL 7.0.
    const hasClasses = !isBuiltByVisualCpp6(model) && !isInCompatibilityBranch(model.file.tree, call.start);
    if (trouble === "none" && (!hasClasses || !isWorthReplacing(model, call))) return;
    report(call, messageOf(use), { fix: () => (hasClasses ? swapToConverter(model, use) : undefined) });
  });
}
