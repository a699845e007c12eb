import { describe, expect, test } from "vitest";
import { compiler, debug, file, properties, release, sheet, tree, vcxproj } from "./trees";

const app = (body, more, files) => tree({ "app.vcxproj": vcxproj(body, more), ...files });
const asynchronous = { ExceptionHandling: "Async" };

describe("the exception model", () => {
  test.each([
    [{}, "sync"],
    [{ ExceptionHandling: "" }, "none"],
    [{ ExceptionHandling: "false" }, "none"],
    [{ ExceptionHandling: "SyncCThrow" }, "sync"],
    [asynchronous, "async"],
    [{ ExceptionHandling: "false", AdditionalOptions: "-EHa" }, "async"],
    [{ ...asynchronous, AdditionalOptions: "/EHsc" }, "sync"],
    [{ ...asynchronous, AdditionalOptions: "/GX" }, "sync"],
    [{ ...asynchronous, AdditionalOptions: "/EHa-" }, "none"],
    [{ AdditionalOptions: "/EHs-c-" }, "none"],
    [{ AdditionalOptions: "/EHa /EHs" }, "sync"],
    [{ AdditionalOptions: "/DX=/EHa /eha" }, "sync"],
    [{ ExceptionHandling: "false", AdditionalOptions: "/clr:pure" }, "async"],
    [{ CompileAsManaged: "true" }, "async"],
    [{ AdditionalOptions: "@more.rsp" }, undefined],
    [{ AdditionalOptions: "$([System.IO.File]::ReadAllText('flags'))" }, undefined],
    [{ ExceptionHandling: "Sometimes" }, undefined],
  ])("%j is %s", (settings, model) => {
    expect(app(compiler(settings)).models("a.cpp")).toEqual([model, model]);
  });

  test("differs by configuration and by file, and points to its setting", () => {
    const items = file("a.cpp", {}) + file("b.cpp", { ExceptionHandling: "false" });
    const { models, options, texts } = app(compiler(asynchronous, debug), { items });
    expect(models("a.cpp")).toEqual(["async", "sync"]);
    expect(models("b.cpp")).toEqual(["none", "none"]);
    const shown = options("a.cpp").configurations.map(({ source }) =>
      texts.get(source.path).slice(source.start, source.end),
    );
    expect(shown).toEqual(["Async", `<ProjectConfiguration Include="Release|Win32" />`]);
  });

  test("/clr holds for the project unless a file opts out", () => {
    const items = file("a.cpp", {}) + file("b.cpp", { CompileAsManaged: "false", ExceptionHandling: "Sync" });
    const { models } = app("", { items, early: properties({ CLRSupport: "true" }, debug) });
    expect([models("a.cpp"), models("b.cpp")]).toEqual([
      ["async", "sync"],
      ["sync", "sync"],
    ]);
  });

  test("options are inherited only where %(…) says so", () => {
    const items =
      file("a.cpp", { AdditionalOptions: "/W4 %(AdditionalOptions)" }) + file("b.cpp", { AdditionalOptions: "/W4" });
    const { models } = app(compiler({ AdditionalOptions: "/EHa" }), { items });
    expect([models("a.cpp")[0], models("b.cpp")[0]]).toEqual(["async", "sync"]);
  });

  test("settings see the last value of a property, wherever it is set", () => {
    const body =
      properties({ Model: "Sync" }) + compiler({ ExceptionHandling: "$(model)" }) + properties({ MODEL: "Async" });
    expect(app(body).models("a.cpp")).toEqual(["async", "async"]);
  });

  test.each([
    ["/W4", "async"],
    ["/EHsc", undefined],
  ])("with %s under an undecided condition it is %s", (option, model) => {
    const more = (text, condition) => compiler({ AdditionalOptions: `${text} %(AdditionalOptions)` }, condition);
    const body = compiler(asynchronous) + more(option, `Condition="$(VisualStudioVersion) == 17"`) + more("/MP");
    expect(app(body).models("a.cpp")).toEqual([model, model]);
  });

  test("a driver's default is not guessed", () => {
    const early = properties({ PlatformToolset: "WindowsKernelModeDriver10.0" });
    expect(app("", { early }).models("a.cpp")).toEqual([undefined, undefined]);
  });
});

