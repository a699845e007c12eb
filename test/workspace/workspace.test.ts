import { renameSync, rmSync } from "node:fs";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { relativePath } from "../../server/src/text/paths";
import { startParser } from "../../server/src/workspace/assets";
import { findRoot, Workspace } from "../../server/src/workspace/workspace";
import { folderWith } from "./folder";

vi.mock("../../server/src/rules/index", () => import("../engine/toy-rules"));

beforeAll(startParser);

const old = "int a = old();\n";
const standIn = { "p.h": "std::tr1::shared_ptr<int> p;" };

async function opened(files, options = {}) {
  const folder = folderWith(files);
  const workspace = new Workspace(options.root ? folder.path(options.root) : folder.root, options);
  await workspace.discover();
  const names = (paths) => [...paths].map((path) => relativePath(folder.root, path));
  return {
    ...folder,
    workspace,
    listed: () => names(workspace.project.paths),
    reported: () => names(workspace.paths.filter((path) => !workspace.isExcluded(path))),
    includedBy: (name) => names(workspace.project.includes.closureOf(folder.path(name))).slice(1),
    rulesIn: (name) => workspace.check(folder.path(name)).findings.map(({ rule, level }) => `${rule} ${level}`),
    change: (name, content) => workspace.fileChanged(folder.write(name, content)),
  };
}

const empty = (...names) => Object.fromEntries(names.map((name) => [name, ""]));

test("the root is the nearest folder with settings or .git", () => {
  const { root, path } = folderWith(empty("a/.git", "a/b/.cpp-gotchas.json", "a/b/c/x.cpp", "a/d/x.cpp", "e/x.cpp"));
  expect(findRoot(path("a/b/c/x.cpp"), root)).toBe(path("a/b"));
  expect(findRoot(path("a/d"), root)).toBe(path("a"));
  expect(findRoot(path("e/x.cpp"), path("e"))).toBe(path("e"));
});

describe("leaving files out", () => {
  test("the nearest .gitignore decides, and nothing returns from an ignored folder", async () => {
    const { listed } = await opened({
      ".gitignore": "\ufeff*.gen.h\r\n/build/\r\n!build/kept.cpp\r\n",
      ".git/info/exclude": "mine.cpp",
      "src/.gitignore": "!kept.gen.h\n/local.cpp",
      ...empty("a.gen.h", "build/kept.cpp", "local.cpp", "mine.cpp", "node_modules/x/a.h"),
      ...empty("src/b.gen.h", "src/build/a.cpp", "src/kept.gen.h", "src/local.cpp"),
    });
    expect(listed()).toEqual(["local.cpp", "src/build/a.cpp", "src/kept.gen.h"]);
  });

  test("the repository's .gitignore counts in a project below it, unless it ignores that project", async () => {
    const files = { ".git/HEAD": "", ".gitignore": "*.gen.h\nout/", ...empty("app/a.gen.h", "app/a.h", "out/a.h") };
    expect((await opened(files, { root: "app" })).reported()).toEqual(["app/a.h"]);
    expect((await opened(files, { root: "out" })).reported()).toEqual(["out/a.h"]);
  });

  test.for([
    [["lib"], ["a.cpp", "z (old)/d.cpp"]],
    [
      ["/lib", "./a.cpp"],
      ["src/lib/c.h", "z (old)/d.cpp"],
    ],
    [
      ["SRC\\lib\\", "z (old)"],
      ["a.cpp", "lib/b.cpp"],
    ],
    [["**/*.{h,hpp}", "lib/**", "z (old)/*"], ["a.cpp"]],
    [
      ["*.cpp", "!lib/b.cpp"],
      ["lib/b.cpp", "src/lib/c.h"],
    ],
  ])("exclude %j", async ([exclude, expected]) => {
    const files = empty("a.cpp", "lib/b.cpp", "src/lib/c.h", "z (old)/d.cpp");
    const { reported, listed } = await opened({ ...files, ".cpp-gotchas.json": { exclude } });
    expect(reported()).toEqual(expected);
    expect(listed()).toEqual(Object.keys(files));
  });

  test("an ignored file is not reported, but is read when included", async () => {
    const project = await opened({ ".gitignore": "gen/", "gen/a.h": old, "a.cpp": '#include "gen/a.h"' });
    expect([project.rulesIn("gen/a.h"), project.includedBy("a.cpp")]).toEqual([[], ["gen/a.h"]]);
  });
});

