/** The words of an identifier, in lower case: `set`, `md5` and `sum` for `SetMD5Sum` or `set_md5_sum`. */
export function wordsOfName(name: string): string[] {
  return (name.match(/(?:[A-Z]+(?![a-z])|[A-Z]?[a-z]+)\d*/g) ?? []).map((word) => word.toLowerCase());
}
