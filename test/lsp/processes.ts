import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { temporaryFolder } from "../support/folders";
import { need, wineEnvironment } from "../support/tools";

export const cli = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** Where the main tests run. On Windows itself, Wine has nothing to add. */
export const platforms = process.platform === "linux" ? ["native", "wine"] : ["native"];

/** Starts the server, and returns its streams and a promise of its exit code. */
export async function spawnServer(context, platform, nodeOptions = []) {
  if (platform === "native") {
    const child = spawn(process.execPath, [...nodeOptions, cli, "lsp", "--stdio"], {
      stdio: ["pipe", "pipe", "inherit"],
    });
    return { input: child.stdin, output: child.stdout, exited: once(child, "exit").then(([code]) => code) };
  }
  for (const tool of ["wine", "windows-node"]) need(context, tool);
  const listener = createServer({ allowHalfOpen: true }).listen(0, "127.0.0.1");
  await once(listener, "listening");
  const bridge = fileURLToPath(new URL("windows-bridge.cjs", import.meta.url));
  const ended = runWindowsNode(context, [windowsPath(bridge), windowsPath(cli), String(listener.address().port)]);
  const failed = ended.then(({ stderr }) => Promise.reject(new Error(`Windows Node ended early: ${stderr}`)));
  const [socket] = await Promise.race([once(listener, "connection"), failed]).finally(() => listener.close());
  return { input: socket, output: socket, exited: ended.then(({ code }) => code) };
}

export async function runWindowsNode(context, args, cwd = undefined) {
  const [wine, node] = [need(context, "wine"), need(context, "windows-node")];
  const folder = temporaryFolder(context, { stdin: "" });
  const names = ["stdin", "stdout", "stderr"].map((name) => join(folder, name));
  const stdio = names.map((name, index) => openSync(name, index === 0 ? "r" : "w"));
  const [code] = await once(spawn(wine, [node, ...args], { cwd, stdio, env: wineEnvironment() }), "exit");
  stdio.forEach((descriptor) => closeSync(descriptor));
  return { code, stdout: readFileSync(names[1], "utf8"), stderr: readFileSync(names[2], "utf8") };
}

/** Wine shows the whole disk as drive Z. */
export function windowsPath(path) {
  return `Z:${path.replaceAll("/", "\\")}`;
}
