import type { Configuration, Settings } from "./configuration";
import { isKnown, isOpaque, textOf, type Value } from "./value";

/** The `/EH` switches that a command line amounts to. */
export type ExceptionSwitch = "/EHa" | "/EHsc" | "/EHs" | "none";

export interface ExceptionHandling {
  /** What the `ExceptionHandling` setting asks for. */
  setting: ExceptionSwitch;
  /** What the compiler uses once `AdditionalOptions` have had their say. */
  effective: ExceptionSwitch;
  /** The first of the additional options that takes back part of the setting, as it is spelled. */
  overriding: string | undefined;
  isManaged: boolean;
}

/** `/GX` is the old spelling of `/EHsc`. Options are case-sensitive. */
export const exceptionOption = /(?<![^\s"])[/-](?:EH(?:[ascr]-?)+|GX-?)(?![^\s"%$])/g;

const switchesBySetting = new Map<string, ExceptionSwitch>([
  ["", "none"],
  ["false", "none"],
  ["sync", "/EHsc"],
  ["synccthrow", "/EHs"],
  ["async", "/EHa"],
]);

/** Undefined if one of the settings that decide it is unknown. */
export function exceptionHandlingOf(settings: Settings): ExceptionHandling | undefined {
  const values = ["exceptionhandling", "additionaloptions", "compileasmanaged"].map((name) => settings.get(name));
  const [written = "", options = "", managed = ""] = values.map(textOf);
  const setting = switchesBySetting.get(written.toLowerCase());
  if (!setting || !isKnown(values[0]) || !isKnown(values[2]) || mayHideSwitch(values[1])) return undefined;

  const asked = setting === "none" ? [] : [...setting.slice(3)];
  const letters = new Set(asked);
  let overriding: string | undefined;
  for (const option of options.match(exceptionOption) ?? []) {
    const spelled = option.slice(1).replace("GX-", "EHs-c-").replace("GX", "EHsc");
    for (const [letter, minus] of spelled.slice(2).match(/.-?/g)!) {
      if (minus) letters.delete(letter!);
      else letters.add(letter!);
      if (!minus && letter === "a") letters.delete("s");
      if (!minus && letter === "s") letters.delete("a");
    }
    if (!asked.every((letter) => letters.has(letter))) overriding ??= option;
  }
  const synchronous = letters.has("c") ? "/EHsc" : "/EHs";
  const effective = letters.has("a") ? "/EHa" : letters.has("s") ? synchronous : "none";
  const isManaged = !/^(false)?$/i.test(managed) || /(^|\s)[/-]clr\b/.test(options);
  return { setting, effective, overriding, isManaged };
}

export function exceptionModelOf(
  configuration: Configuration,
  settings: Settings,
): "none" | "sync" | "async" | undefined {
  const handling = configuration.hasUnknownImport ? undefined : exceptionHandlingOf(settings);
  if (!handling) return undefined;
  if (handling.isManaged || handling.effective === "/EHa") return "async";
  return handling.effective === "none" ? "none" : "sync";
}

/** Options that may or may not apply do no harm, unless one of them bears on exceptions. */
function mayHideSwitch(options: Value | undefined): boolean {
  return isOpaque(textOf(options)) || (options?.doubts ?? []).some((text) => isOpaque(text) || /EH|GX|clr/.test(text));
}
