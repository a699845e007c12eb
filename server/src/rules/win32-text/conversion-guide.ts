import { utf8Flags } from "../../knowledge/text-apis";
import { conversionAt, type Conversion } from "../../model/text/conversions";
import type { Node } from "../../syntax/tree";
import type { Guide } from "../rule";

/** On an argument of the two conversions: its unit, and what -1 or 0 means. */
export const conversionGuide: Guide = (node, _, model) => {
  for (let argument: Node = node; argument.parent && argument.kind !== "body"; argument = argument.parent) {
    const { parent } = argument;
    const conversion = parent.kind === "call" ? conversionAt(model, parent) : undefined;
    const index = conversion?.call.arguments.findIndex((each) => each === argument) ?? -1;
    if (!conversion || index < 0) continue;
    return {
      start: argument.start,
      end: argument.end,
      paragraphs: describe(conversion, index),
      section: "the-two-conversions",
    };
  }
  return undefined;
};

function describe({ widens, findsTerminator, isQuery }: Conversion, index: number): string[] {
  const [inputUnit, outputUnit] = widens ? ["bytes", "wide characters"] : ["wide characters", "bytes"];
  const paragraphs = [
    [
      `The code page of the narrow ${widens ? "input" : "output"}. \`CP_UTF8\` holds all of Unicode; \`CP_ACP\` differs from machine to machine.`,
    ],
    [
      `Flags. With \`CP_UTF8\` only 0 or \`${utf8Flags[widens ? "widens" : "narrows"].name}\`, which fails on invalid text instead of writing U+FFFD.`,
    ],
    [`The ${widens ? "narrow" : "UTF-16"} text to convert. It needs a terminator only if the length is -1.`],
    [
      `The input's length in ${inputUnit}.`,
      findsTerminator
        ? "-1 reads up to the terminator and converts it too, so the output is terminated and the result counts it."
        : "Exactly this many are converted, and no terminator is added. -1 would include it; 0 fails.",
    ],
    [
      isQuery
        ? "Not used, because the capacity is 0."
        : "The output. After a failure it may be partly filled and unterminated.",
    ],
    [
      `The output's capacity in ${outputUnit}${widens ? ", which is half its size in bytes" : ""}.`,
      isQuery
        ? `0 converts nothing and returns how many ${outputUnit} are needed.`
        : "If it is too small the call fails and returns 0. A capacity of 0 asks for the size.",
    ],
    ["What to write for a character that the code page lacks. It must be null with `CP_UTF8`."],
    ["Is set if a character had to be replaced. It must be null with `CP_UTF8`."],
  ];
  return paragraphs[index]!;
}
