import type { Edit } from "../text/edit";

export interface Fix {
  /** Says what the fix will do: "Replace with CW2A". */
  title: string;
  /** It compiles wherever the original did, keeps every comment and guesses no intent, so fix-all applies it. */
  isSafe: boolean;
  /** They may lie in several files, and do not overlap. */
  edits: Edit[];
}

type Edits = (Edit | readonly Edit[])[];

export function safeFix(title: string, ...edits: Edits): Fix {
  return { title, isSafe: true, edits: edits.flat() };
}

export function unsafeFix(title: string, ...edits: Edits): Fix {
  return { title, isSafe: false, edits: edits.flat() };
}
