import { beforeAll, expect, test, vi } from "vitest";
import { editToSuppress } from "../../server/src/engine/suppressions";
import { applyEdits } from "../../server/src/text/edit";
import { startParser } from "../../server/src/workspace/assets";
import { Workspace } from "../../server/src/workspace/workspace";
import { folderWith } from "../workspace/folder";

vi.mock("../../server/src/rules/index", () => import("./toy-rules"));

beforeAll(startParser);

function checked(text) {
  const folder = folderWith({ "a.cpp": text });
  const workspace = new Workspace(folder.root);
  const { findings } = workspace.check(folder.path("a.cpp"));
  const { tree } = workspace.project.file(folder.path("a.cpp"));
  return { findings, tree, names: findings.map(({ start, end }) => text.slice(start, end)).join(" ") };
}

test.for([
  ["old(); dated(); // NOLINT", ""],
  ["old(); /* NOLINT: it has to be */ dated();", ""],
  ["old(); dated(); // NOLINT(old-call)", "dated"],
  ["old(); dated(); // NOLINT( other , dated-call,old-call )", ""],
  ["old(); dated(); // NOLINT(*)", ""],
  ["old(); dated(); // NOLINT(old-*)", "dated"],
  ["old(); dated(); // NOLINT(*, -old-call)", "old"],
  ["old(); dated(); // NOLINT(maps)", "old"],
  ["old(); dated(); // NOLINT(tidy-dated)", "old"],
  ["old(); dated(); // NOLINT(tidy-*)", ""],
  ["old(); // NOLINT()", "old"],
  ["old(); // NOLINT(runtime/int)", "old"],
  ["old(); // NOLINT(other", "old"],
  ["old(); // NOLINTED", "old"],
  ['old("// NOLINT");', "old"],
  ["// NOLINT\nold();", "old"],
  ["old(); // NOLINTNEXTLINE\ndated();\nplain();", "old plain"],
  ["// NOLINTNEXTLINE(old-call)\r\nold(); dated();", "dated"],
  ["/* Why.\n NOLINTNEXTLINE */\nold();", ""],
  ["old();\n// NOLINTBEGIN\ndated();\nrisky();\n// NOLINTEND\nplain();", "old plain"],
  [
    "// NOLINTBEGIN(atl)\n// NOLINTBEGIN(maps)\nold();\n// NOLINTEND(atl)\nrisky(); dated();\n// NOLINTEND(maps)\nplain();",
    "risky plain",
  ],
  ["// NOLINTBEGIN(old-call)\nold(); dated();", "dated"],
  ["// NOLINTEND\nold();", "old"],
])("%j leaves '%s'", ([code, left]) => {
  expect(checked(`void f() {\n${code}\n}`).names).toBe(left);
});

test.for([
  ["void f() {\r\n\told();\r\n}", "void f() {\r\n\t// NOLINTNEXTLINE(old-call)\r\n\told();\r\n}"],
  ["int a = old();", "// NOLINTNEXTLINE(old-call)\nint a = old();"],
  ["// NOLINTNEXTLINE(other)\nint a = old();", "// NOLINTNEXTLINE(other, old-call)\nint a = old();"],
  ["int a = old(); // NOLINT(other) why", "int a = old(); // NOLINT(other, old-call) why"],
  ["/* a\n */ int a = old();", "/* a\n */ int a = /* NOLINT(old-call) */ old();"],
  ['int a = g(R"(\n)", old());', 'int a = g(R"(\n)", /* NOLINT(old-call) */ old());'],
  ["int a = \\\n  old();", "int a = \\\n  /* NOLINT(old-call) */ old();"],
])("the finding in %j is suppressed", ([before, after]) => {
  const { tree, findings } = checked(before);
  expect(applyEdits(before, [editToSuppress(tree, findings[0])])).toBe(after);
  expect(checked(after).findings).toEqual([]);
});
