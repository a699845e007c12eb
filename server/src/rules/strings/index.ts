import type { Topic } from "../rule";
import { compareExactResult } from "./compare-exact-result";
import { compareForEquality } from "./compare-for-equality";
import { stringPointerComparison } from "./string-pointer-comparison";

export const stringsTopic: Topic = {
  id: "strings",
  rules: [compareExactResult, compareForEquality, stringPointerComparison],
};
