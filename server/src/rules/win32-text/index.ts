import type { Topic } from "../rule";
import { bytewiseWidening } from "./bytewise-widening";
import { conversionGuide } from "./conversion-guide";
import { conversionSizeInBytes } from "./conversion-size-in-bytes";
import { invalidConversionArguments } from "./invalid-conversion-arguments";
import { narrowStringCastToWide } from "./narrow-string-cast-to-wide";
import { uncheckedConversion } from "./unchecked-conversion";
import { undersizedConversionBuffer } from "./undersized-conversion-buffer";
import { unterminatedConversion } from "./unterminated-conversion";

export const win32TextTopic: Topic = {
  id: "win32-text",
  rules: [
    conversionSizeInBytes,
    uncheckedConversion,
    unterminatedConversion,
    undersizedConversionBuffer,
    invalidConversionArguments,
    bytewiseWidening,
    narrowStringCastToWide,
  ],
  guides: [conversionGuide],
};
