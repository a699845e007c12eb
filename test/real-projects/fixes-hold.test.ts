// Applies every fix to real projects with the built CLI, and asks the compiler. docs/peers.md says what is compiled.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeEach, describe, expect, test } from "vitest";
import { realProjects } from "../../scripts/lib/real-projects.mjs";
import { need } from "../support/tools";
import { ProjectCopy } from "./project-copy";

const isFullRun = process.env.CPP_GOTCHAS_FULL === "1";
const stages = [
  { stage: "safe fixes", flags: [], compilesLibrary: false },
  // An include that goes from a header can break a source file that no fix has touched.
  { stage: "unsafe fixes", flags: ["--unsafe-fixes"], compilesLibrary: true },
];

describe.each(realProjects.map((project) => [project.name, project]))("%s", { timeout: 3_600_000 }, (name, project) => {
  let copy;
  beforeEach((context) => {
    need(context, name.toLowerCase());
    const compiler = need(context, project.isWindows ? "mingw" : "g++");
    copy ??= new ProjectCopy(project, realpathSync(mkdtempSync(join(tmpdir(), "cpp-gotchas-"))), compiler);
  });
  afterAll(() => copy && rmSync(copy.scratch, { recursive: true, force: true }));

  test.for(stages)("after all $stage it compiles, and a second run changes nothing", async (each) => {
    const changed = await copy.fix(each.flags);
    if (changed.length === 0)
      return expect(project.hasOnlyUnsafeFixes && each.flags.length === 0, "nothing was fixed").toBe(true);
    expect(await copy.fix(each.flags)).toEqual([]);

    const [library, programs, headers] = ["library", "programs", "headers"].map((kind) => copy.files(kind));
    const isChanged = (file) => changed.includes(file);
    expect(changed.filter((file) => ![...library, ...programs, ...headers].includes(file))).toEqual([]);
    const units = isFullRun
      ? [...library, ...programs, ...headers]
      : [
          ...(each.compilesLibrary ? library : library.filter(isChanged)),
          ...programs.filter(isChanged),
          copy.unitIncluding(headers.filter(isChanged)),
        ];
    expect(await copy.errorsIn(units)).toEqual([]);
    if (name === "GoogleTest") await expectOwnTestsToPass(copy);
  });
});

async function expectOwnTestsToPass(copy) {
  const core = ["googletest/test/gtest_all_test.cc", "googletest/src/gtest-all.cc"];
  const mocks = ["googlemock/test/gmock_all_test.cc", "googlemock/src/gmock-all.cc", "googletest/src/gtest-all.cc"];
  // One test of the options looks at the program's name.
  const suites = { gtest_all_test: [...core, "googletest/src/gtest_main.cc"] };
  if (isFullRun) suites.gmock_all_test = mocks; // It has a `main` of its own.
  for (const [program, sources] of Object.entries(suites)) {
    const output = await copy.buildAndRun(program, sources, ["--gtest_brief=1"]);
    expect(Number(/^\[ {2}PASSED {2}\] (\d+) tests/m.exec(output)?.[1]), output).toBeGreaterThan(500);
  }
}
