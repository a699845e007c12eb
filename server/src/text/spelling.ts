import { closest, distance } from "fastest-levenshtein";

/** A sentence that proposes the nearest valid word, or that lists the words if none is near and they are few. */
export function suggestionFor(word: string, valid: readonly string[]): string {
  if (valid.length === 0) return "";
  const lower = word.toLowerCase();
  const lowered = valid.map((each) => each.toLowerCase());
  const nearest = closest(lower, lowered);
  const isClose = distance(lower, nearest) <= Math.max(2, lower.length / 3);
  const longer = lower.length > 2 ? lowered.find((each) => each.includes(lower)) : undefined;
  if (!isClose && !longer && valid.length <= 10) return `Use one of: ${valid.join(", ")}.`;
  return `Did you mean '${valid[lowered.indexOf(isClose ? nearest : (longer ?? nearest))]}'?`;
}
