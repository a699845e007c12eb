import { expect, test } from "vitest";
import { zeroTestAround } from "../../server/src/model/strings/equality";
import { carriersOfResult, isThreeWayCall } from "../../server/src/model/strings/three-way";
import { textOf } from "../../server/src/syntax/walk";
import { marked } from "../support/project";

const inFunction = (code) =>
  marked(`struct Version { int compare(Version); }; struct Name : std::string {};
    int f(const char* p, Name name, Version version, CString title) { ${code} }`);

test.each([
  ["std::strcmp(p, p)", true],
  ["name.compare(p)", true],
  ["title.CompareNoCase(p)", true],
  ["version.compare(version)", false],
  ["CompareStringA(0, 0, p, -1, p, -1)", false],
])("only the sign counts of %s", (call, answer) => {
  const { model, node } = inFunction(`return «${call}»;`);
  expect(isThreeWayCall(model, node)).toBe(answer);
});

test.each([
  ["int order = «strcmp(p, p)»; return order == 1;", ["order"]],
  ["int order = «strcmp(p, p)»; if (more()) order = 1; return order == 1;", []],
  ["bool differs = «strcmp(p, p)»; return differs == 1;", ["strcmp(p, p)"]],
])("what carries the result in %s", (code, carriers) => {
  const { model, node } = inFunction(code);
  expect(carriersOfResult(model, node).map(textOf)).toEqual(carriers);
});

test.each([
  ["if (0 == «name.compare(p)») return 1;", true],
  ["if (!(«name.compare(p)» == 0)) return 1;", false],
  ["bool differs = «name.compare(p)»;", false],
  ["return «name.compare(p)»;", undefined],
  ["return «name.compare(p)» < 0;", undefined],
])("whether the test holds for zero in %s", (code, holdsForZero) => {
  const { model, node } = inFunction(code);
  expect(zeroTestAround(model, node)?.holdsForZero).toBe(holdsForZero);
});
