import type { Location } from "../text/span";

/**
 * Something that an edit inside a function body can change: a part of a file, or how often files spell the word with
 * this hash. A list stands for all that it holds.
 */
export type Read = Location | number | readonly Read[];

/**
 * What the work at hand has read. Trees and outlines add to it by themselves, so no rule declares what it depends on.
 * Declarations are left out: an edit to one has everything checked again.
 */
export const reads: Read[] = [];

export function noteRead(path: string, start: number, end: number): void {
  reads.push({ path, start, end });
}

/** How many answers are being worked out that will be remembered, along with any nodes that they hold. */
export const remembering = { depth: 0 };
