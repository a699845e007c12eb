// What only the bundled program in a process of its own can show.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, closeSync, openSync, readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { need, wineEnvironment } from "../support/tools";
import { folderWith } from "../workspace/folder";
import { cli, program } from "./spawn";

const trap = "#pragma once\ninline void f() { try { g(); } catch (std::exception e) {} }\n";
const oneRule = ["--select", "catch-by-value"];
const onUnix = test.skipIf(process.platform === "win32");

function headers(count, text = trap) {
  return Object.fromEntries(Array.from({ length: count }, (_, index) => [`shelf${index}.h`, text]));
}

test("a long report reaches a pipe whole", () => {
  const { stdout, status } = cli(folderWith(headers(400)), ["check", ...oneRule, "--format", "json"]);
  expect([status, JSON.parse(stdout).findings.length]).toEqual([1, 400]);
});

test("a reader that leaves early is no error", async () => {
  const child = spawn(process.execPath, [program, "check", ...oneRule], { cwd: folderWith(headers(2)).root });
  child.stdout.destroy();
  let stderr = "";
  child.stderr.on("data", (data) => (stderr += data));
  const [status] = await once(child, "close");
  expect([status, stderr]).toEqual([1, ""]);
});

onUnix("when there is no room to write, the file stays whole", () => {
  const text = `${trap}// ${"x".repeat(5000)}\n`;
  const folder = folderWith({ "a.h": text });
  const command = [
    'trap "" XFSZ; ulimit -f 2; exec "$@"',
    "sh",
    process.execPath,
    program,
    "check",
    "--fix",
    ...oneRule,
  ];
  const { status, stderr } = spawnSync("sh", ["-c", ...command], { cwd: folder.root, encoding: "utf8" });
  expect([status, stderr]).toEqual([2, expect.stringContaining("a.h: Not fixed:")]);
  expect([readdirSync(folder.root), folder.read("a.h")]).toEqual([["a.h"], text]);
});

onUnix.for([
  ["halfway through a write", "writeFileSync", "real(to, bytes.subarray(0, 20))", [false, false]],
  ["between two files", "renameSync", "real(to, bytes)", [true, false]],
])("a process that is killed %s leaves each file whole", ([, name, lastAct, areFixed]) => {
  const folder = folderWith(headers(2));
  const killer = folder.write(
    "killer.cjs",
    `const fs = require("node:fs"), real = fs.${name};
     fs.${name} = (to, bytes) => (${lastAct}, process.kill(process.pid, "SIGKILL"));`,
  );
  expect(cli(folder, ["check", "--fix", ...oneRule], ["--require", killer]).signal).toBe("SIGKILL");
  const fixed = trap.replace("std::exception", "const std::exception&");
  expect([folder.read("shelf0.h"), folder.read("shelf1.h")]).toEqual(areFixed.map((is) => (is ? fixed : trap)));
});

onUnix("nothing that a project names is run", () => {
  const folder = folderWith({
    "a.h": trap,
    "a.cpp": '#include "a.h"\n',
    ".git/config": "[core]\n\tfsmonitor = ./tool\n",
    "compile_commands.json": [{ directory: ".", file: "a.cpp", command: "./tool -I$(./tool) `./tool` a.cpp" }],
    "a.vcxproj": `<Project InitialTargets="T"><Target Name="T"><Exec Command="./tool" /></Target>
      <PropertyGroup><IncludePath>$([System.Diagnostics.Process]::Start('./tool'))</IncludePath></PropertyGroup>
      <ItemGroup><ClCompile Include="a.cpp" /></ItemGroup></Project>`,
  });
  chmodSync(folder.write("tool", `#!/bin/sh\ntouch "${folder.path("ran")}"\n`), 0o755);
  expect(cli(folder, ["check", "--fix", ...oneRule]).stderr).toBe("Applied 1 fix in 1 file.\n");
  expect(readdirSync(folder.root)).not.toContain("ran");
});

test("any number of threads gives the same output", () => {
  const padded = `${trap}${`// ${"x".repeat(1000)}\n`.repeat(200)}`;
  const folder = folderWith(headers(32, padded));
  // Node loads this in each thread. It tells of those that send results, since the main one would cover for them.
  const spy = folder.write(
    "spy.cjs",
    `const { parentPort: port } = require("node:worker_threads");
     const send = port?.postMessage.bind(port);
     if (port) port.postMessage = (results) => (require("node:fs").writeSync(2, results.size ? "+" : ""), send(results));`,
  );
  const withJobs = (count) => cli(folder, ["check", "--format", "sarif", "--jobs", count], ["--require", spy]);
  const [one, three] = [withJobs("1"), withJobs("3")];
  expect([one.stderr, three.stderr]).toEqual(["", "++"]);
  expect(JSON.parse(one.stdout).runs[0].results.length).toBeGreaterThanOrEqual(32);
  expect(three.stdout).toBe(one.stdout);
});

describe.skipIf(process.platform === "win32")("on Windows Node", () => {
  function windowsCli(context, folder, commandLine) {
    const [wine, node] = [need(context, "wine"), need(context, "windows-node")];
    // Wine cannot hand a Unix pipe to Node.
    const streams = ["stdout.txt", "stderr.txt"].map((name) => openSync(folder.path(name), "w"));
    const env = { ...wineEnvironment(), LC_ALL: "C.UTF-8" };
    const { status } = spawnSync(wine, [node, program, ...commandLine], {
      cwd: folder.root,
      env,
      stdio: ["ignore", ...streams],
    });
    streams.forEach((stream) => closeSync(stream));
    return { status, stdout: folder.read("stdout.txt"), stderr: folder.read("stderr.txt") };
  }

  const files = {
    ".cpp-gotchas.json": { exclude: ["vendor\\*.h"] },
    "Src Köln/Shelf.H": trap.replace("\n", "\r\n"),
    "Vendor/a.h": trap,
  };

  test("backslashes and any case of drive and name mean one file", (context) => {
    const folder = folderWith(files);
    const absolute = `z:${folder.path("src köln").replaceAll("/", "\\")}`;
    const paths = [absolute, "SRC Köln\\shelf.h", ".\\", absolute.toUpperCase()];
    const { status, stdout } = windowsCli(context, folder, ["check", ...paths, ...oneRule, "--format", "json"]);
    expect([status, JSON.parse(stdout).findings.map(({ file }) => file)]).toEqual([1, ["Src Köln/Shelf.H"]]);
  });

  test("a baseline from Unix holds, and fixes are written", (context) => {
    const folder = folderWith(files);
    cli(folder, ["check", "--write-baseline", "b.json"]);
    expect(windowsCli(context, folder, ["check", "--baseline", ".\\b.json"]).status).toBe(0);
    chmodSync(folder.write("locked.h", trap), 0o444);
    const { status, stdout, stderr } = windowsCli(context, folder, ["check", "--fix", ...oneRule, "--format", "msvc"]);
    expect([status, stderr]).toEqual([2, expect.stringContaining("locked.h: Not fixed: it is read-only.")]);
    expect(stdout).toMatch(/^Z:\\.*\\locked\.h\(2,\d+\): warning catch-by-value: /);
    expect(folder.read("Src Köln/Shelf.H")).toBe(
      files["Src Köln/Shelf.H"].replace("std::exception", "const std::exception&"),
    );
  });
});
