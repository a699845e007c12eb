import type { Location } from "../../text/span";
import type { Configuration } from "./configuration";
import {
  exceptionHandlingOf,
  exceptionOption,
  type ExceptionHandling,
  type ExceptionSwitch,
} from "./exception-switches";
import { locationOf, type Origin } from "./value";

/** An additional option that overrides `ExceptionHandling` for some file of a configuration. */
export interface ExceptionConflict {
  configuration: Configuration;
  handling: ExceptionHandling;
  /** Where the setting is written. Undefined if it is Visual Studio's default. */
  setting: Origin | undefined;
  /** The option that overrides it first. */
  option: WrittenOption;
  /** Every exception option of the command line. */
  options: WrittenOption[];
}

export interface WrittenOption extends Location {
  text: string;
  origin: Origin;
}

export function exceptionConflictsIn(configurations: readonly Configuration[]): ExceptionConflict[] {
  return configurations
    .filter((configuration) => configuration.runsCompiler)
    .flatMap((configuration) =>
      [configuration.shared, ...configuration.ownSettings()].flatMap((settings) => {
        const handling = exceptionHandlingOf(settings);
        if (!handling?.overriding) return [];
        const [setting] = settings.get("exceptionhandling")!.origins;
        // An import that cannot be read may replace a default, and /clr brings rules of its own.
        if (!setting && (configuration.hasUnknownImport || handling.isManaged)) return [];
        const options = settings.get("additionaloptions")!.origins.flatMap(optionsIn);
        const option = options.find(({ text }) => text === handling.overriding);
        return option ? { configuration, handling, setting, option, options } : [];
      }),
    );
}

/** The exception switches of every file in every configuration, to compare a project with an edited one. */
export function effectiveSwitchesOf(configurations: readonly Configuration[]): (ExceptionSwitch | undefined)[] {
  return configurations.flatMap((configuration) =>
    [configuration.shared, ...configuration.ownSettings()].map((settings) => exceptionHandlingOf(settings)?.effective),
  );
}

function optionsIn(origin: Origin): WrittenOption[] {
  const { path, start, end } = locationOf(origin);
  const written = origin.document.text.slice(start, end);
  const blanked = written.replace(/<!--.*?-->|&quot;|&#\w+;/gs, (markup) => " ".repeat(markup.length));
  return Array.from(blanked.matchAll(exceptionOption), ({ 0: text, index }) => ({
    path,
    start: start + index,
    end: start + index + text.length,
    text,
    origin,
  }));
}
