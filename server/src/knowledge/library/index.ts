import { atl } from "./atl";
import { cRuntime } from "./c-runtime";
import { mfc } from "./mfc";
import { standardContainers } from "./standard-containers";
import { standardExceptions } from "./standard-exceptions";
import { standardMemory } from "./standard-memory";
import { standardStrings } from "./standard-strings";
import { standardUtilities } from "./standard-utilities";
import { textResults } from "./text-results";
import { windowsFunctions } from "./windows-functions";
import { windowsTypes } from "./windows-types";

/**
 * Sketches of the libraries that we cannot read because no SDK is needed, written as C++ for our own parser.
 * They hold only what a rule needs: true names, bases, result types, and which parameters can be written to.
 * A sketch is parsed when a name that it spells is first looked up.
 */
export const libraryHeaders: Readonly<Record<string, string>> = {
  atl,
  cRuntime,
  mfc,
  standardContainers,
  standardExceptions,
  standardMemory,
  standardStrings,
  standardUtilities,
  textResults,
  windowsFunctions,
  windowsTypes,
};
