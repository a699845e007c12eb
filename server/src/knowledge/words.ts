/** The tables are written as words between spaces and line breaks. */
export function words(list: string): string[] {
  return list.split(/\s+/).filter((word) => word !== "");
}

export function setOf(list: string): ReadonlySet<string> {
  return new Set(words(list));
}
