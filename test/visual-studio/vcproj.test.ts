import { expect, test } from "vitest";
import { tree, vcproj } from "./trees";

test.each([
  ["", "sync"],
  [`ExceptionHandling="0"`, "none"],
  [`ExceptionHandling="TRUE"`, "sync"],
  [`ExceptionHandling="2"`, "async"],
  [`ExceptionHandling="FALSE" AdditionalOptions="/EHa"`, "async"],
  [`AdditionalOptions="$(FROM_ENVIRONMENT)"`, undefined],
])("the exception model of '%s' is %s", (tool, model) => {
  expect(tree({ "app.vcproj": vcproj(tool) }).models("a.cpp")).toEqual([model]);
});

test.each([
  [`ManagedExtensions="1"`, "async"],
  [`InheritedPropertySheets="$(VCInstallDir)VCProjectDefaults\\UpgradeFromVC71.vsprops"`, "sync"],
  [`InheritedPropertySheets="absent.vsprops"`, undefined],
])("the exception model under %s is %s", (configuration, model) => {
  expect(tree({ "app.vcproj": vcproj("", { configuration }) }).models("a.cpp")).toEqual([model]);
});

test.each([
  [`CharacterSet="1"`, "", true],
  [`CharacterSet="2"`, "", false],
  ["", `PreprocessorDefinitions="WIN32,UNICODE"`, true],
])("whether it is a Unicode build under '%s' and '%s' is %s", (configuration, tool, isUnicode) => {
  const { options } = tree({ "app.vcproj": vcproj(tool, { configuration }) });
  expect(options("a.cpp").configurations[0].isUnicode).toBe(isUnicode);
});

test("sheets give macros and settings, and lists inherit unless they say otherwise", () => {
  const special = (name, attributes, tool) =>
    `<File RelativePath="${name}"><FileConfiguration Name="Debug|Win32" ${attributes}><Tool ${tool} /></FileConfiguration></File>`;
  const files = [
    `<File RelativePath=".\\a.cpp" />`,
    special(
      "b.cpp",
      "",
      `Name="VCCLCompilerTool" AdditionalIncludeDirectories="b;$(NoInherit)" UsePrecompiledHeader="0"`,
    ),
    special("c.cpp", `ExcludedFromBuild="TRUE"`, `Name="VCCLCompilerTool"`),
    special("d.cpp", "", `Name="VCCustomBuildTool"`),
  ].join("");
  const { options, models } = tree({
    "app.vcproj": vcproj(`AdditionalIncludeDirectories="one,&quot;$(Sdk)\\inc&quot;" UsePrecompiledHeader="2"`, {
      configuration: `InheritedPropertySheets=".\\build\\all.vsprops"`,
      files,
    }),
    "build/all.vsprops": `<VisualStudioPropertySheet InheritedPropertySheets="all.vsprops">
      <Tool Name="VCCLCompilerTool" ExceptionHandling="2" AdditionalIncludeDirectories="base;$(Loop)" />
      <UserMacro Name="Sdk" Value="$(ProjectDir)sdk" /><UserMacro Name="Loop" Value="$(Loop)" />
    </VisualStudioPropertySheet>`,
  });
  expect(options("a.cpp")).toMatchObject({
    standard: "c++03",
    includePaths: ["/repo/one", "/repo/sdk/inc", "/repo/base"],
    precompiledHeader: "stdafx.h",
  });
  expect(options("b.cpp")).toMatchObject({ includePaths: ["/repo/b"], precompiledHeader: undefined });
  expect(["a.cpp", "b.cpp", "c.cpp", "d.cpp"].map(models)).toEqual([["async"], ["async"], [], []]);
});
