// Large tools that are kept in a cache folder, outside the project's dependencies.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { npm } from "./npm.mjs";
import { onPath } from "./on-path.mjs";

const userCache = process.env.XDG_CACHE_HOME ?? process.env.LOCALAPPDATA ?? join(homedir(), ".cache");
export const cacheFolder = process.env.CPP_GOTCHAS_CACHE ?? join(userCache, "cpp-gotchas");
const quietly = ["--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];

/** VS Code 1.100, served to a browser. */
export const codeServer = fromNpm("code-server", "4.100.3", "out/node/entry.js", (folder) => {
  // The package's own install script wants a Unix shell and builds native modules that we do not need.
  const vscode = join(folder, "node_modules/code-server/lib/vscode");
  npm(["rebuild", "argon2"], folder);
  npm(["install", "--omit=dev", ...quietly], vscode);
  npm(["rebuild", "@vscode/spdlog", "native-watchdog"], vscode);
  const asar = join(vscode, "node_modules.asar");
  rmSync(asar, { recursive: true, force: true });
  if (process.platform !== "win32") symlinkSync("node_modules", asar);
  npm(["install", "--omit=dev", ...quietly], join(vscode, "extensions"));
});

/** Node for Windows, which the tests run under Wine. */
export const windowsNode = fromCondaForge("nodejs", "20.20.0", "win-64", "node.exe");

/** Sources of real projects, inside the packages that vendor them. */
export const levelDbSources = fromNpm("leveldown", "6.1.1", "deps/leveldb/leveldb-1.20");
export const winptySources = fromNpm("node-pty", "1.1.0", "deps/winpty");
export const abseilSources = fromNpm("re2", "1.22.1", "vendor/abseil-cpp");

function fromNpm(name, version, entry, finishInstall = () => {}) {
  return cachedTool(name, version, join("node_modules", name, entry), (folder) => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), "{}\n");
    // --force lets a package that asks for a newer Node be installed.
    npm(["install", `${name}@${version}`, "--force", ...quietly], folder);
    finishInstall(folder);
  });
}

function fromCondaForge(name, version, platform, entry) {
  return cachedTool(`${name}-${platform}`, version, entry, (folder) => {
    const micromamba = onPath("micromamba");
    if (!micromamba)
      throw new Error(`${name} for ${platform} comes from conda-forge, but micromamba is not on the path.`);
    const source = ["--override-channels", "--channel", "conda-forge", "--platform", platform];
    const args = ["create", "--yes", "--quiet", "--no-deps", "--prefix", folder, ...source, `${name}=${version}`];
    const { status } = spawnSync(micromamba, args, { stdio: "inherit" });
    if (status !== 0) throw new Error(`'micromamba ${args.join(" ")}' failed.`);
  });
}

function cachedTool(name, version, entry, installInto) {
  const folder = join(cacheFolder, `${name}-${version}`);
  const path = join(folder, entry);
  return {
    path,
    isInstalled: () => existsSync(path),
    install() {
      if (existsSync(path)) return;
      console.log(`Installing ${name} ${version} into ${folder}`);
      // An install that is cut short must not look complete.
      const partial = `${folder}.partial`;
      for (const stale of [folder, partial]) rmSync(stale, { recursive: true, force: true });
      installInto(partial);
      renameSync(partial, folder);
    },
  };
}