test("a file is located whatever its case", async () => {
  const { workspace, path } = await opened(empty("Inc/StdAfx.h"));
  expect(workspace.locate(path("inc/stdafx.H"))).toBe(path("Inc/StdAfx.h"));
  expect(workspace.locate(path("Inc"))).toBeUndefined();
  expect(workspace.locate(path("Inc/StdAfx.h/x"))).toBeUndefined();
});

test("an accent matches whether or not it is stored apart from its letter", async () => {
  const files = { "\u00e9.h": "", "a.cpp": '#include "e\u0301.h"', ".cpp-gotchas.json": { exclude: ["e\u0301.h"] } };
  const { reported, includedBy } = await opened(files);
  expect([reported(), includedBy("a.cpp")]).toEqual([["a.cpp"], ["\u00e9.h"]]);
});

test.runIf(process.platform === "linux")("of names that differ in case, the exact one wins", async () => {
  const { workspace, path } = await opened(empty("Inc/A.h", "Inc/a.h", "inc/b.h"));
  const located = ["Inc/A.h", "Inc/a.h", "Inc/b.h"].map((name) => workspace.locate(path(name)));
  expect(located).toEqual(["Inc/A.h", "Inc/a.h", "inc/b.h"].map(path));
});

describe("options", () => {
  const database = [
    { directory: ".", file: "../src/a.cpp", command: "c++ -I../inc -DAPI= -include pre.h -std=c++20 -c a.cpp" },
    { directory: ".", file: "../old/b.cpp", arguments: ["c++", "-std=c++11"] },
  ];
  const files = { "build/compile_commands.json": database, ...empty("src/a.cpp", "src/x.h", "inc/pre.h") };

  test("come from compile_commands.json, and a header gets the oldest standard", async () => {
    const { workspace, path } = await opened(files);
    const shared = { includePaths: [path("inc")], macros: { API: "" }, forcedIncludes: [path("inc/pre.h")] };
    expect(workspace.optionsFor(path("src/a.cpp"))).toMatchObject({ ...shared, standard: "c++20" });
    expect(workspace.optionsFor(path("src/x.h"))).toMatchObject({ ...shared, standard: "c++11" });
  });

  test("flags win over the file, the file over the editor, and the editor over the build", async () => {
    const standardOf = async (settings, options) => {
      const { workspace, path } = await opened({ ...files, ".cpp-gotchas.json": settings }, options);
      return workspace.optionsFor(path("src/a.cpp")).standard;
    };
    const editorSettings = { standard: "c++03" };
    expect(await standardOf({}, { editorSettings })).toBe("c++03");
    expect(await standardOf({ standard: "c++17" }, { editorSettings })).toBe("c++17");
    expect(await standardOf({ standard: "c++17" }, { overrides: { standard: "c++23" } })).toBe("c++23");
  });

  test.for(["[{", '[{"file": 1}]', "{}", "[null]"])("the database %s is a problem, and is left out", async (text) => {
    const { workspace, path } = await opened({ "compile_commands.json": text });
    expect(workspace.problems).toMatchObject([{ path: path("compile_commands.json") }]);
    expect(workspace.optionsFor(path("a.cpp")).standard).toBe("c++14");
  });

  test("come from a Visual Studio project, and follow it", async () => {
    const project = (standard) => `<Project>
      <ItemGroup><ProjectConfiguration Include="Debug|Win32" /><ClCompile Include="a.cpp" /></ItemGroup>
      <ItemDefinitionGroup><ClCompile><LanguageStandard>${standard}</LanguageStandard></ClCompile></ItemDefinitionGroup>
    </Project>`;
    const { workspace, path, change } = await opened({ "a.vcxproj": project("stdcpp17"), "a.cpp": "" });
    expect(workspace.optionsFor(path("a.cpp")).standard).toBe("c++17");
    await change("a.vcxproj", project("stdcpp20"));
    expect(workspace.optionsFor(path("a.cpp")).standard).toBe("c++20");
  });

  test("a file that only Visual C++ 6 builds is C++03, and its 'new' may give null", async () => {
    const { workspace, path } = await opened(
      empty("old/App.DSP", "old/src/a.cpp", "ported/app.dsp", "ported/CMakeLists.txt", "ported/a.cpp", "other/a.cpp"),
    );
    const options = ["old/src/a.cpp", "ported/a.cpp", "other/a.cpp"].map((name) => workspace.optionsFor(path(name)));
    expect(options.map(({ standard, mayNewGiveNull }) => [standard, mayNewGiveNull])).toEqual([
      ["c++03", true],
      ["c++14", true],
      ["c++14", undefined],
    ]);
  });

  test.for([
    ["a Visual C++ 6 project below a solution", { "all.sln": "", "s/a.dsp": "" }, "c++03", true],
    ["one beside a solution", { "s/a.sln": "", "s/a.dsp": "" }, "c++14", true],
    ["a C++Builder project", { "s/a.bpr": "" }, "c++03", false],
    ["a makefile's flag", { Makefile: "CXXFLAGS = -O2 -std=gnu++98" }, "c++03", false],
    ["Autoconf's flag", { "configure.ac": 'CXXFLAGS="$CXXFLAGS -ansi"' }, "c++03", false],
    ["Meson's option", { "meson.build": "project('a', default_options: ['cpp_std=c++03'])" }, "c++03", false],
    ["a flag for C", { Makefile: "CFLAGS = -ansi" }, "c++14", undefined],
    ["a flag in a comment", { Makefile: "# -std=c++98" }, "c++14", undefined],
    ["a flag beside a newer one", { Makefile: "OLD = -std=c++98\nNEW = -std=c++17" }, "c++14", undefined],
    ["a flag above a newer one", { Makefile: "F = -std=c++98", "s/Makefile": "F = -std=c++17" }, "c++14", undefined],
  ])("the standard from %s", async ([, files, standard, mayNewGiveNull]) => {
    const { workspace, path } = await opened({ ...files, "s/a.cpp": "" });
    const options = workspace.optionsFor(path("s/a.cpp"));
    expect([options.standard, !!options.mayNewGiveNull]).toEqual([standard, !!mayNewGiveNull]);
  });

  const command = { directory: ".", file: "s/a.cpp", command: "c++ -Wno-shadow -Wno-error=switch -c s/a.cpp" };
  test.for([
    ["a compile command", { "compile_commands.json": JSON.stringify([command]) }, ["-Wshadow"]],
    ["CMake", { "CMakeLists.txt": "add_compile_options(-Wall -Wno-shadow)" }, ["-Wshadow"]],
    ["Meson", { "meson.build": "flags = ['-Wno-non-virtual-dtor']" }, ["-Wnon-virtual-dtor"]],
    ["makefiles on two levels", { Makefile: "F = -Wno-a", "s/Makefile": "F += -Wno-b # -Wno-c" }, ["-Wa", "-Wb"]],
    ["another folder's makefile", { "t/Makefile": "F = -Wno-shadow" }, []],
  ])("the warnings that are turned off by %s", async ([, files, warnings]) => {
    const { workspace, path } = await opened({ ...files, "s/a.cpp": "" });
    expect(workspace.optionsFor(path("s/a.cpp")).disabledWarnings).toEqual(warnings);
  });

  test.for([
    ["a recipe", { Makefile: "s/a.h: a.txt\n\tgen a.txt\n" }, true],
    ["a recipe for a list", { Makefile: "MADE := \\\n $(S)/b.h \\\n $(S)/a.h\n$(MADE): gen\n\t./gen\n" }, true],
    ["a CMake command", { "CMakeLists.txt": "add_custom_command(OUTPUT ${S}/a.h COMMAND gen)" }, true],
    ["a dependency", { Makefile: "s/a.h: b.h\na.o: s/a.h\n\tcc -c a.c\n" }, false],
    ["a touch", { Makefile: "s/a.h: b.h\n\ttouch $@\n" }, false],
    ["a CMake command's input", { "CMakeLists.txt": "add_custom_command(OUTPUT b.h DEPENDS s/a.h)" }, false],
    ["a copy for the build", { "CMakeLists.txt": "add_custom_command(OUTPUT ${CMAKE_BINARY_DIR}/a.h)" }, false],
  ])("whether %s writes a header", async ([, files, isWritten]) => {
    const { workspace, path } = await opened({ ...files, "s/a.h": "" });
    expect(!!workspace.optionsFor(path("s/a.h")).isBuildOutput).toBe(isWritten);
  });

  test("an edit of a makefile changes the standard", async () => {
    const { workspace, path, change } = await opened({ Makefile: "F = -std=c++98", "a.cpp": "" });
    expect(workspace.optionsFor(path("a.cpp")).standard).toBe("c++03");
    await change("Makefile", "F = -std=c++17");
    expect(workspace.optionsFor(path("a.cpp")).standard).toBe("c++14");
  });

  test("a header that no build speaks for follows most of its includers", async () => {
    const both = '#include "../lib/shared.h"\n';
    const { workspace, path } = await opened({
      ...empty("old/a.dsp", "lib/old.h", "lib/shared.h"),
      "old/a.cpp": `${both}#include "../lib/old.h"\n`,
      "new/b.cpp": both,
    });
    const { project } = workspace;
    project.index();
    const isModern = (name) => project.modelOf(project.file(path(name))).supports("c++11");
    expect(["lib/old.h", "lib/shared.h"].map(isModern)).toEqual([false, true]);
  });

  test.for([
    ["a large project with tr1 and no word of C++11 keeps to C++03", 50, 1, standIn, false],
    ["so does one with a Visual C++ 6 project", 50, 1, { "a.dsp": "", Makefile: "" }, false],
    ["so does one for C++Builder", 50, 0, { "form.h": "class Form { __published: int x; };" }, false],
    ["so does one whose makefile names C++98 too", 50, 0, { Makefile: "A = -std=c++98\nB = -std=c++11" }, false],
    ["the lack of those words alone proves nothing", 50, 0, {}, true],
    ["a small project may lack them by chance", 40, 0, standIn, true],
    ["a few modern files show a modern compiler", 50, 3, standIn, true],
    ["so does a stated standard", 50, 0, { ...standIn, ".cpp-gotchas.json": '{ "standard": "c++11" }' }, true],
  ])("%s", async ([, plain, modern, others, isModern]) => {
    const sources = Array.from({ length: plain + modern }, (_, n) => [
      `s${n}.cpp`,
      n < modern ? "int* p = nullptr;" : "",
    ]);
    const { workspace, path } = await opened({ ...Object.fromEntries(sources), ...others });
    const { project } = workspace;
    project.index();
    expect(project.modelOf(project.file(path("s0.cpp"))).supports("c++11")).toBe(isModern);
  });
});

