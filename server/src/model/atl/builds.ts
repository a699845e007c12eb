import type { Build } from "../../knowledge/atl-conversions";
import type { Model } from "../model";

/** Those of the builds that the file may be compiled in. */
export function possibleBuilds(model: Model, builds: readonly Build[]): readonly Build[] {
  const isUnicode = model.options.isUnicodeOnly || model.macros("_UNICODE").some((macro) => !macro.isConditional);
  return isUnicode ? builds.filter((build) => build === "Unicode") : builds;
}
