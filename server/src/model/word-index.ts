import type { SourceFile } from "./source-file";

/** Which files may spell a word. It is a hash table in two flat arrays, at about five bytes for each file's word. */
export class WordIndex {
  private readonly paths: string[];
  private readonly mask: number;
  /** Where each bucket ends in `numbers`. */
  private readonly ends: Int32Array;
  /** Indexes into `paths`, rising within each bucket. */
  private readonly numbers: Int32Array;

  constructor(files: readonly SourceFile[]) {
    const total = files.reduce((sum, { outline }) => sum + outline.words.length, 0);
    const mask = (this.mask = 2 ** Math.ceil(Math.log2(total / 4 + 1)) - 1);
    const ends = (this.ends = new Int32Array(mask + 2));
    const numbers = (this.numbers = new Int32Array(total));
    this.paths = files.map(({ path }) => path);
    // Each entry is first a bucket's size, then its start, and has become its end once the bucket is filled.
    for (const { outline } of files) countWords(outline.words, ends, mask);
    for (let bucket = 1; bucket <= mask; bucket++) ends[bucket]! += ends[bucket - 1]!;
    files.forEach(({ outline: { words } }, number) => {
      for (let index = 0; index < words.length; index++) numbers[ends[words[index]! & mask]!++] = number;
    });
  }

  /** In the order given, all the files that spell the rarest of the words, and a few that do not. */
  candidatesFor(hashes: readonly number[]): string[] {
    const buckets = hashes.map((hash) => hash & this.mask);
    const lists = buckets.map((bucket) => this.numbers.subarray(this.ends[bucket - 1] ?? 0, this.ends[bucket]));
    const shortest = lists.reduce((best, list) => (list.length < best.length ? list : best));
    const paths: string[] = [];
    for (let index = 0; index < shortest.length; index++) {
      if (index === 0 || shortest[index] !== shortest[index - 1]) paths.push(this.paths[shortest[index]!]!);
    }
    return paths;
  }
}

function countWords(words: Int32Array, sizes: Int32Array, mask: number): void {
  for (let index = 0; index < words.length; index++) sizes[(words[index]! & mask) + 1]!++;
}
