// Runs before anything is installed, so it imports only from Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export const manifest = readJson(join(root, "package.json"));

/** Runs `npm ci` unless every dependency is there in the version that the lock file names. */
export function installMissingPackages() {
  const { packages } = readJson(join(root, "package-lock.json"));
  const isInstalled = (name) => {
    const path = join(root, "node_modules", name, "package.json");
    return existsSync(path) && readJson(path).version === packages[`node_modules/${name}`]?.version;
  };
  if (Object.keys(manifest.devDependencies).every(isInstalled)) return;
  // The only install script builds tree-sitter-cpp's native binding, and we use its WASM file.
  npm(["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"], root);
}

/** Runs npm and throws if it fails. No argument may hold a space: on Windows npm is a batch file, run by a shell. */
export function npm(args, cwd) {
  // `npm run` exports its own settings, among them the folder to install into.
  const env = Object.entries(process.env).filter(([name]) => !/^npm_config_(local_prefix|global)$/i.test(name));
  const options = { cwd, env: Object.fromEntries(env), stdio: "inherit", shell: process.platform === "win32" };
  const { status, error } = spawnSync("npm", args, options);
  if (status !== 0) throw new Error(`'npm ${args.join(" ")}' failed in ${cwd}.`, { cause: error });
}

/** Runs a script of this project in a new Node process, and exits with its status if it fails. */
export function runScript(path, args = []) {
  const { status } = spawnSync(process.execPath, [join(root, path), ...args], { cwd: root, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function readJson(path) {
  return JSON.parse(readFileSync(path, "utf8"));
}
