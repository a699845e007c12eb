import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  abseilSources,
  cacheFolder,
  codeServer,
  levelDbSources,
  windowsNode,
  winptySources,
} from "../../scripts/lib/cached-tools.mjs";
import { findChromium, onPath } from "../../scripts/lib/on-path.mjs";

const tools = {
  "g++": { find: () => onPath("g++"), source: "Debian's g++" },
  gcc: { find: () => onPath("gcc"), source: "Debian's gcc" },
  mingw: { find: () => onPath("x86_64-w64-mingw32-g++-posix"), source: "Debian's g++-mingw-w64-x86-64-posix" },
  wine: { find: () => onPath("wine"), source: "Debian's wine and wine64" },
  chromium: { find: findChromium, source: "Debian's chromium" },
  nvim: { find: () => onPath("nvim"), source: "Debian's neovim" },
  git: { find: () => onPath("git"), source: "Debian's git" },
  googletest: { find: () => existing("/usr/src/googletest"), source: "Debian's googletest" },
  leveldb: { find: () => existing(levelDbSources.path), source: "node scripts/install-tools.mjs" },
  winpty: { find: () => existing(winptySources.path), source: "node scripts/install-tools.mjs" },
  abseil: { find: () => existing(abseilSources.path), source: "node scripts/install-tools.mjs" },
  "code-server": { find: () => existing(codeServer.path), source: "node scripts/install-tools.mjs" },
  "windows-node": { find: () => existing(windowsNode.path), source: "node scripts/install-tools.mjs, with micromamba" },
};

/**
 * The path of a tool that the running test needs. If it is missing the test is skipped, or fails under CI=true.
 *
 *     test("it compiles", (context) => { const compiler = need(context, "g++"); ... });
 *
 * `test.for` passes the context as its second argument, and `beforeEach` as its first.
 */
export function need(context, name) {
  const path = findTool(name);
  if (path) return path;
  const message = `${name} is missing (it comes from ${tools[name].source})`;
  if (process.env.CI === "true") throw new Error(`${message}, and no test may be skipped under CI=true.`);
  return context.skip(message);
}

/** The path of a tool, or undefined. For set-up code that has no test context; the tests still call `need`. */
export function findTool(name) {
  if (!Object.hasOwn(tools, name)) throw new Error(`No tool '${name}'. Known: ${Object.keys(tools).join(", ")}.`);
  return tools[name].find();
}

/** The environment in which to run `wine`: quiet, as Windows 10, in a prefix that is made once and kept. */
export function wineEnvironment() {
  const prefix = join(cacheFolder, "wine-prefix");
  const env = { ...process.env, WINEPREFIX: prefix, WINEDEBUG: "-all", WINEDLLOVERRIDES: "mscoree,mshtml=" };
  mkdirSync(prefix, { recursive: true });
  // Left to itself, Wine boots and shuts down around each program, and one that starts during a shutdown fails.
  const hasStarted = spawnSync("wineserver", ["-p30"], { env, stdio: "ignore" }).status === 0;
  const marker = join(prefix, "is-ready");
  if (existsSync(marker) && !hasStarted) return env;
  // The first program starts Wine's services, which would keep a test's pipes open.
  execFileSync(findTool("wine"), ["winecfg", "-v", "win10"], { env, stdio: "ignore" });
  writeFileSync(marker, "");
  return env;
}

function existing(path) {
  return existsSync(path) ? path : undefined;
}
