import { expect, test } from "vitest";
import { guidanceAt } from "../../server/src/engine/cursor";
import { articleOf } from "../../server/src/workspace/assets";
import { projectOf, root } from "../support/project";

function notesAt(source) {
  const text = source.replace("‸", "");
  const notes = guidanceAt(projectOf({ "a.cpp": text }).project, `${root}/a.cpp`, source.indexOf("‸"));
  return notes
    .filter(({ topic }) => topic === "hash-tables")
    .map((note) => ({ ...note, covered: text.slice(note.start, note.end) }));
}

test.each([
  ["std::unord‸ered_map<int, int> ages;", "std::unordered_map", "`unordered_map` is a hash table"],
  ["typedef std::unordered_set<int> Ids; ‸Ids ids;", "Ids", "`Ids` is a hash table"],
  ["int f(const std::unordered_set<int>& ids) { return ‸ids.size(); }", "ids", "`ids` is a hash table"],
])("explains %s", (source, covered, opening) => {
  const [note] = notesAt(source);
  expect(note.covered).toBe(covered);
  expect(note.paragraphs[0]).toContain(opening);
  expect(articleOf("hash-tables").sections.map(({ anchor }) => anchor)).toContain(note.section);
});

test.each([
  "std::‸map<int, int> ages;",
  "std::unordered_map<int, ‸Key> ages;",
  "struct unordered_map {}; ‸unordered_map own;",
])("is silent on %s", (source) => expect(notesAt(source)).toEqual([]));
