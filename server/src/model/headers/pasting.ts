import { hashWord, mayMention, type MacroDefinition } from "../../syntax/outline";
import { perObject } from "../memo";
import type { SourceFile } from "../source-file";

/** How a macro makes names with `##`: `t##name` puts `t` before its argument. */
export interface Pasting {
  /** That of the macro's name. */
  hash: number;
  prefix: string;
  suffix: string;
}

export const pastingsOf = perObject(({ outline }: SourceFile): Pasting[] => outline.macros.flatMap(pastingsIn));

/** Whether the file may come by a name without spelling it, by handing a part of it to a macro. */
export function mayPaste(file: SourceFile, { prefix, suffix }: Pasting, name: string): boolean {
  if (!name.startsWith(prefix) || !name.endsWith(suffix)) return false;
  const argument = name.slice(prefix.length, name.length - suffix.length);
  return Number.isInteger(Number(argument)) || mayMention(file.outline, hashWord(argument));
}

function pastingsIn({ name, parameters = [], replacement }: MacroDefinition): Pasting[] {
  const pastings: Pasting[] = [];
  const fixedPart = (word: string): string => (parameters.includes(word) ? "" : word);
  for (const [index, first] of replacement.entries()) {
    if (replacement[index + 1] !== "##" || replacement[index - 1] === "##") continue;
    let last = index;
    while (replacement[last + 1] === "##" && last + 2 < replacement.length) last += 2;
    const [prefix, suffix] = [fixedPart(first), fixedPart(replacement[last]!)];
    if (prefix || suffix) pastings.push({ hash: hashWord(name), prefix, suffix });
  }
  return pastings;
}
