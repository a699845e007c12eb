import { beforeAll, expect, test } from "vitest";
import { configuredBuilds } from "../../server/src/model/atl/builds";
import { isBuiltByVisualCpp6, lacksUniquePtr } from "../../server/src/model/evident-standard";
import { startParser } from "../../server/src/workspace/assets";
import { Workspace } from "../../server/src/workspace/workspace";
import { folderWith } from "./folder";

beforeAll(startParser);

async function modelAmong(files) {
  const { root, path } = folderWith({ "a.cpp": "", ...files });
  const workspace = new Workspace(root, {});
  await workspace.discover();
  const { project } = workspace;
  project.index();
  return project.modelOf(project.file(path("a.cpp")));
}

const many = Object.fromEntries(Array.from({ length: 50 }, (_, n) => [`s${n}.cpp`, ""]));

test.for([
  ["AX_CXX_COMPILE_STDCXX_11(noext, optional)", false],
  ["AX_CXX_COMPILE_STDCXX([11], [ext], [optional])", false],
  ["AC_DEFINE([HAVE_CXX11], 1)", false],
  ["AX_CXX_COMPILE_STDCXX_11(noext, mandatory)", true],
  ["AX_CXX_COMPILE_STDCXX(17, noext, optional)", true],
  ["AC_DEFINE(HAVE_CXX11_REGEX)", true],
])("plain code that is configured by %s has C++11: %s", async ([line, isModern]) => {
  expect((await modelAmong({ ...many, "configure.ac": line })).supports("c++11")).toBe(isModern);
});

test("code that uses C++11 has it, though its build calls it optional", async () => {
  const modern = { "a.cpp": "int* a = nullptr;", "b.cpp": "int* b = nullptr;" };
  const model = await modelAmong({ ...many, ...modern, "configure.ac": "AX_CXX_COMPILE_STDCXX_11(, optional)" });
  expect(model.supports("c++11")).toBe(true);
});

test.for([
  ["BOOST_RV_REF(Job)", true],
  ["const Job&", false],
])("code that takes a %s lacks unique_ptr: %s", async ([type, lacks]) => {
  const model = await modelAmong({ ...many, "a.cpp": `std::auto_ptr<int> p;\nvoid take(${type} job);` });
  expect(lacksUniquePtr(model)).toBe(lacks);
});

const newer = `<Project><ItemGroup>
  <ProjectConfiguration Include="Debug|Win32" /><ClCompile Include="a.cpp" />
</ItemGroup></Project>`;
const testing = (condition) => ({ "b.h": `#if ${condition}\n#endif`, "c.h": `#if ${condition}\n#endif` });
const both = { "a.dsp": "", "a.vcxproj": newer };

test.for([
  ["tests of MFC's version", { ...both, ...testing("_MFC_VER < 0x0700") }, true],
  ["tests of ATL's version", { ...both, ...testing("_ATL_VER > 0x0300") }, true],
  ["tests of the compiler's version", { ...both, ...testing("defined(_MSC_VER) && _MSC_VER <= 1200") }, true],
  ["the wizard's test", { ...both, ...testing("_MSC_VER > 1000") }, false],
  ["tests that it passes like its successors", { ...both, ...testing("_MSC_VER >= 1200") }, false],
  ["a single test", { ...both, ...testing("_MSC_VER < 1300"), "c.h": "" }, false],
  ["tests beside C++11", { ...both, ...testing("_MSC_VER < 1300"), "a.cpp": "int* p = nullptr;" }, false],
  ["tests without its project", { "a.vcxproj": newer, ...testing("_MSC_VER < 1300") }, false],
])("whether Visual C++ 6 is still served, given %s", async ([, files, isServed]) => {
  expect(isBuiltByVisualCpp6(await modelAmong(files))).toBe(isServed);
});

const dsp = (...macros) => macros.map((macro) => `# ADD CPP /nologo /D "WIN32" /D "${macro}" /c\r\n`).join("");

test.for([
  [{ "a.dsp": dsp("_MBCS", "_MBCS") }, ["ANSI"]],
  [{ "A.VCP": `${dsp("UNICODE", "_UNICODE")}# Begin Target\r\n# ADD CPP /Yc` }, ["Unicode"]],
  [{ "a.dsp": dsp("_MBCS", "_UNICODE") }, ["ANSI", "Unicode"]],
  [{ "a.dsp": dsp("_MBCS"), "b.dsp": dsp("_UNICODE") }, ["ANSI", "Unicode"]],
  [{ "a.dsp": dsp("_MBCS"), "CMakeLists.txt": "" }, ["ANSI", "Unicode"]],
  [{ "a.dsp": "" }, ["ANSI", "Unicode"]],
])("the Visual C++ 6 projects %j build as %j", async ([files, builds]) => {
  const model = await modelAmong(files);
  expect(configuredBuilds(model, model.file.tree, ["ANSI", "Unicode"])).toEqual(builds);
});
