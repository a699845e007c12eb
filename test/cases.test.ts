import { describe, expect, test } from "vitest";
import { rules } from "../server/src/rules";
import { afterFixes, differences, findingsIn, readCases } from "./support/cases";
import { compile, outputOf } from "./support/compile";

const cases = readCases();

describe.each(cases.map((each) => [each.name, each]))(
  "%s",
  (_, { files, options, marks, snapshot, runs, compiles }) => {
    let fixed;
    /** The files after the safe fixes, after all fixes, and after each alternative fix. */
    const versions = () => {
      if (fixed) return fixed;
      const safe = afterFixes(files, options);
      const choices = Math.max(1, ...findingsIn(files, options).map((finding) => finding.fixes.length));
      const others = Array.from({ length: choices - 1 }, (_, index) =>
        afterFixes(files, options, { unsafe: true, choice: index + 1 }),
      );
      return (fixed = { safe, all: afterFixes(safe, options, { unsafe: true }), others });
    };

    test("findings", () => {
      const findings = findingsIn(files, options);
      expect(findings.map(({ place }) => place).sort()).toEqual(marks.map(({ place }) => place).sort());
      for (const { place, fix } of marks.filter((mark) => mark.fix && mark.fix !== "fixed")) {
        const offered = findings
          .filter((finding) => finding.place === place)
          .map(({ fixes }) => (fixes.length === 0 ? "nofix" : fixes.some((each) => each.isSafe) ? "safe" : "unsafe"));
        expect(offered, place).toContain(fix);
      }
    });

    test("fixes", async () => {
      const { safe, all, others } = versions();
      const left = findingsIn(all, options);
      for (const rule of new Set(left.map((finding) => finding.rule))) {
        const mayStay = marks.filter((mark) => mark.rule === rule && (!mark.fix || mark.fix === "nofix"));
        expect(left.filter((finding) => finding.rule === rule).length, `${rule} is left`).toBeLessThanOrEqual(
          mayStay.length,
        );
      }
      const alternatives = others.map((other, index) => differences(`choice ${index + 2} instead`, all, other));
      const changes = [
        differences("safe fixes", files, safe),
        differences("unsafe fixes", safe, all),
        ...alternatives,
      ].join("");
      if (changes) await expect(changes).toMatchFileSnapshot(snapshot);
      else expect(marks.filter((mark) => mark.fix && mark.fix !== "nofix")).toEqual([]);
    });

    if (compiles) {
      test("compiles", async (context) => {
        const { safe, all, others } = versions();
        const distinct = new Map([files, safe, all, ...others].map((version) => [JSON.stringify(version), version]));
        for (const version of distinct.values()) await compile(context, version, options.standard);
      });
    }

    if (runs) {
      test("prints the same after its safe fixes", async (context) => {
        const before = await outputOf(context, files, options.standard);
        expect(before).not.toBe("");
        expect(await outputOf(context, versions().safe, options.standard)).toBe(before);
      });
    }
  },
);

test("every rule has a case that expects it, and every case names rules that exist", () => {
  const expected = new Set(cases.flatMap(({ marks }) => marks.map((mark) => mark.rule)));
  expect(rules.map((rule) => rule.id).filter((id) => !expected.has(id))).toEqual([]);
  const known = new Set(rules.flatMap((rule) => [rule.id, rule.topic]));
  expect(cases.flatMap(({ options }) => options.select).filter((id) => !known.has(id))).toEqual([]);
});
