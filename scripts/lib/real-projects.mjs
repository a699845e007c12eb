// Real projects from npm and Debian, with the flags that their own builds use.
import { cpSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import picomatch from "picomatch";
import { abseilSources, levelDbSources, winptySources } from "./cached-tools.mjs";

/**
 * Globs name each project's `library` sources, its `programs` (tests, samples and tools) and the `headers` that can be
 * included by themselves. What is `absent` needs another platform or library, so it is not even copied.
 */
export const realProjects = [
  {
    name: "LevelDB",
    sources: levelDbSources,
    flags: ["-std=c++11", "-I.", "-Iinclude", "-DOS_LINUX", "-DLEVELDB_PLATFORM_POSIX", "-DLEVELDB_ATOMIC_PRESENT"],
    library: ["{db,table,util,port,helpers/*}/!(*_test|db_bench|leveldbutil).cc"],
    programs: ["**/*_test.cc", "db/{db_bench,leveldbutil}.cc"],
    headers: ["**/*.h"],
    absent: ["doc/**", "port/win/**", "port/port_example.h"],
  },
  {
    name: "winpty",
    sources: winptySources,
    isWindows: true,
    flags: ["-std=c++11", "-Isrc/include", "-Igen", "-DUNICODE", "-D_UNICODE", "-D_WIN32_WINNT=0x0501"],
    generated: { "gen/GenVersion.h": 'const char GenVersion_Version[] = "0", GenVersion_Commit[] = "0";\n' },
    library: ["src/{agent,debugserver,libwinpty,shared}/!(*Test).cc"],
    programs: ["src/**/*{Test,_test}.cc"],
    headers: ["src/**/*.h"],
    absent: ["misc/**", "src/unix-adapter/**"],
    moreFlags: { "src/agent/": "-DWINPTY_AGENT_ASSERT", "src/libwinpty/": "-DCOMPILING_WINPTY_DLL" },
  },
  {
    name: "GoogleTest",
    sources: { path: "/usr/src/googletest", install() {} },
    flags: ["-std=c++14", "-Igoogletest", "-Igoogletest/include", "-Igooglemock", "-Igooglemock/include"],
    library: ["*/src/!(*-all).cc"],
    programs: ["*/{test,samples}/!(*_all_test).cc"],
    headers: ["**/*.h"],
    absent: [],
    moreFlags: { "googletest/test/googletest-death-test_ex": "-DGTEST_ENABLE_CATCH_EXCEPTIONS_=1" },
  },
  {
    name: "Abseil",
    sources: abseilSources,
    hasOnlyUnsafeFixes: true,
    flags: ["-std=c++17", "-I."],
    library: ["absl/**/*.cc"],
    programs: [],
    headers: ["absl/**/*.h"],
    absent: ["CMake/**", "**/*{_test,_testing,test_,benchmark,_fuzzer,mock,_matchers,chi_square}*"],
  },
];

/** Copies a project into a folder, where it can be fixed and built. */
export function copyProject({ sources, absent, generated = {} }, folder) {
  const isAbsent = picomatch(absent);
  for (const file of filesIn(sources.path, ["**"])) {
    if (!isAbsent(file)) cpSync(join(sources.path, file), join(folder, file));
  }
  for (const [file, text] of Object.entries(generated)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  }
}

export function filesIn(folder, globs) {
  const matches = picomatch(globs);
  const names = readdirSync(folder, { recursive: true }).map((name) => name.replaceAll("\\", "/"));
  return names.filter((name) => matches(name) && statSync(join(folder, name)).isFile()).sort();
}

export function flagsOf({ flags, moreFlags = {} }, file) {
  return [...flags, ...Object.entries(moreFlags).flatMap(([prefix, flag]) => (file.startsWith(prefix) ? flag : []))];
}

/** Does some work for each item, so many at a time. The results keep the items' order. */
export async function inParallel(items, count, work) {
  const results = [];
  const queue = items.entries();
  const worker = async () => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: count }, worker));
  return results;
}
