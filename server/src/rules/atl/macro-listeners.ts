import { swapToConverter } from "../../fixes/atl/swap-converter";
import { conversionMacros } from "../../knowledge/atl-conversions";
import { convertsSmallBuffer, macroConversionAt, type MacroConversion } from "../../model/atl/macro-uses";
import { forCallees, type Rule } from "../rule";

/** Reports each ATL 3.0 macro that has this trouble, with the swap to a converter as its fix. */
export function reportMacros(
  trouble: MacroConversion["trouble"],
  messageOf: (use: MacroConversion) => string,
): Rule["onCall"] {
  return forCallees(conversionMacros.keys(), (call, { model, report }) => {
    const use = macroConversionAt(model, call);
    if (use?.trouble !== trouble || (trouble === "none" && convertsSmallBuffer(model, call))) return;
    report(call, messageOf(use), { fix: () => swapToConverter(model, use) });
  });
}
