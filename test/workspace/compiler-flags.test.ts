import { expect, test } from "vitest";
import { readCompilerFlags, splitCommand } from "../../server/src/workspace/compiler-flags";

const flagsOf = (command, folder = "/p/build") => readCompilerFlags(folder, splitCommand(command));

test("GCC's options, joined or apart", () => {
  const command = String.raw`/usr/bin/c++ -I../inc -isystem "/opt/my sdk" -I a\ b -std=gnu++1z -include pre.h
    -DA -D B=x=2 -DGONE -UGONE -DNAME=\"text\" '-DF(x)=x' -include-pch x.pch -c /Users/me/a.cpp`;
  expect(flagsOf(command)).toMatchObject({
    standard: "c++17",
    includePaths: ["/p/inc", "/opt/my sdk", "/p/build/a b"],
    macros: { A: "1", B: "x=2", NAME: '"text"', "F(x)": "x" },
    forcedIncludes: ["pre.h"],
  });
  expect(flagsOf(command).macros).not.toHaveProperty("GONE");
});

test("MSVC's options and paths", () => {
  const command = String.raw`"C:\Program Files\VC\cl.exe" /I..\inc -external:IC:\sdk /std:c++20 /DUNICODE /FIpre.h /Yu"pch.h" /c a.cpp`;
  expect(flagsOf(command, "C:/p/build")).toMatchObject({
    standard: "c++20",
    includePaths: ["C:/p/inc", "C:/sdk"],
    macros: { UNICODE: "1" },
    forcedIncludes: ["pre.h"],
    precompiledHeader: "pch.h",
  });
});

test("a C standard and a path that looks like an option say nothing", () => {
  expect(flagsOf("cc -std=c11 /Data/a.c /Inc/b.c")).toMatchObject({ standard: undefined, includePaths: [] });
  expect(flagsOf("cc /Data/a.c").macros).toEqual({});
});
