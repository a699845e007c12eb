import { expect, test } from "vitest";
import { refactoringsAt } from "../../server/src/engine/cursor";
import { applyEdits } from "../../server/src/text/edit";
import { afterFixes, findingsIn } from "../support/cases";
import { compile, outputOf } from "../support/compile";
import { projectOf, root } from "../support/project";
import { generateStores, generateUpdates, programOf } from "./generated-updates";

const seed = Number(process.env.SEED ?? 1);
const count = Number(process.env.COUNT ?? 120);
const occurrences = (text, word) => text.split(word).length - 1;

test.for(["c++03", "c++14", "c++20"])(
  "generated map updates behave the same after the rewrite in %s",
  async (standard, context) => {
    const files = { "a.cpp": programOf(generateUpdates({ standard, seed, count }), standard) };
    const options = { standard, select: ["map-double-lookup"] };
    const safelyFixable = findingsIn(files, options).filter(({ fixes }) => fixes.some((fix) => fix.isSafe));
    expect(safelyFixable.length).toBeGreaterThan(count / 2);

    const before = await outputOf(context, files, standard);
    for (const choice of [0, 1]) {
      const fixed = afterFixes(files, options, { choice });
      expect(occurrences(fixed["a.cpp"], "kept")).toBe(occurrences(files["a.cpp"], "kept"));
      expect((await outputOf(context, fixed, standard)).split("\n")).toEqual(before.split("\n"));
    }
    await compile(context, afterFixes(files, options, { unsafe: true }), standard);
  },
);

test("generated stores behave the same after the refactoring", async (context) => {
  const standard = "c++17";
  const text = programOf(generateStores({ seed, count }), standard);
  const { project } = projectOf({ "a.cpp": text }, { standard });
  const offers = [...text.matchAll(/\/\*at\*\//g)].map((mark) =>
    refactoringsAt(project, `${root}/a.cpp`, mark.index + mark[0].length),
  );
  expect(offers.map(([first]) => first?.title)).toEqual(Array(count).fill("Insert or update with 'lower_bound'"));

  const before = await outputOf(context, { "a.cpp": text }, standard);
  for (const choice of [0, -1]) {
    const rewritten = applyEdits(
      text,
      offers.flatMap((fixes) => fixes.at(choice).edits),
    );
    expect((await outputOf(context, { "a.cpp": rewritten }, standard)).split("\n")).toEqual(before.split("\n"));
  }
});
