import type { FileNode, UsingNamespace } from "../../syntax/tree";
import { spellingOf } from "../symbols";
import { partsOf } from "./macro-names";

/** Whether the header ends by opening the namespace that it has just filled, so that the directive serves only its users. */
export function publishesOwnNamespace(file: FileNode, directive: UsingNamespace): boolean {
  const name = spellingOf(directive.name);
  const last = file.members.findLast(({ kind }) => kind !== "usingNamespace");
  if (name === "std" || last?.kind !== "namespace" || last.members.length === 0) return false;
  return last.name?.text === name && last.end <= directive.start;
}

/** Whether a macro such as `LIB_BEGIN_NAMESPACE` has opened a namespace that the tree does not show. */
export function followsOpeningMacro(file: FileNode, directive: UsingNamespace): boolean {
  let depth = 0;
  for (const { kind, text } of file.tokensIn({ start: 0, end: directive.start })) {
    if (kind !== "word" || text !== text.toUpperCase()) continue;
    const parts = partsOf(text);
    const has = (...words: string[]): boolean => words.some((word) => parts.includes(word));
    if (!has("NAMESPACE", "NS")) continue;
    if (has("BEGIN", "START", "OPEN")) depth++;
    else if (has("END", "STOP", "CLOSE")) depth--;
  }
  return depth > 0;
}
