import { beforeAll, expect, test } from "vitest";
import { startParser } from "../../server/src/workspace/assets";
import { Workspace } from "../../server/src/workspace/workspace";
import { folderWith } from "./folder";

beforeAll(startParser);

async function opened(files) {
  const folder = folderWith(files);
  const workspace = new Workspace(folder.root, {});
  await workspace.discover();
  workspace.project.index();
  return { ...folder, workspace };
}

test.for([
  ["set(CMAKE_CXX_STANDARD 98)", "c++03"],
  ["if(OLD)\n  set(CMAKE_CXX_STANDARD 11)\nelse()\n  set(CMAKE_CXX_STANDARD 17)\nendif()", "c++11"],
  ['set_property(TARGET a PROPERTY CXX_STANDARD "11")', "c++11"],
  ["target_compile_features(a PUBLIC cxx_std_11)", "c++11"],
  ["add_compile_options(-std=gnu++0x)", "c++11"],
  ["set(CMAKE_CXX_STANDARD 20)", "c++14"],
  ["# set(CMAKE_CXX_STANDARD 98)", "c++14"],
  ["set(CMAKE_C_STANDARD 11) )((", "c++14"],
])("%s gives %s", async ([text, standard]) => {
  const { workspace, path } = await opened({ "lib/CMakeLists.txt": text, "lib/src/a.cpp": "", "b.cpp": "" });
  expect(["lib/src/a.cpp", "b.cpp"].map((name) => workspace.optionsFor(path(name)).standard)).toEqual([
    standard,
    "c++14",
  ]);
});

test("what CMake precompiles is not missing, until the list changes", async () => {
  const { workspace, path, write } = await opened({
    "CMakeLists.txt": 'target_precompile_headers(a PRIVATE\n  "${CMAKE_CURRENT_SOURCE_DIR}/src/first.h" <map>)',
    "src/first.h": "#pragma once\n#include <vector>\n",
    "src/a.h": "#pragma once\nstd::vector<int> all(std::map<int, int>& from, std::set<int>& but);\n",
    "src/a.cpp": '#include "a.h"\n',
  });
  const missing = () => workspace.check(path("src/a.h")).findings.map(({ message }) => /<\w+>/.exec(message)[0]);
  expect(missing()).toEqual(["<set>"]);
  await workspace.fileChanged(write("CMakeLists.txt", ""));
  expect(missing()).toEqual(["<vector>", "<map>", "<set>"]);
});
