import type { RuleLevels } from "../engine/finding";
import { rules, topics } from "../rules";
import { suggestionFor } from "../text/spelling";
import { UserError } from "./terminal";

/** Rule ids, from `--select` and `--ignore`. */
export interface Selection {
  select?: string[];
  ignore?: string[];
}

/** Expands a list of ids, topics and `all`, separated by commas. */
export function ruleIdsFor(list: string): string[] {
  const names = list.split(/[\s,]+/).filter((name) => name !== "");
  if (names.length === 0) throw new UserError("The list of rules is empty. Name rules or topics, or 'all'.");
  return names.flatMap((name) => {
    if (name !== "all") requireRuleOrTopic(name);
    return rules.filter((rule) => [rule.id, rule.topic, "all"].includes(name)).map((rule) => rule.id);
  });
}

export function requireRuleOrTopic(name: string): void {
  const known = [...rules, ...topics].map(({ id }) => id);
  if (known.includes(name)) return;
  throw new UserError(`Unknown rule or topic '${name}'. ${suggestionFor(name, known)} 'cpp-gotchas rules' lists all.`);
}

/** The rules to run. A selected rule runs even if the settings turn it off. */
export function selectedLevels(configured: RuleLevels, { select, ignore }: Selection, withHints: boolean): RuleLevels {
  const chosen = rules.filter(({ id }) => {
    if (ignore?.includes(id)) return false;
    return select ? select.includes(id) : configured.has(id) && (withHints || configured.get(id) !== "hint");
  });
  return new Map(chosen.map(({ id, level }) => [id, configured.get(id) ?? level]));
}
