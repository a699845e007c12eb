// A file in mid-typing, through the lexer, macro expansion, every rule, every fix and the cursor's features.
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { guidanceAt, refactoringsAt } from "../../server/src/engine/cursor";
import { fixAll } from "../../server/src/engine/fix-loop";
import { fileKindOf } from "../../server/src/knowledge/file-kinds";
import { applyEdits } from "../../server/src/text/edit";
import { overlaps } from "../../server/src/text/span";
import { readCases } from "../support/cases";
import { projectOf, root } from "../support/project";
import { effort, hashOf } from "./effort";

const sources = readCases().flatMap(({ name: caseName, files }) =>
  Object.keys(files)
    .filter(fileKindOf)
    .map((name) => ({ id: `${caseName} ${name}`, name, files })),
);

/** Tries each source so many times on average. Its inputs follow from its own name, whatever other cases there are. */
function tryOnSources(times, propertyOf, among = sources) {
  for (const source of among) {
    const seed = hashOf(`${source.id} ${expect.getState().currentTestName} ${effort}`);
    const numRuns = Math.floor(times * effort + seed / 2 ** 32);
    if (numRuns > 0) fc.assert(propertyOf(source), { seed, numRuns, endOnFailure: true, unbiased: true });
  }
}

const sample = readFileSync(new URL("../syntax/sample.cpp", import.meta.url), "utf8");

const fragments = [
  ...`{}()[]<>;,:"'#\\*&=~.?!\n`,
  ...["", "/*", "//", "::", "->", "...", 'R"(', "L", "\\\n", "\r", "\0", "\ud83d", "é"],
  ...["\n#if A\n", "\n#if 0\n", "\n#else\n", "\n#endif\n", "\n#include ", "\n#define ", "\n#undef "],
  ...["\n#define P(a, ...) a##__VA_ARGS__ #a P(\n", "P(", "_T(", "STDMETHOD(", "TRY ", "CATCH(", "END_CATCH "],
  ...[
    "operator ",
    "template ",
    "class ",
    "typedef ",
    "using ",
    "new ",
    "delete ",
    "throw ",
    "else ",
    "const ",
    "auto ",
  ],
];

const position = fc.nat(1_000_000);
const at = (text, place) => place % (text.length + 1);

/** Each gives a function from a text, and others to splice in, to a damaged one. */
const damages = fc.oneof(
  position.map((end) => (text) => text.slice(0, at(text, end))),
  fc.tuple(position, fc.nat(12), fc.constantFrom(...fragments)).map(([place, removed, added]) => (text) => {
    return text.slice(0, at(text, place)) + added + text.slice(at(text, place) + removed);
  }),
  fc.tuple(position, position, fc.nat(400), position).map(([place, from, length, which]) => (text, donors) => {
    const donor = donors[which % donors.length];
    const piece = donor.slice(at(donor, from), at(donor, from) + length);
    return text.slice(0, at(text, place)) + piece + text.slice(at(text, place));
  }),
  // These leave the code readable more often, and so reach deeper into the rules.
  fc.tuple(position, position).map(
    ([place, from]) =>
      (text) =>
        withPartReplaced(text.split(/\b/), place, from),
  ),
  fc.tuple(position, position).map(
    ([place, from]) =>
      (text) =>
        withPartReplaced(text.split(/^/m), place, from),
  ),
);

function withPartReplaced(parts, place, from) {
  return parts.with(place % parts.length, parts[from % parts.length]).join("");
}

function damaged({ name, files }) {
  const donors = [sample, ...Object.values(files)];
  return fc.array(damages, { minLength: 1, maxLength: 10 }).map((steps) => ({
    name,
    files,
    text: steps.reduce((text, step) => step(text, donors) || ";", files[name]),
  }));
}

/** All that a user sees of a file's findings. A rule or a fix that throws fails the test. */
function shownIn(target, path) {
  const report = target.check(path);
  const shown = report.findings.map(({ fixes, ...finding }) => ({ ...finding, fixes: fixes() }));
  if (report.failures.length > 0) throw report.failures[0].error;
  return shown;
}

