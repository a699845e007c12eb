import type { Topic } from "../rule";
import { mismatchedDeallocation } from "./mismatched-deallocation";
import { newGuide } from "./new-guide";
import { nullCheckAfterNew } from "./null-check-after-new";
import { shallowCopyOfOwner } from "./shallow-copy-of-owner";
import { unpairedOperatorNew } from "./unpaired-operator-new";

export const memoryTopic: Topic = {
  id: "memory",
  rules: [mismatchedDeallocation, nullCheckAfterNew, unpairedOperatorNew, shallowCopyOfOwner],
  guides: [newGuide],
};
