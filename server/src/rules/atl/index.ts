import type { Topic } from "../rule";
import { atlConversionInCatch } from "./atl-conversion-in-catch";
import { atlConversionInLoop } from "./atl-conversion-in-loop";
import { atlConverterInVarargs } from "./atl-converter-in-varargs";
import { atlLegacyConversion } from "./atl-legacy-conversion";
import { converterGuide } from "./converter-guide";
import { danglingConversion } from "./dangling-conversion";
import { unusedUsesConversion } from "./unused-uses-conversion";

export const atlTopic: Topic = {
  id: "atl",
  rules: [
    atlLegacyConversion,
    atlConversionInLoop,
    atlConversionInCatch,
    danglingConversion,
    atlConverterInVarargs,
    unusedUsesConversion,
  ],
  guides: [converterGuide],
};
