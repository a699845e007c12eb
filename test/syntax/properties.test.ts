import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { unparsedSpans } from "../../server/src/syntax";
import { walk } from "../../server/src/syntax/walk";
import { print } from "./print";
import { treeOf } from "./read";

const sample = readFileSync(new URL("sample.cpp", import.meta.url), "utf8");
const cases = new URL("../cases/", import.meta.url);
const caseFiles = readdirSync(cases, { recursive: true }).filter((name) => name.endsWith(".cpp"));
const sources = [sample, ...caseFiles.sort().map((name) => readFileSync(new URL(name, cases), "utf8"))];

const piece = fc
  .tuple(fc.oneof(fc.constant(sample), fc.constantFrom(...sources)), fc.nat(), fc.nat(1500))
  .map(([text, start, length]) => text.slice(start % text.length, (start % text.length) + length));
const spliced = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""));
const typed = fc
  .tuple(fc.nat(sample.length), fc.nat(12), fc.constantFrom("", ...`{}()[]<>;,:"'#\\*&=~`, "/*", "::", "operator "))
  .map(([at, removed, added]) => sample.slice(0, at) + added + sample.slice(at + removed));

function faultsIn(file) {
  const faults = [];
  const seen = new Set();
  walk(file, (node) => {
    const { parent = { start: 0, end: file.text.length } } = node;
    if (seen.has(node) || (node !== file && !seen.has(parent))) faults.push(`${node.kind} has a wrong parent`);
    if (!(parent.start <= node.start && node.start <= node.end && node.end <= parent.end)) {
      faults.push(`${node.kind} at ${node.start}-${node.end} is outside its ${parent.kind}`);
    }
    seen.add(node);
  });
  return faults;
}

test("the sample reads without a fault", () => {
  expect(unparsedSpans(treeOf(sample))).toEqual([]);
  expect(faultsIn(treeOf(sample))).toEqual([]);
});

test.each([
  ["cut and spliced", spliced],
  ["half typed", typed],
])("a %s source gives a tree whose nodes lie inside their parents", (_, texts) => {
  const isSound = (text, language) => void expect(faultsIn(treeOf(text, { language }))).toEqual([]);
  fc.assert(fc.property(texts, fc.constantFrom("c++", "c"), isSound), { seed: 7, numRuns: 500 });
});

test("comments and white space do not change the tree", () => {
  const file = treeOf(sample);
  const tokens = file.tokensIn(file);
  const filler = fc.constantFrom(" ", "\t", "\n", "\r\n", "/* } */", " // ' (\n", " \\\n");
  const insertions = fc.array(fc.tuple(fc.constantFrom(...tokens), filler), { minLength: 20, maxLength: 200 });
  const keepsTree = (chosen) => {
    let text = sample;
    for (const [{ end }, added] of chosen.toSorted(([a], [b]) => b.end - a.end)) {
      text = `${text.slice(0, end)} ${added}${text.slice(end)}`;
    }
    expect(print(treeOf(text))).toBe(print(file));
  };
  fc.assert(fc.property(insertions, keepsTree), { seed: 7, numRuns: 100 });
});

test("a missing brace inside a function costs no other function", () => {
  const functionsOf = (file) => {
    const found = [];
    walk(file, (node) => void (node.kind === "function" && node.bodySpan && found.push(node)));
    return found;
  };
  const file = treeOf(sample);
  const functions = functionsOf(file);
  for (const broken of functions) {
    const braces = file.tokensIn(broken.bodySpan).filter(({ text }) => text === "{" || text === "}");
    for (const { start, end } of braces.slice(1).filter((brace) => file.branchesAt(brace.start).length === 0)) {
      const left = functionsOf(treeOf(`${sample.slice(0, start)} ${sample.slice(end)}`)).map(print);
      const others = functions.filter((each) => each !== broken).map(print);
      expect(left, `without the brace on line ${file.lines.lineAt(start) + 1}`).toEqual(expect.arrayContaining(others));
    }
  }
});