test.each([
  ["", false],
  [properties({ CharacterSet: "MultiByte" }), false],
  [properties({ CharacterSet: "Unicode" }), true],
  [properties({ CharacterSet: "Unicode" }, release), false],
  [properties({ CharacterSet: "Unicode" }, `Condition="$([System.DateTime]::Now) == 1"`), undefined],
  [compiler({ PreprocessorDefinitions: "WIN32;UNICODE;%(PreprocessorDefinitions)" }), true],
  [compiler({ PreprocessorDefinitions: "_UNICODE;UNICODE_LIB" }), false],
  [compiler({ AdditionalOptions: '/D "UNICODE"' }), true],
  [compiler({ AdditionalOptions: "@more.rsp" }), undefined],
  [properties({ CharacterSet: "Unicode" }) + compiler({ UndefinePreprocessorDefinitions: "UNICODE" }), undefined],
  [`<Import Project="absent.props" />`, undefined],
])("whether Debug is a Unicode build under '%s' is %s", (body, isUnicode) => {
  expect(app(body).options("a.cpp").configurations[0].isUnicode).toBe(isUnicode);
});

test("the empty configuration that a conversion leaves behind does not count", () => {
  const isUnicodeOnly = (name) => {
    const early = `<ItemGroup><ProjectConfiguration Include="${name}|Win32" /></ItemGroup>`;
    const body = [debug, release].map((each) => properties({ CharacterSet: "Unicode" }, each)).join("");
    return tree({ "app.vcxproj": vcxproj(body, { early }), "a.cpp": "" }).options("a.cpp").isUnicodeOnly;
  };
  expect([isUnicodeOnly("Template"), isUnicodeOnly("Ansi")]).toEqual([true, undefined]);
});

describe("conditions", () => {
  test.each([
    ["'$(Configuration)' == 'DEBUG'", true],
    ["$(Configuration) != Debug", false],
    ["'$(Platform)'=='x64' Or '$(Platform)'=='Win32' and true", true],
    ["!('$(Unset)' == '')", false],
    ["'$(Unset)' == 'true'", false],
    ["$(Configuration.StartsWith('Deb'))", true],
    ["'$(Configuration.Contains('Rel'))' == 'true'", false],
    ["10 &gt; 9 and 2.0 == 2 and 3 &lt;= 3", true],
    ["Exists('APP.vcxproj')", true],
    ["Exists('absent.props')", false],
    ["HasTrailingSlash('$(ProjectDir)')", true],
    ["'$(SolutionDir)' == ''", false],
    [" ", true],
    ["'$(VisualStudioVersion)' == '12.0'", undefined],
    ["'$(VisualStudioVersion)' == '12.0' or true", true],
    ["'$(VisualStudioVersion)' == '12.0' and false", false],
    ["Exists('$(BOOST_ROOT)\\x.props')", undefined],
    ["'a' == ", undefined],
    ["('a' == 'a'", undefined],
    ["'a", undefined],
    ["(".repeat(50_000), undefined],
  ])("%#: %s is %s", (condition, truth) => {
    const [model] = app(compiler(asynchronous, `Condition="${condition}"`)).models("a.cpp");
    expect(model).toBe({ true: "async", false: "sync" }[truth]);
  });

  test("Choose takes the first branch that holds", () => {
    const body = `<Choose><When ${debug}>${compiler(asynchronous)}</When>
      <Otherwise>${compiler({ ExceptionHandling: "false" })}</Otherwise></Choose>`;
    expect(app(body).models("a.cpp")).toEqual(["async", "none"]);
  });
});

