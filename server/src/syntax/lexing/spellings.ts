/** The distinct words of one file, so that a token is a number and each text exists once. */
export class Spellings {
  texts: string[] = [];
  readonly hashes: number[] = [];
  /** How often the file spells each. Only an edit can bring it down to zero. */
  readonly counts: number[] = [];
  /** Open addressing: an index into `texts` plus one, or zero for a free slot. */
  private slots = new Int32Array(1024);

  /** `hash` is the `hashWord` of the range. */
  intern(source: string, start: number, end: number, hash: number): number {
    const slot = this.slotOf(source, start, end, hash);
    const known = this.slots[slot]! - 1;
    if (known >= 0) {
      this.counts[known]!++;
      return known;
    }
    this.counts.push(1);
    this.hashes.push(hash);
    this.slots[slot] = this.texts.push(source.slice(start, end));
    if (this.texts.length * 2 >= this.slots.length) this.grow();
    return this.texts.length - 1;
  }

  /** -1 for a word that the file never spelled. */
  find(word: string, hash: number): number {
    return this.slots[this.slotOf(word, 0, word.length, hash)]! - 1;
  }

  /**
   * Swaps the texts for property keys. V8 compares those by address, which is most of what the readers do, and they
   * do not keep the file's text alive as a slice would.
   */
  internalize(): void {
    const keys: Record<string, boolean> = Object.create(null);
    for (const text of this.texts) keys[text] = true;
    this.texts = Object.keys(keys);
  }

  private slotOf(source: string, start: number, end: number, hash: number): number {
    const { slots, hashes, texts } = this;
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (let entry = slots[slot]!; entry !== 0; entry = slots[slot]!) {
      if (hashes[entry - 1] === hash && isSpelledAt(texts[entry - 1]!, source, start, end)) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private grow(): void {
    this.slots = new Int32Array(this.slots.length * 4);
    const mask = this.slots.length - 1;
    this.hashes.forEach((hash, index) => {
      let slot = hash & mask;
      while (this.slots[slot] !== 0) slot = (slot + 1) & mask;
      this.slots[slot] = index + 1;
    });
  }
}

/** V8 makes a long slice a view that keeps the whole file alive, and outlines outlive their files. */
export function detach(slice: string): string {
  return slice.length < 13 ? slice : (" " + slice).slice(1);
}

function isSpelledAt(word: string, source: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let index = 0; index < word.length; index++) {
    if (word.charCodeAt(index) !== source.charCodeAt(start + index)) return false;
  }
  return true;
}
