import type { Build } from "../../knowledge/atl-conversions";
import type { Model } from "../model";

/** Those of the builds that the file may be compiled in. */
export function possibleBuilds(model: Model, builds: readonly Build[]): readonly Build[] {
  const { configurations } = model.options;
  const isUnicode =
    model.macros("_UNICODE").some((macro) => !macro.isConditional) ||
    (configurations.length > 0 && configurations.every((each) => each.isUnicode));
  return isUnicode ? builds.filter((build) => build === "Unicode") : builds;
}