test("no rule fails, and every finding and fix lies inside its file", () => {
  let findingCount = 0;
  const property = (source) =>
    fc.property(damaged(source), ({ name, files, text }) => {
      const target = projectOf({ ...files, [name]: text });
      const textOf = (path) => target.project.host.read(path);
      for (const finding of target.paths.flatMap((path) => shownIn(target, path))) {
        findingCount++;
        const edits = finding.fixes.flatMap((fix) => fix.edits);
        for (const { path, start, end } of [finding, ...finding.related, ...edits]) {
          expect(0 <= start && start <= end && end <= textOf(path).length, `${finding.rule} at ${start}-${end}`).toBe(
            true,
          );
        }
        for (const fix of finding.fixes) {
          const own = fix.edits.filter(({ path }) => path === finding.path);
          expect(() => applyEdits(textOf(finding.path), own), fix.title).not.toThrow();
        }
      }
    });
  tryOnSources(0.7, property);
  expect(findingCount).toBeGreaterThan(200);
});

test.for([
  "void f() { void* p = new struct Inner {}; if (!p) return; }",
  "void f(struct Inner { int a; }* p) { delete p; int n = sizeof(struct { int b; }); }",
])("no rule fails on %s", (text) => {
  const target = projectOf({ "a.cpp": text });
  expect(target.check(`${root}/a.cpp`)).toMatchObject({ failures: [], unparsed: [] });
});

test("hover guidance and refactorings do not fail at any place", () => {
  const property = (source) =>
    fc.property(damaged(source), fc.array(position, { minLength: 50 }), ({ name, files, text }, places) => {
      const { project } = projectOf({ ...files, [name]: text });
      for (const offset of places.map((place) => at(text, place))) {
        for (const feature of [guidanceAt, refactoringsAt]) {
          expect(feature(project, `${root}/${name}`, offset)).toBeInstanceOf(Array);
        }
      }
    });
  tryOnSources(0.15, property);
});

test("the fixes come to an end", () => {
  const property = (source) =>
    fc.property(damaged(source), ({ name, files, text }) => {
      const { failures, unsettled } = fixAll(projectOf({ ...files, [name]: text }), [`${root}/${name}`], {
        unsafe: true,
      });
      expect({ failures, unsettled }).toEqual({ failures: [], unsettled: [] });
    });
  tryOnSources(0.1, property);
});

test("an edited project has the findings of a fresh one, and its own again once the edit is undone", () => {
  const property = (source) =>
    fc.property(damaged(source), ({ name, files, text }) => {
      const shown = (target) => target.paths.flatMap((path) => shownIn(target, path));
      const edited = projectOf(files);
      const shownWith = (draft) => {
        edited.setDraft(`${root}/${name}`, draft);
        edited.project.changed(`${root}/${name}`);
        return shown(edited);
      };
      const before = shown(edited);
      expect(shownWith(text)).toEqual(shown(projectOf({ ...files, [name]: text })));
      expect(shownWith(undefined)).toEqual(before);
    });
  tryOnSources(0.15, property);
});

test("comments and white space between tokens do not change the findings", () => {
  const filler = fc.constantFrom(" ", "\t", "/* } */", "\n", "\r\n", "// ' (\n");
  const insertions = fc.array(fc.tuple(position, filler), { minLength: 100, maxLength: 300 });
  const code = sources.filter(({ name }) => fileKindOf(name) !== "project");
  const property = ({ name, files }) =>
    fc.property(insertions, (chosen) => {
      const path = `${root}/${name}`;
      const plain = projectOf(files);
      const { tree } = plain.project.file(path);
      // Nothing may stand between a literal and its suffix, as in "text"s.
      const mayBeFollowed = (token) =>
        !tree.directives.some((it) => overlaps(it, token)) &&
        !/["']\w/.test(tree.text.slice(token.end - 1, token.end + 1));
      const tokens = tree.tokensIn(tree).filter(mayBeFollowed);
      if (tokens.length === 0) return;
      const edits = chosen.map(([place, added]) => {
        const { end } = tokens[place % tokens.length];
        return { start: end, end, text: ` ${added}` };
      });
      const moved = (offset) =>
        edits.reduce((sum, edit) => sum + (edit.start <= offset ? edit.text.length : 0), offset);
      const spaced = projectOf({ ...files, [name]: applyEdits(tree.text, edits) });
      expect(spaced.check(path).findings.map(({ rule, start }) => `${rule} ${start}`)).toEqual(
        plain.check(path).findings.map(({ rule, start }) => `${rule} ${moved(start)}`),
      );
    });
  tryOnSources(0.15, property, code);
});
