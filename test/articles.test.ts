import { describe, expect, test } from "vitest";
import { topics } from "../server/src/rules";
import { articleOf } from "../server/src/workspace/assets";
import { findingsIn } from "./support/cases";
import { compile } from "./support/compile";

/** The blocks under one heading make one project. */
function exampleOf(section, heading) {
  const blocks = section.examples.filter((each) => each.under === heading && ["cpp", "xml"].includes(each.language));
  const files = Object.fromEntries(blocks.map(({ attributes, code }) => [attributes.file ?? "example.cpp", code]));
  expect(Object.keys(files), `the files under '${heading}'`).toHaveLength(Math.max(blocks.length, 1));
  return { files, standard: blocks.find(({ attributes }) => attributes.std)?.attributes.std ?? "c++14" };
}

describe.each(topics.filter((topic) => topic.rules.length > 0).map((topic) => [topic.id, topic]))(
  "%s/article",
  (id, topic) => {
    const sectionOf = (rule) => articleOf(id).sections.find((section) => section.heading === rule);

    describe.each(topic.rules.map((rule) => rule.id))("%s", (rule) => {
      test("says briefly why it bites, when to ignore it and what to read", () => {
        const { summary, markdown } = sectionOf(rule);
        expect(summary).toMatch(/^[^#]{40,450}$/);
        const headings = ["Wrong", "Right", "When to ignore it", "Further reading"].map((each) => `### ${each}`);
        expect(markdown.split("\n").filter((line) => headings.includes(line))).toEqual(headings);
      });

      test("its wrong example is reported", () => {
        const { files, standard } = exampleOf(sectionOf(rule), "Wrong");
        expect(findingsIn(files, { standard, select: [rule] })).not.toEqual([]);
      });

      test("its right example is silent and compiles", async (context) => {
        const { files, standard } = exampleOf(sectionOf(rule), "Right");
        const findings = findingsIn(files, { standard }).filter((each) => each.level !== "hint" || each.rule === rule);
        expect(findings.map(({ place }) => place)).toEqual([]);
        await compile(context, files, standard);
      });
    });

    test("its other examples compile", async (context) => {
      const blocks = articleOf(id).sections.flatMap((section) => section.examples);
      expect(blocks).not.toEqual([]);
      const headers = {}; // A block may include the named ones before it.
      for (const { under, language, attributes, code } of blocks) {
        if (language !== "cpp" || under === "Wrong" || under === "Right" || "fragment" in attributes) continue;
        const included = Object.entries(headers).filter(([name]) => code.includes(`#include "${name}"`));
        const files = { ...Object.fromEntries(included), [attributes.file ?? "example.cpp"]: code };
        await compile(context, files, attributes.std ?? "c++14");
        if (attributes.file) headers[attributes.file] = code;
      }
    });
  },
);
