import type { Topic } from "../rule";
import { deleteThroughBase } from "./delete-through-base";
import { castGuide, classGuide } from "./guides";
import { hiddenVirtual } from "./hidden-virtual";
import { missingOverride } from "./missing-override";
import { nonVirtualDestructor } from "./non-virtual-destructor";
import { nullCheckAfterStaticCast } from "./null-check-after-static-cast";
import { uncheckedDynamicCast } from "./unchecked-dynamic-cast";
import { virtualCallInConstructor } from "./virtual-call-in-constructor";

export const virtualsTopic: Topic = {
  id: "virtuals",
  rules: [
    deleteThroughBase,
    nonVirtualDestructor,
    hiddenVirtual,
    missingOverride,
    virtualCallInConstructor,
    uncheckedDynamicCast,
    nullCheckAfterStaticCast,
  ],
  guides: [classGuide, castGuide],
};
