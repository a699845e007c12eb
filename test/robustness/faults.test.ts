// The bundled program, with a fault planted by a module that Node loads first.
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { cli } from "../cli/spawn";
import { startEditor } from "../lsp/fake-editor";
import { converted, insert, legacyConversions, repeatedInsert } from "../lsp/samples";
import { vcxproj } from "../visual-studio/trees";
import { folderWith } from "../workspace/folder";

/** Node's options for running the code first, with `fs` and `childProcess` at hand. */
function preloading(code) {
  const text = `import fs from "node:fs"; import childProcess from "node:child_process"; ${code}`;
  return ["--import", pathToFileURL(folderWith().write("fault.mjs", text)).href];
}

test("the server logs an abort of the parser, and the next edit is checked whole", async (context) => {
  // The parser calls this only in a long parse. A throw unwinds WASM's stack, as an abort does.
  const nodeOptions = preloading(`
    const { instantiate } = WebAssembly;
    let aborts = 1;
    WebAssembly.instantiate = (binary, imports) => {
      // The grammar, which comes second, is loaded as it is.
      WebAssembly.instantiate = instantiate;
      const report = imports.env.tree_sitter_progress_callback;
      const abortOnce = (offset, hasError) => {
        if (offset > 500 && aborts-- > 0) throw new WebAssembly.RuntimeError("Aborted()");
        return report(offset, hasError);
      };
      return instantiate(binary, { ...imports, env: { ...imports.env, tree_sitter_progress_callback: abortOnce } });
    };`);
  const editor = await startEditor(context, { "a.cpp": repeatedInsert }, { nodeOptions });
  await editor.open("a.cpp");
  await editor.shows("a.cpp", [insert]);
  await expect.poll(() => editor.log).toContain("Indexed");
  await editor.replace("a.cpp", '"gate"));', `"gate")); x = ${"a * b + ".repeat(200)}end;`);
  await expect.poll(() => editor.log).toMatch(/Checking \S+a\.cpp failed: .*Aborted/);
  await editor.replace("a.cpp", "end;", "last;");
  await editor.shows("a.cpp", [insert]);
  expect(await editor.hover("a.cpp", 'insert(std::make_pair(7, "gate"')).toContain("Why it bites");
});

test("the server logs a rule that throws, and shows the findings of the others", async (context) => {
  const nodeOptions = preloading(`
    const { readFileSync } = fs;
    const listener = 'onCall: { explode() { throw new Error("boom"); } },';
    fs.readFileSync = (path, ...rest) => {
      const content = readFileSync(path, ...rest);
      return /program\\.js$/.test(path) ? content.replace(/id:\\s*"catch-by-value",/, "$&" + listener) : content;
    };`);
  const text = `${repeatedInsert}void f() { try { explode(); } catch (std::exception e) {} }\n`;
  const editor = await startEditor(context, { "a.cpp": text }, { nodeOptions });
  await editor.open("a.cpp");
  await editor.shows("a.cpp", [insert]);
  expect(editor.log).toMatch(/The rule catch-by-value on \S+a\.cpp failed: Error: boom/);
  await editor.replace("a.cpp", "explode", "calm");
  await editor.shows("a.cpp", [insert, "catch-by-value"]);
});

/** Runs `--fix` on two files, and lets the second write stop halfway with the given statement. */
function fixedUntil(statement) {
  const folder = folderWith({ "a.cpp": legacyConversions, "b.cpp": legacyConversions });
  const fault = `
    const { writeFileSync } = fs;
    let writes = 0;
    fs.writeFileSync = (file, bytes) => {
      if (++writes !== 2) return writeFileSync(file, bytes);
      writeFileSync(file, bytes.subarray(0, bytes.length / 2));
      ${statement}
    };`;
  return { ...cli(folder, ["check", "--fix"], preloading(fault)), folder };
}

test("a full disk leaves each file whole, and nothing beside them", () => {
  const { folder, status, stderr } = fixedUntil('throw Object.assign(new Error("no space"), { code: "ENOSPC" });');
  expect([status, stderr]).toEqual([2, expect.stringContaining("b.cpp: Not fixed: the disk is full.")]);
  expect(readdirSync(folder.root).sort().map(folder.read)).toEqual([converted, legacyConversions]);
});

test("a process that is killed while it writes leaves each file whole", () => {
  const { folder, stdout } = fixedUntil('process.kill(process.pid, "SIGKILL");');
  expect([stdout, folder.read("a.cpp"), folder.read("b.cpp")]).toEqual(["", converted, legacyConversions]);
});

const projectWithCommands = {
  "a.cpp": legacyConversions,
  "a.vcxproj": vcxproj('<Target Name="Build"><Exec Command="build-step" /></Target>'),
  "compile_commands.json": JSON.stringify([{ directory: ".", file: "a.cpp", command: "./compiler -c a.cpp" }]),
  ".git/config": "[core]\nfsmonitor = ./monitor\n",
  ".gitignore": "out/\n",
};

/** Every way to start a program comes down to one of these. */
const endingAtAnyProgram = `
  const end = () => process.exit(99);
  childProcess.ChildProcess.prototype.spawn = end;
  Object.assign(childProcess, { spawnSync: end, execSync: end, execFileSync: end });`;

test("the command line starts no program", () => {
  const folder = folderWith(projectWithCommands);
  const { status } = cli(folder, ["check", "--fix"], preloading(endingAtAnyProgram));
  expect([status, folder.read("a.cpp")]).toEqual([0, converted]);
});

test("the server starts no program", async (context) => {
  const editor = await startEditor(context, projectWithCommands, { nodeOptions: preloading(endingAtAnyProgram) });
  expect(editor.after("a.cpp", await editor.connection.sendRequest("cppGotchas/fixWorkspace", {}))).toBe(converted);
});