describe("changes", () => {
  test("an unsaved text wins over the disk until it is cleared", async () => {
    const { workspace, path, rulesIn, change } = await opened({ "a.cpp": "" });
    workspace.setOverlay(path("a.cpp"), old);
    await change("a.cpp", "int a = dated();");
    expect(rulesIn("a.cpp")).toEqual(["old-call warning"]);
    workspace.clearOverlay(path("a.cpp"));
    expect(rulesIn("a.cpp")).toEqual(["dated-call info"]);
  });

  test("a file that is only unsaved can be checked and included", async () => {
    const { workspace, path, includedBy } = await opened({ "a.cpp": '#include "new.h"' });
    expect(includedBy("a.cpp")).toEqual([]);
    workspace.setOverlay(path("new.h"), "");
    expect(includedBy("a.cpp")).toEqual(["new.h"]);
    workspace.clearOverlay(path("new.h"));
    expect(includedBy("a.cpp")).toEqual([]);
    workspace.setOverlay("/untitled/Untitled-1", old, "source");
    expect(workspace.check("/untitled/Untitled-1").findings).toHaveLength(1);
  });

  test("files and folders come and go", async () => {
    const { workspace, path, listed, includedBy, change } = await opened({ "a.cpp": '#include "b.h"' });
    expect(includedBy("a.cpp")).toEqual([]);
    expect(await change("inc/b.h", "")).toBe(true);
    expect(includedBy("a.cpp")).toEqual(["inc/b.h"]);
    renameSync(path("inc"), path("include"));
    await Promise.all([workspace.fileChanged(path("inc")), workspace.fileChanged(path("include"))]);
    expect([listed(), includedBy("a.cpp")]).toEqual([["a.cpp", "include/b.h"], ["include/b.h"]]);
    rmSync(path("include/b.h"));
    await workspace.fileChanged(path("include/b.h"));
    expect([listed(), includedBy("a.cpp")]).toEqual([["a.cpp"], []]);
    expect(await change("a.obj", "")).toBe(false);
  });

  test("settings, .gitignore and the baseline apply at once", async () => {
    const { workspace, rulesIn, listed, change } = await opened({ "a.cpp": old });
    workspace.setEditorSettings({ rules: { atl: "hint" } });
    expect(rulesIn("a.cpp")).toEqual(["old-call hint"]);
    await change(".cpp-gotchas.json", { rules: { atl: "error" }, baseline: "b.json" });
    expect([rulesIn("a.cpp"), workspace.problems.length]).toEqual([["old-call error"], 1]);
    await change("b.json", { version: 1, findings: [] });
    expect(workspace.problems).toEqual([]);
    await change(".gitignore", "a.cpp");
    expect([rulesIn("a.cpp"), listed()]).toEqual([[], []]);
  });
});
