import { Baseline, readBaseline } from "../engine/baseline";
import type { RuleLevels } from "../engine/finding";
import type { Problem } from "../engine/json-document";
import { levelsFrom, mergeSettings, readEditorSettings, readSettings, settingsFileName } from "../engine/settings";
import type { ReadSettings } from "../engine/settings";
import type { Settings, SettingsLayer } from "../engine/settings-schema";
import { resolvePath } from "../text/paths";
import { excludeMatcher } from "./exclusions";
import { childOf } from "./os-paths";
import { maximumDataBytes, readFile } from "./read-file";

/** The command line's flags, which win over all settings. A `baseline` of "" means none. */
export type Overrides = Pick<SettingsLayer, "standard" | "encoding" | "baseline">;

/** The settings of one project, and what follows from them alone. */
export interface Configuration {
  settings: Settings;
  levels: RuleLevels;
  baselinePath: string | undefined;
  baseline: Baseline | undefined;
  excludes(path: string): boolean;
  problems: Problem[];
}

export function loadConfiguration(root: string, editorSettings: unknown, overrides: Overrides): Configuration {
  const sources = [readEditorSettings(editorSettings), loadSettingsFile(childOf(root, settingsFileName))];
  const layers = [...sources.map((source) => source.layer), overrides];
  const settings = mergeSettings(layers);
  const problems = sources.flatMap((source) => source.problems);
  const baselinePath = settings.baseline ? resolvePath(root, settings.baseline) : undefined;
  const baseline = baselinePath === undefined ? undefined : loadBaseline(baselinePath);
  if (baseline && !(baseline instanceof Baseline)) problems.push(baseline);
  return {
    settings,
    levels: levelsFrom(layers),
    baselinePath,
    baseline: baseline instanceof Baseline ? baseline : undefined,
    excludes: excludeMatcher(root, settings.exclude),
    problems,
  };
}

export function loadBaseline(path: string): Baseline | Problem {
  const content = readFile(path, undefined, maximumDataBytes);
  if ("text" in content) return readBaseline(path, content.text);
  const advice = content.cause === "missing" ? " Create it with 'cpp-gotchas check --write-baseline'." : "";
  return { path, message: `Cannot read the baseline: ${content.reason}.${advice}` };
}

function loadSettingsFile(path: string): ReadSettings {
  const content = readFile(path);
  if ("text" in content) return readSettings(path, content.text);
  const problems = [{ path, message: `Cannot read the settings: ${content.reason}.` }];
  return { layer: {}, problems: content.cause === "missing" ? [] : problems };
}
