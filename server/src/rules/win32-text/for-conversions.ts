import { conversionFunctions } from "../../knowledge/text-apis";
import type { Conversion } from "../../model/text/conversions";
import { faultOf, type Fault } from "../../model/text/faults";
import { forCallees, type Listener, type Rule } from "../rule";

/** Listens to the one fault of each `MultiByteToWideChar` and `WideCharToMultiByte` that has one. */
export function forConversions(listener: Listener<Fault & { conversion: Conversion }>): Rule["onCall"] {
  return forCallees(conversionFunctions, (call, context) => {
    const fault = faultOf(context.model, call);
    if (fault) listener(fault, context);
  });
}
