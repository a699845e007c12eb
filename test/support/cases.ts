import { createPatch } from "diff";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { fixAll } from "../../server/src/engine/fix-loop";
import { Lines } from "../../server/src/text/lines";
import { projectOf, root } from "./project";

const folder = fileURLToPath(new URL("../cases", import.meta.url));

/** Every case under test/cases/<topic>/. The format is in docs/adding-a-rule.md. */
export function readCases() {
  const topics = readdirSync(folder).filter((name) => name !== "include" && statSync(join(folder, name)).isDirectory());
  return topics.flatMap((topic) =>
    readdirSync(join(folder, topic))
      .filter((name) => !name.endsWith(".diff"))
      .map((name) => readCase(topic, name)),
  );
}

function readCase(topic, name) {
  const path = join(folder, topic, name);
  const isFolder = existsSync(join(path, "case.txt"));
  const paths = isFolder ? readdirSync(path, { recursive: true }).map((each) => join(path, each)) : [path];
  const files = Object.fromEntries(
    paths
      .filter((each) => statSync(each).isFile())
      .map((each) => [isFolder ? relative(path, each).replaceAll("\\", "/") : name, readFileSync(each, "utf8")]),
  );
  const head = files[isFolder ? "case.txt" : name];
  const option = (key) => new RegExp(`^// ${key}(?:: (.*?))?\\r?$`, "m").exec(head);
  if (!option("rules")) throw new Error(`${topic}/${name} has no '// rules:' line.`);
  return {
    name: `${topic}/${name}`,
    files,
    snapshot: `${path}.diff`,
    options: { select: option("rules")[1].split(/\s+/), standard: option("std")?.[1] ?? "c++14" },
    runs: option("run") !== null,
    compiles: option("does-not-compile") === null,
    marks: Object.entries(files).flatMap(([file, text]) =>
      text.split("\n").flatMap((line, index) =>
        [...line.matchAll(/expect: ([a-z0-9-]+)(?: (fixed|safe|unsafe|nofix)\b)?/g)].map(([, rule, fix]) => ({
          place: `${file}:${index + 1} ${rule}`,
          rule,
          fix,
        })),
      ),
    ),
  };
}

/** The findings in a set of files, each with a `place` such as `a.cpp:3 rule-id`. A rule that throws fails the test. */
export function findingsIn(files, options) {
  const target = projectOf(files, options);
  return target.paths.flatMap((path) => {
    const name = path.slice(root.length + 1);
    const report = target.check(path);
    const lines = new Lines(files[name]);
    const findings = report.findings.map((finding) => ({
      ...finding,
      place: `${name}:${lines.lineAt(finding.start) + 1} ${finding.rule}`,
      fixes: finding.fixes(),
    }));
    if (report.failures.length > 0) throw report.failures[0].error;
    return findings;
  });
}

/** The files after the fix loop. `choice` takes each finding's second or later fix where it has one. */
export function afterFixes(files, options, { unsafe = false, choice = 0 } = {}) {
  const target = projectOf(files, options);
  const chosen = (finding) => ({
    ...finding,
    fixes: () => finding.fixes().slice(Math.min(choice, finding.fixes().length - 1)),
  });
  const check = (path) => {
    const report = target.check(path);
    return { ...report, findings: report.findings.map(chosen) };
  };
  const result = fixAll({ ...target, check }, target.paths, { unsafe });
  if (result.failures.length > 0) throw result.failures[0].error;
  expect({ dropped: result.dropped, unsettled: result.unsettled }).toEqual({ dropped: [], unsettled: [] });
  return { ...files, ...Object.fromEntries(result.files.map(({ path, text }) => [path.slice(root.length + 1), text])) };
}

export function differences(title, before, after) {
  return Object.keys(before)
    .sort()
    .filter((name) => before[name] !== after[name])
    .map((name) => {
      const patch = createPatch(name, before[name], after[name], "", "", { context: 0 });
      return `=== ${name}: ${title}\n${patch.slice(patch.indexOf("@@"))}`;
    })
    .join("");
}

/** Tests pairs of projects that differ only where the text says `«reported¦silent»`. A lone string is `a.cpp`. */
export function testLookAlikes(rule, pairs) {
  test.for(Object.entries(pairs))(`${rule} is silent on %s`, ([, source]) => {
    const files = Object.entries(typeof source === "string" ? { "a.cpp": source } : source);
    const countWith = (side) => {
      const chosen = files.map(([name, text]) => [name, text.replace(/«([^¦]*)¦([^»]*)»/g, side)]);
      return findingsIn(Object.fromEntries(chosen), { select: [rule] }).length;
    };
    expect({ trap: countWith("$1"), lookAlike: countWith("$2") }).toEqual({ trap: 1, lookAlike: 0 });
  });
}
