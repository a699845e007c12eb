import fc from "fast-check";
import { expect, test } from "vitest";
import { afterFixes, differences } from "../support/cases";
import { compile } from "../support/compile";
import { meshes } from "./generated-mesh";

const seed = Number(process.env.SEED ?? 3);
const count = Number(process.env.COUNT ?? 12);
const options = { select: ["unused-include", "forward-declarable-include"], standard: "c++14" };

test("generated meshes of headers compile after their includes are pruned, and stay as they are", async (context) => {
  let changedCount = 0;
  const samples = fc.sample(meshes, { seed, numRuns: count });
  for (const files of samples) {
    const fixed = afterFixes(files, options, { unsafe: true });
    if (JSON.stringify(fixed) !== JSON.stringify(files)) changedCount++;
    await compile(context, fixed, options.standard).catch((error) => {
      const texts = Object.entries(files).map(([name, text]) => `=== ${name}\n${text}`);
      throw new Error([error.message, ...texts, differences("fixes", files, fixed)].join("\n"));
    });
    expect(afterFixes(fixed, options, { unsafe: true })).toEqual(fixed);
  }
  expect(changedCount).toBeGreaterThan(samples.length / 2);
});
