import { describe, expect, test } from "vitest";
import { guidanceAt, refactoringsAt } from "../../server/src/engine/cursor";
import { applyEdits } from "../../server/src/text/edit";
import { articleOf } from "../../server/src/workspace/assets";
import { projectOf, root } from "../support/project";

const head =
  "void f(std::map<int, int>& m, std::unordered_map<int, int>& u, std::multimap<int, int>& many, int* a, int k) {\n";

/** Asks at the `‸` in a function's body. */
function at(ask, body, options = {}) {
  const source = `${head}${body}\n}\n`.replaceAll("\n", options.lineBreak ?? "\n");
  const text = source.replace("‸", "");
  return { text, answers: ask(projectOf({ "a.cpp": text }, options).project, `${root}/a.cpp`, source.indexOf("‸")) };
}

function rewrites(body, options = {}) {
  const { text, answers } = at(refactoringsAt, body, options);
  const bodyOf = (code) => code.slice(code.indexOf("{") + 1, code.lastIndexOf("}")).trim();
  return answers.map(({ edits }) => bodyOf(applyEdits(text, edits)));
}

describe("the refactoring", () => {
  test("is offered anywhere in the statement", () => {
    for (const body of ["  ‸m[k] = 1;", "  m[‸k] = 1;", "  m[k] ‸= 1;", "  m[k] = 1‸;", "  m.ins‸ert({k, 1});"])
      expect(at(refactoringsAt, body).answers[0].title, body).toBe("Insert or update with 'lower_bound'");
  });

  test("keeps the file's line ends, and evaluates a key with effects once", () => {
    expect(rewrites("  m[‸k++] = 1;", { standard: "c++03", lineBreak: "\r\n" })[0].split("\r\n")).toEqual([
      "const int key = k++;",
      "  std::map<int, int>::iterator it = m.lower_bound(key);",
      "  if (it != m.end() && !m.key_comp()(key, it->first)) {",
      "    it->second = 1;",
      "  } else {",
      "    m.insert(it, std::map<int, int>::value_type(key, 1));",
      "  }",
    ]);
  });

  test("gives an unordered map only what the standard has", () => {
    expect(rewrites("  ‸u.emplace(k, 1);", { standard: "c++17" })).toEqual(["u.insert_or_assign(k, 1);", "u[k] = 1;"]);
    expect(rewrites("  ‸u.emplace(k, 1);")).toEqual(["u[k] = 1;"]);
    expect(rewrites("  ‸u[k] = 1;")).toEqual([]);
  });

  test.each([
    "‸a[k] = 1;",
    "‸m[k] += 1;",
    "k = ‸m[k];",
    "‸many.insert({k, 1});",
    "bool isNew = ‸m.insert({k, 1}).second;",
    "‸m.insert(u.begin(), u.end());",
    "for (‸m[k] = 1;;) {}",
    "‸m[k] =\n#ifdef A\n1;\n#else\n2;\n#endif",
  ])("is not offered for %j", (body) => expect(rewrites(body)).toEqual([]));
});

describe("the guidance", () => {
  test.each([
    ["m.‸insert({k, 1});", "insert", "If `m` already holds `k`, `insert` keeps the old value."],
    ["u.empla‸ce(3, 1);", "emplace", "If `u` already holds `3`, `emplace` keeps the old value."],
    ["many.‸insert({k, 1});", "insert", "`insert` adds another entry with that key."],
    ["k = m‸[k];", "[k]", "`[]` first adds the key with a default value"],
    ["m.‸lower_bound(k);", "lower_bound", "`lower_bound` returns its entry."],
  ])("on %s says what happens when the key exists", (body, covered, sentence) => {
    const { text, answers } = at(guidanceAt, body);
    const [note] = answers.filter(({ topic }) => topic === "maps");
    expect(text.slice(note.start, note.end)).toBe(covered);
    expect(note.paragraphs.join(" ")).toContain(sentence);
    expect(articleOf("maps").sections.map(({ anchor }) => anchor)).toContain(note.section);
  });

  test.each(["a‸[k] = 1;", "m[‸k] = 1;", "m.‸size();", "std::set<int> s; s.‸insert(k);"])("is silent on %s", (body) =>
    expect(at(guidanceAt, body).answers.filter(({ topic }) => topic === "maps")).toEqual([]),
  );
});
