import { expect, onTestFinished, test, vi } from "vitest";
import { Workspace } from "../../server/src/workspace/workspace";
import { projectWith } from "./run";

const others = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`other${index}.cpp`, "int other;"]));

test("one file of a large project is checked without reading the others", async () => {
  const project = projectWith({
    ...others,
    "a.cpp": '#include "a.h"\nvoid f() { try {} catch (Fault fault) {} }',
    "a.h": "struct Fault { virtual ~Fault(); };",
  });
  const read = vi.spyOn(Workspace.prototype, "read");
  onTestFinished(() => read.mockRestore());
  expect(await project.findings("a.cpp --select catch-by-value")).toEqual(["a.cpp:2 catch-by-value"]);
  expect(new Set(read.mock.calls.flat())).toEqual(new Set(["a.cpp", "a.h"].map(project.path)));
});

test("a rule that asks about the whole project still sees all of it", async () => {
  const header = (name) => `#ifndef SHELF_H\n#define SHELF_H\nstruct ${name} {};\n#endif\n`;
  const project = projectWith({
    ...others,
    "a.h": header("A"),
    "b.h": header("B"),
    "both.cpp": '#include "a.h"\n#include "b.h"\n',
  });
  const whole = await project.findings("--select duplicate-include-guard");
  const named = whole[0].split(":")[0];
  expect(await project.findings(`${named} --select duplicate-include-guard`)).toEqual([whole[0]]);
});
