import type { FileNode } from "../syntax/tree";
import { perObject } from "./memo";

/** How a tool's notice starts. Further on in a sentence the word is prose, as in the Boost licence. */
const notices = [
  /^(this (\w+ )?(file|code|header) (is|was|has been) |this is an? |(file|code|form) )(auto\w*[- ]?|machine[- ])?generated\b/,
  /^(auto\w*[- ]?|machine[- ])generated\b/,
  /^generated (by|from|automatically|file)\b/,
  /^(@generated|this always generated file|a bison parser)\b/,
];

const forbidsEdits = /\b(do not|don't) (edit|modify)\b(?! (the|what)\b)/;

/** These form designers rewrite only the blocks that they have marked, and some output is adopted for good. */
const invitesEdits = /\b(wxglade|dialogblocks|(but|then) modified)\b/;

/**
 * Whether a tool writes the whole file, so that an edit would be lost. `isGenerated` is laxer, since a tool that only
 * started a file has still chosen its guard and its includes.
 */
export const isOverwrittenByTool = perObject((file: FileNode): boolean => {
  if (file.directives.some(({ name }) => name === "line")) return true;
  const head = { start: 0, end: file.members[0]?.start ?? file.text.length };
  const text = file
    .commentsIn(head)
    .map(({ start, end }) => file.text.slice(start, end))
    .join("\n");
  if (!/generated|bison/i.test(text) || invitesEdits.test(text.toLowerCase())) return false;
  if (forbidsEdits.test(text.toLowerCase())) return true;
  return sentencesOf(text).some((sentence) => notices.some((notice) => notice.test(sentence)));
});

/** In lower case. A heading has no full stop, so a line that starts with a capital starts a sentence too. */
function sentencesOf(comments: string): string[] {
  const lines = comments.split("\n").map((line) => line.replace(/^[^\w@]+/, "").trimEnd());
  const sentences = lines.join("\n").split(/[.!:]\s|\n\n|\n(?=[A-Z@])/);
  return sentences.map((sentence) => sentence.trim().replace(/\s+/g, " ").toLowerCase());
}