describe("imports", () => {
  test("follow either slash, any case, and a cycle once", () => {
    const { options, models } = app(`<Import Project="Build\\A.props" />`, undefined, {
      "build/a.props": sheet(`<Import Project="b.props" />${compiler(asynchronous)}`),
      "build/b.props": sheet(
        `<Import Project="a.props" />${compiler({ AdditionalIncludeDirectories: "$(MSBuildThisFileDirectory)inc;own" })}`,
      ),
    });
    expect(models("a.cpp")).toEqual(["async", "async"]);
    expect(options("a.cpp").includePaths).toEqual(["/repo/build/inc", "/repo/own"]);
  });

  test.each(["absent.props", "$(SDK_ROOT)\\x.props", "*.props"])("%s makes the model unknown", (name) => {
    const { models, options } = app(`<Import Project="${name}" />${compiler({ AdditionalIncludeDirectories: "inc" })}`);
    expect(models("a.cpp")).toEqual([undefined, undefined]);
    expect(options("a.cpp").includePaths).toEqual(["/repo/inc"]);
  });

  test("an optional import that is absent changes nothing", () => {
    expect(app(`<Import Project="x.props" Condition="Exists('x.props')" />`).models("a.cpp")).toEqual(["sync", "sync"]);
  });

  test("$(SolutionDir) is the nearest folder in which the path exists", () => {
    const { options } = tree({
      "src/app/app.vcxproj": vcxproj(`<Import Project="$(SolutionDir)common\\all.props" />`),
      "common/all.props": sheet(
        compiler({ AdditionalIncludeDirectories: "$(SolutionDir)include;$(SolutionDir)absent" }),
      ),
      "include/x.h": "",
    });
    expect(options("src/app/a.cpp").includePaths).toEqual(["/repo/include"]);
  });

  test("$(SolutionDir) may lie beside the project, where the only such sheet is", () => {
    const { options } = tree({
      "ext/app.vcxproj": vcxproj(`<Import Project="$(SolutionDir)all.props" />`),
      "src/all.props": sheet(compiler({ AdditionalIncludeDirectories: "$(SolutionDir)include" })),
      "src/include/x.h": "",
    });
    expect(options("ext/a.cpp").includePaths).toEqual(["/repo/src/include"]);
  });

  test("Directory.Build.props comes before the project, may chain upwards, and Directory.Build.targets comes after", () => {
    const above = "$([MSBuild]::GetPathOfFileAbove('Directory.Build.props', '$(MSBuildThisFileDirectory)../'))";
    const { options, models } = tree({
      "Directory.Build.props": sheet(compiler({ ...asynchronous, LanguageStandard: "stdcpp20" })),
      "Directory.Build.targets": sheet(compiler({ LanguageStandard: "stdcpp17" })),
      "src/Directory.Build.props": sheet(`<Import Project="${above}" />`),
      "src/app/app.vcxproj": vcxproj(compiler({ ExceptionHandling: "Sync", LanguageStandard: "stdcpp14" }, release)),
    });
    expect(models("src/app/a.cpp")).toEqual(["async", "sync"]);
    expect(options("src/app/a.cpp").standard).toBe("c++17");
  });

  test("a sheet may declare the configurations and list the files", () => {
    const { options } = tree({
      "build/app.vcxproj": sheet(`<Import Project="..\\shared\\all.props" />`),
      "shared/all.props": sheet(`<ItemGroup><ProjectConfiguration Include="Fast|x64" />
        <ClCompile Include="$(MSBuildThisFileDirectory)a.cpp" /></ItemGroup>`),
    });
    expect(options("shared/a.cpp").configurations.map(({ name }) => name)).toEqual(["Fast|x64"]);
  });
});

describe("items", () => {
  const built = (items, name) =>
    app("", { items })
      .options(name)
      .configurations.map((it) => it.name);
  const always = ["Debug|Win32", "Release|Win32"];

  test.each([
    [`<ClCompile Include="SRC\\A.cpp;b.cpp" />`, "src/a.cpp", always],
    [`<ClCompile Include="a%20%28b%29.cpp" />`, "a (b).cpp", always],
    [`<ClCompile Include="a&amp;b.cpp" />`, "a&b.cpp", always],
    [`<ClCompile Include="$(ProjectName).cpp" />`, "app.cpp", always],
    [`<ClCompile Include="src\\**\\*.cpp" />`, "src/a.cpp", always],
    [`<ClCompile Include="src\\**\\*.cpp" />`, "src/x/y/a.cpp", always],
    [`<ClCompile Include="src\\*.cpp" />`, "src/x/a.cpp", []],
    [`<ClCompile Include="*.cpp" Exclude="?_test.cpp" />`, "a_test.cpp", []],
    [`<ClCompile Include="*.cpp" /><ClCompile Remove="a.cpp" ${debug} />`, "a.cpp", ["Release|Win32"]],
    [`<ClCompile Include="a.cpp" ${debug} />`, "a.cpp", ["Debug|Win32"]],
    [
      `<ClCompile Include="a.cpp"><ExcludedFromBuild ${debug}>true</ExcludedFromBuild></ClCompile>`,
      "a.cpp",
      ["Release|Win32"],
    ],
    [`<ClCompile Update="a.cpp" ExceptionHandling="Async" />`, "a.cpp", []],
    [`<None Include="a.cpp" />`, "a.cpp", []],
    [`<!-- <ClCompile Include="a.cpp" /> -->`, "a.cpp", []],
  ])("%s builds %s in %j", (items, name, names) => {
    expect(built(items, name)).toEqual(names);
  });

  test("Update changes a file that a wildcard lists", () => {
    const { models } = app("", {
      items: `<ClCompile Include="*.cpp" /><ClCompile Update="a.cpp" ExceptionHandling="Async" />`,
    });
    expect([models("a.cpp")[0], models("b.cpp")[0]]).toEqual(["async", "sync"]);
  });

  test("a makefile project compiles nothing", () => {
    const early = properties({ ConfigurationType: "Makefile", NMakeIncludeSearchPath: "inc", PlatformToolset: "v143" });
    expect(app("", { early }).options("a.cpp")).toEqual({
      includePaths: ["/repo/inc"],
      forcedIncludes: [],
      configurations: [],
    });
  });

  test("a makefile project with an old toolset is C++03", () => {
    const early = properties({ ConfigurationType: "Makefile", PlatformToolset: "v100" });
    expect(app("", { early }).options("a.cpp")).toMatchObject({ standard: "c++03", configurations: [] });
  });
});

