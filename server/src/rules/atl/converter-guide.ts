import {
  builds,
  conversionMacros,
  convertingBuildsOf,
  owningBuildsOf,
  widthIn,
  type Build,
  type Conversion,
  type ConversionMacro,
} from "../../knowledge/atl-conversions";
import { conversionMacroOf, converterNamed, converterOf, converterOfType } from "../../model/atl/conversions";
import { hasOwnUsesConversion } from "../../model/atl/uses-conversion";
import type { Model } from "../../model/model";
import type { Name } from "../../syntax/tree";
import type { Guidance, Guide } from "../rule";
import { functionAround } from "./wording";

/** Says of an ATL macro or converter what it converts in each build, and how long the result lives. */
export const converterGuide: Guide = (node, _offset, model) => {
  if (node.kind !== "name") return undefined;
  const note = noteOn(model, node);
  return note && { start: node.start, end: node.end, ...note };
};

type Note = Pick<Guidance, "paragraphs" | "section">;

function noteOn(model: Model, name: Name): Note | undefined {
  const { parent, text } = name;
  if (text === "USES_CONVERSION" && !hasOwnUsesConversion(model)) {
    const purpose = "`USES_CONVERSION` declares the variables that ATL 3.0 macros such as `W2A` work with.";
    return { paragraphs: [`${purpose} Classes such as \`CW2A\` do not need it.`], section: "the-macros" };
  }
  const call = parent?.kind === "call" && parent.callee === name ? parent : undefined;
  if (conversionMacros.has(text)) {
    const macro = call && conversionMacroOf(model, call);
    return macro && noteOnMacro(macro, name);
  }
  if (!converterNamed(text)) return undefined;
  if (call) {
    const converter = converterOf(model, call);
    return (
      converter &&
      noteOnConverter(
        converter,
        text,
        "This temporary frees its text at the end of the statement, so keep no pointer to it",
      )
    );
  }
  const converter = parent?.kind === "namedType" ? converterOfType(model.typeFrom(parent)) : undefined;
  const variable = parent?.parent?.kind === "variable" ? parent.parent.name : undefined;
  const life = variable ? `The text lives as long as \`${variable.text}\`` : "The text lives as long as the object";
  return converter && noteOnConverter(converter, text, life);
}

function noteOnMacro(macro: ConversionMacro, name: Name): Note {
  const action = inEachBuild(macro.name, (build) =>
    convertingBuildsOf(macro).includes(build) ? converts(macro, build) : "returns its argument",
  );
  const life = macro.converter
    ? `Converted text stays on the stack until ${functionAround(name, "`")} returns. The ATL 7.0 class for the job is \`${macro.converter.name}\`.`
    : "The result lives as long as the argument does.";
  return { paragraphs: [action, life], section: "the-macros" };
}

function noteOnConverter(converter: Conversion, written: string, life: string): Note {
  const owning = owningBuildsOf(converter);
  const action = inEachBuild(written, (build) => {
    if (convertingBuildsOf(converter).includes(build)) return converts(converter, build);
    return owning.includes(build) ? `copies ${characterIn(build, converter.to)} text` : "points at its argument";
  });
  const borrowed = owning.length === 1 ? " Where it only points at its argument, that must live too." : "";
  const lifetime =
    owning.length === 0
      ? "It copies nothing, so the result lives as long as the argument does."
      : `${life}.${borrowed}`;
  return { paragraphs: [action, lifetime], section: "how-long-the-text-lives" };
}

function inEachBuild(name: string, actionIn: (build: Build) => string): string {
  const [ansi, unicode] = builds.map(actionIn);
  return ansi === unicode
    ? `\`${name}\` ${ansi} in every build.`
    : `\`${name}\` ${unicode} in a Unicode build, and ${ansi} in an ANSI build.`;
}

function converts({ from, to }: Conversion, build: Build): string {
  return `converts ${characterIn(build, from)} text to ${characterIn(build, to)}`;
}

function characterIn(build: Build, width: Conversion["to"]): string {
  return widthIn(build, width) === "wide" ? "`wchar_t`" : "`char`";
}
