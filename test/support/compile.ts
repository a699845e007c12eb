import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { need, wineEnvironment } from "./tools";

const run = promisify(execFile);
const standIns = fileURLToPath(new URL("../cases/include", import.meta.url));
const standInText = readdirSync(standIns).map((name) => readFileSync(join(standIns, name), "utf8"));
const passed = fileURLToPath(new URL("../../node_modules/.cache/compiled", import.meta.url));
const windowsHeader = /#\s*include\s*[<"](win|afx|atl|obj|ole|unknwn|tchar|sh[le]|com[a-z]*\.h|crtdbg|strsafe|eh\.h)/i;
const includesWindowsFirst = /^([^#]|#include <\w+>)*#include <(windows|afx|atlbase|atlconv|objbase|unknwn)\.h>/;

/**
 * Throws the compiler's errors if the files do not compile. Windows code goes to MinGW, with the stand-ins for ATL
 * and MFC, in an ANSI and a Unicode build. Headers are compiled by themselves only if there is no source file.
 */
export async function compile(context, files, standard) {
  const { compiler, builds } = toolchainFor(context, files);
  // The compiler takes most of the suite's time, so it is not asked again about files that it has accepted.
  const key = createHash("sha256").update(JSON.stringify([compiler, files, standard, standInText]));
  const receipt = join(passed, key.digest("hex"));
  if (existsSync(receipt) && process.env.CI !== "true") return;
  await inFolder(files, async (cwd) => {
    const sources = sourcesOf(files);
    for (const source of sources.length > 0 ? sources : Object.keys(files).filter((name) => /\.h(pp)?$/i.test(name))) {
      const language = source.endsWith(".c") ? ["-x", "c"] : ["-x", "c++", `-std=${standard}`];
      for (const flags of builds) {
        const startsWithWindows = !source.endsWith(".c") && includesWindowsFirst.test(files[source]);
        const shortcut = startsWithWindows ? ["-include", await precompiledWindows(compiler, standard, flags)] : [];
        await run(compiler, [...language, ...flags, ...shortcut, "-fsyntax-only", source], { cwd });
      }
    }
  });
  mkdirSync(passed, { recursive: true });
  writeFileSync(receipt, "");
}

/** Builds the files and returns what the program prints. Windows code runs under Wine, as a Unicode build. */
export async function outputOf(context, files, standard) {
  const { compiler, builds, isWindows } = toolchainFor(context, files);
  const wine = isWindows && need(context, "wine");
  return inFolder(files, async (cwd) => {
    const program = join(cwd, "program.exe");
    const libraries = wine ? ["-static", "-lole32", "-loleaut32", "-luuid"] : [];
    await run(compiler, [`-std=${standard}`, ...builds.at(-1), ...sourcesOf(files), "-o", program, ...libraries], {
      cwd,
    });
    const done = wine ? await run(wine, [program], { cwd, env: wineEnvironment() }) : await run(program, [], { cwd });
    return done.stdout.replaceAll("\r\n", "\n");
  });
}

/** Reading windows.h takes seconds, so it is precompiled once for each kind of build. */
async function precompiledWindows(compiler, standard, flags) {
  const header = join(passed, `windows-${standard}-${flags.includes("-DUNICODE") ? "unicode" : "ansi"}.h`);
  if (existsSync(`${header}.gch`)) return header;
  mkdirSync(passed, { recursive: true });
  writeFileSync(header, "#include <windows.h>\n");
  await run(compiler, ["-x", "c++-header", `-std=${standard}`, ...flags, header, "-o", `${header}.${process.pid}`]);
  renameSync(`${header}.${process.pid}`, `${header}.gch`);
  return header;
}

function toolchainFor(context, files) {
  const isWindows = Object.values(files).some((text) => windowsHeader.test(text));
  const flags = ["-w", "-I.", "-idirafter", standIns];
  const variesWithUnicode =
    isWindows && Object.values(files).some((text) => /atl|afx|TCHAR|TSTR|_T\(|TEXT\(|UNICODE/.test(text));
  const builds = variesWithUnicode ? [flags, [...flags, "-DUNICODE", "-D_UNICODE"]] : [flags];
  return { compiler: need(context, isWindows ? "mingw" : "g++"), builds, isWindows };
}

function sourcesOf(files) {
  return Object.keys(files).filter((name) => /\.(c|cc|cpp)$/i.test(name));
}

async function inFolder(files, work) {
  const folder = mkdtempSync(join(tmpdir(), "cpp-gotchas-"));
  try {
    for (const [name, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
