import { hashWord } from "../outline";

/** A line with a year or a sign. The terms of a licence speak of "the above copyright notice" with neither. */
const notice = /(?:copyright\b(?=.{0,80}(?:\d{4}|\(c\)))|\(c\)(?= *\d{4})).*/gi;

/** What a notice holds besides names. */
const formalities = new Set(
  "all and com copyright corp corporation gmbh http https inc llc ltd net org reserved rights software the www".split(
    " ",
  ),
);

/** The hashes of the words that name the holders, in the notices among the comments above `end`. */
export function findCopyrightWords(text: string, comments: readonly number[], end: number): number[] {
  const hashes = new Set<number>();
  for (let index = 0; index < comments.length && comments[index]! < end; index += 2) {
    for (const line of text.slice(comments[index], comments[index + 1]).match(notice) ?? []) {
      for (const word of line.toLowerCase().match(/[a-z]{3,}/g) ?? []) {
        if (!formalities.has(word)) hashes.add(hashWord(word));
      }
    }
  }
  return [...hashes];
}