describe("the standard", () => {
  test.each([
    ["v100", {}, "c++03"],
    ["Windows7.1SDK", {}, "c++03"],
    ["v120_xp", { LanguageStandard: "stdcpp17" }, "c++03"],
    ["v140", { AdditionalOptions: "/std:c++latest" }, "c++14"],
    ["v141", { LanguageStandard: "stdcpplatest" }, "c++17"],
    ["v142", { LanguageStandard: "Default" }, "c++14"],
    ["v143", { LanguageStandard: "stdcpp20" }, "c++20"],
    ["v143", { LanguageStandard: "stdcpp20", AdditionalOptions: "-std:c++17" }, "c++17"],
    ["v143", { LanguageStandard: "stdcpplatest" }, "c++23"],
    ["ClangCL", { LanguageStandard: "stdcpp17" }, "c++17"],
    ["$(DefaultPlatformToolset)", {}, "c++14"],
  ])("%s with %j is %s", (toolset, settings, standard) => {
    const early = properties({ PlatformToolset: toolset });
    expect(app(compiler(settings), { early }).options("a.cpp").standard).toBe(standard);
  });

  test("a project of Visual Studio 2010 names no toolset", () => {
    expect(app("", { attributes: `ToolsVersion="4.0"` }).options("a.cpp").standard).toBe("c++03");
    expect(app("", { attributes: `ToolsVersion="15.0"` }).options("a.cpp").standard).toBe("c++14");
  });

  test("an old ToolsVersion says nothing once a toolset or a standard is named", () => {
    const attributes = `ToolsVersion="12.0"`;
    const early = properties({ PlatformToolset: "v143" }, `Condition="'$(VisualStudioVersion)' == '17.0'"`);
    expect(app("", { attributes, early }).options("a.cpp").standard).toBe("c++14");
    expect(app(compiler({ LanguageStandard: "stdcpp17" }), { attributes }).options("a.cpp").standard).toBe("c++17");
  });

  test("is the lowest of the toolsets that the installed version chooses from", () => {
    const early = ["120", "143"].map((it) =>
      properties({ PlatformToolset: `v${it}` }, `Condition="$(VisualStudioVersion)==${it}"`),
    );
    expect(app("", { early: early.join("") }).options("a.cpp").standard).toBe("c++03");
  });
});

test("include paths, forced includes and the precompiled header come from settings and options", () => {
  const settings = {
    AdditionalIncludeDirectories: `..\\sdk; &quot;my inc&quot;;$(BOOST_ROOT)\\boost;%(AdditionalIncludeDirectories)`,
    AdditionalOptions: `/I extra /FI"late.h"`,
    ForcedIncludeFiles: "config.h;absent.h",
    PrecompiledHeader: "Use",
  };
  const items =
    file("a.cpp", {}) +
    file("b.cpp", { PrecompiledHeader: "NotUsing" }) +
    file("c.cpp", { PrecompiledHeaderFile: "pch.h" });
  const body = compiler(settings) + properties({ IncludePath: "sys;$(IncludePath)" });
  const { options } = app(body, { items }, { "my inc/config.h": "", "late.h": "" });
  expect(options("a.cpp")).toMatchObject({
    includePaths: ["/sdk", "/repo/my inc", "/repo/extra", "/repo/sys"],
    forcedIncludes: ["/repo/my inc/config.h", "/repo/late.h"],
  });
  expect(["a.cpp", "b.cpp", "c.cpp"].map((name) => options(name).precompiledHeader)).toEqual([
    "stdafx.h",
    undefined,
    "pch.h",
  ]);
});

test("a property that keeps doubling becomes unknown", () => {
  const body =
    properties({ A: "x" }) + properties({ A: "$(A)$(A)" }).repeat(60) + compiler({ AdditionalOptions: "$(A)" });
  expect(app(body).models("a.cpp")).toEqual([undefined, undefined]);
});

test("no path on a network share is looked at", () => {
  const share = "\\\\files.invalid\\share";
  const body = `<Import Project="${share}\\x.props" />${compiler({ AdditionalIncludeDirectories: share })}`;
  const { options, touched } = app(body);
  expect(options("a.cpp").includePaths).toEqual([]);
  expect(touched.filter((path) => path.includes("invalid"))).toEqual([]);
});
