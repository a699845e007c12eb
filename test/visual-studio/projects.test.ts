import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compiler, sheet, tree, vcproj, vcxproj } from "./trees";

const modern = (more) =>
  vcxproj(compiler({ LanguageStandard: "stdcpp20", AdditionalIncludeDirectories: "..\\include" }), more);

describe("which project speaks for a file", () => {
  test("a file in several projects gets the lowest standard and every configuration", () => {
    const { options } = tree({
      "new/app.vcxproj": modern({ items: `<ClCompile Include="..\\src\\a.cpp" />` }),
      "old/app.vcproj": vcproj("", { files: `<File RelativePath="..\\src\\a.cpp" />` }),
    });
    expect(options("src/a.cpp").standard).toBe("c++03");
    expect(options("src/a.cpp").configurations).toHaveLength(3);
  });

  test("a header gets the project that lists it, or else the nearest", () => {
    const { options } = tree({
      "new/app.vcxproj": modern({
        items: `<ClInclude Include="..\\old\\listed.h" /><ClCompile Include="..\\src\\a.cpp" />`,
      }),
      "old/app.vcproj": vcproj(""),
    });
    const standards = ["old/listed.h", "old/deep/near.h", "src/sibling.h", "include/lib/reached.h", "other/far.h"];
    expect(standards.map((name) => options(name)?.standard)).toEqual(["c++20", "c++03", "c++20", "c++20", undefined]);
  });

  test("a source file that no project lists gets only include paths", () => {
    expect(tree({ "app/app.vcxproj": modern() }).options("app/other.cpp")).toEqual({
      includePaths: ["/repo/include"],
      forcedIncludes: [],
      configurations: [],
    });
  });

  test("a project that does not name the file is not parsed", () => {
    const { options, visualStudio } = tree({ "a/app.vcxproj": vcxproj(), "b/app.vcxproj": vcxproj("<Broken>") });
    options("a/a.cpp");
    expect(visualStudio.problems()).toEqual([]);
    options("b/a.cpp");
    expect(visualStudio.problems()).toHaveLength(1);
  });
});

test("a change to an import is seen, and a change to a source file costs nothing", () => {
  const { visualStudio, models, texts } = tree({
    "app.vcxproj": vcxproj(`<Import Project="x.targets" />`),
    "x.targets": sheet(""),
  });
  expect(models("a.cpp")[0]).toBe("sync");
  texts.set("/repo/x.targets", sheet(compiler({ ExceptionHandling: "Async" })));
  expect(visualStudio.changed("/repo/a.cpp")).toBe(false);
  expect(visualStudio.changed("/repo/x.targets")).toBe(true);
  expect(models("a.cpp")[0]).toBe("async");
});

describe("a malformed file", () => {
  test.each([
    [
      "a.vcxproj",
      "<Project>\n<!-- 😀😀😀😀 -->\n<A></B>",
      "line 3: it is not well-formed XML (Missing end tag for element A)",
    ],
    ["a.vcxproj", "", "line 1: it is not well-formed XML (Root element is missing or invalid)"],
    ["a.vcproj", "\n<html/>", "line 2: its root element is <html>, not <VisualStudioProject>"],
    ["a.vcxproj", "<a>".repeat(100_000), "line 1: its elements are nested too deeply"],
    ["a.props", "colour=blue", undefined],
    ["a.props", "<properties/>", undefined],
  ])("%#: %s gets its line and cause", (name, text, reason) => {
    expect(tree({ [name]: text }).visualStudio.problemIn(`/repo/${name}`)?.reason).toBe(reason);
  });

  test("gets one message, and leaves the rest of its importers readable", () => {
    const project = vcxproj(`<Import Project="bad.props" />${compiler({ LanguageStandard: "stdcpp17" })}`);
    const { visualStudio, options, models } = tree({
      "a.vcxproj": project,
      "b.vcxproj": project,
      "bad.props": "<Project>",
    });
    expect(options("a.cpp").standard).toBe("c++17");
    expect(models("a.cpp")).toEqual([undefined, undefined, undefined, undefined]);
    expect(visualStudio.problems().map(({ path }) => path)).toEqual(["/repo/bad.props"]);
  });

  test("never throws, whatever its expressions hold", () => {
    const pieces = [
      "$(",
      "%(",
      "@(",
      ")",
      "(",
      "'",
      "A",
      ".Contains",
      "[MSBuild]::NormalizePath",
      ",",
      "==",
      "!",
      " or ",
      "*",
      ";",
      "\\",
    ];
    const expression = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((list) => list.join(""));
    const isReadable = (text) => {
      const body = `<Import Project="${text}" />${compiler({ AdditionalIncludeDirectories: text }, `Condition="${text}"`)}`;
      const items = `<ClCompile Include="a.cpp;${text}" AdditionalOptions="${text}" />`;
      return tree({ "a.vcxproj": vcxproj(body, { items }) }).options("a.cpp").configurations.length === 2;
    };
    fc.assert(fc.property(expression, isReadable), { seed: 1, numRuns: 300 });
  });
});
