import type { BodyEdit } from "../syntax";
import type { Read } from "../syntax/reads";
import type { Location } from "../text/span";

/** What a check has read, in one flat copy that edits can move. Every keystroke goes through that of each part. */
export class Basis {
  private readonly words = new Set<number>();
  /** By path, the start and the end of each stretch. */
  private readonly bounds = new Map<string, number[]>();

  constructor(reads: readonly Read[]) {
    const reached = new Set<Read>(reads);
    for (const read of reached) {
      if (typeof read === "number") this.words.add(read);
      else if ("path" in read) this.add(read);
      else for (const each of read) reached.add(each);
    }
  }

  /** Whether the edit changes nothing that was read. If so, what lies below it is moved. */
  outlives({ path, start, end, words, shift }: BodyEdit): boolean {
    for (let index = 0; index < words.length; index++) if (this.words.has(words[index]!)) return false;
    const bounds = this.bounds.get(path) ?? [];
    for (let index = 0; index < bounds.length; index += 2) {
      if (bounds[index + 1]! <= start) continue;
      if (bounds[index]! < end) return false;
      bounds[index]! += shift.characters;
      bounds[index + 1]! += shift.characters;
    }
    return true;
  }

  private add({ path, start, end }: Location): void {
    const bounds = this.bounds.get(path);
    if (!bounds) this.bounds.set(path, [start, end]);
    else if (start < bounds.at(-2)! || end > bounds.at(-1)!) bounds.push(start, end);
  }
}
