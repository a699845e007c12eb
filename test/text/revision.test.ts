import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../server/src/text/edit";
import { Revision } from "../../server/src/text/revision";

test("edits of edits come out relative to the original, trimmed to what differs", () => {
  const revision = new Revision("f(W2A(a)); g();")
    .with([{ start: 2, end: 8, text: "CW2A(a)" }])
    .with([{ start: 12, end: 13, text: "h" }]);
  expect(revision.text).toBe("f(CW2A(a)); h();");
  expect(revision.edits).toEqual([
    { start: 2, end: 2, text: "C" },
    { start: 11, end: 12, text: "h" },
  ]);
});

test("no edit splits a line break or a character", () => {
  const editsFor = (before, text) => new Revision(before).with([{ start: 0, end: before.length, text }]).edits;
  expect(editsFor("a\r\n", "a\n")).toEqual([{ start: 1, end: 3, text: "\n" }]);
  expect(editsFor("😀", "😁")).toEqual([{ start: 0, end: 2, text: "😁" }]);
});

test("after any rounds of edits, the edits of the original give the text", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "\r", "\n"), maxLength: 12 });
  const round = fc.array(fc.tuple(fc.nat(4), fc.nat(3), text), { maxLength: 4 });
  const property = fc.property(text, fc.array(round, { maxLength: 5 }), (original, rounds) => {
    let revision = new Revision(original);
    for (const steps of rounds) {
      let offset = 0;
      const advance = (length) => (offset = Math.min(offset + length, revision.text.length));
      revision = revision.with(
        steps.map(([gap, length, text]) => ({ start: advance(gap), end: advance(length), text })),
      );
    }
    expect(applyEdits(original, revision.edits)).toBe(revision.text);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
