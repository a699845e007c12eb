import fc from "fast-check";
import { expect, test } from "vitest";
import { Lines } from "../../server/src/text/lines";

test("edited lines are those of the new text, wherever a line break is parted or joined", () => {
  const piece = fc.string({ unit: fc.constantFrom("a", "\r", "\n"), maxLength: 6 });
  const property = fc.property(piece, piece, piece, piece, (before, removed, added, after) => {
    const span = { start: before.length, end: before.length + removed.length };
    const text = before + added + after;
    expect(new Lines(before + removed + after).edited(text, span)).toEqual(new Lines(text));
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});
