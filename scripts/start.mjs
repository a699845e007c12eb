// `npm start [-- folder]`: builds, and opens the folder or examples/ in VS Code with the extension loaded.
import { spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { codeServer } from "./lib/cached-tools.mjs";
import { serveEditor } from "./lib/code-server.mjs";
import { installMissingPackages, root, runScript } from "./lib/npm.mjs";
import { onPath } from "./lib/on-path.mjs";

const isWindows = process.platform === "win32";
// npm runs scripts in the project's folder, and INIT_CWD is where the user typed the command.
const folder = process.argv[2] ? resolve(process.env.INIT_CWD ?? ".", process.argv[2]) : join(root, "examples");
if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error(`Cannot open ${folder}: it is not a folder.`);
  process.exit(2);
}

installMissingPackages();
runScript("scripts/build.mjs");
const desktop = onPath("code");
if (desktop) openOnDesktop();
else await openInBrowser();

function openOnDesktop() {
  const command = [desktop, "--new-window", `--extensionDevelopmentPath=${resolve(root)}`, folder];
  // A batch file runs only through a shell, which splits at spaces.
  const { status } = isWindows
    ? spawnSync(command.map((word) => `"${word}"`).join(" "), { stdio: "inherit", shell: true })
    : spawnSync(desktop, command.slice(1), { stdio: "inherit" });
  process.exit(status ?? 1);
}

async function openInBrowser() {
  console.log("VS Code's 'code' command is not on the path, so the editor will run in your browser.");
  codeServer.install();
  const home = mkdtempSync(join(tmpdir(), "cpp-gotchas-"));
  try {
    const vsix = join(home, "cpp-gotchas.vsix");
    await (await import("./lib/vsix.mjs")).writeVsix(vsix);
    const password = randomBytes(12).toString("hex");
    const { address, closed, stop } = await serveEditor({ home, vsix, password });
    // The listeners stay, because npm passes on a Ctrl+C that we have already had from the terminal.
    const interrupted = new Promise((resolve) =>
      ["SIGINT", "SIGTERM", "SIGHUP"].map((name) => process.on(name, resolve)),
    );
    const query = pathToFileURL(folder).pathname.replace(/[&+]/g, encodeURIComponent);
    console.log(`\nOpen      ${address}/?folder=${query}\nPassword  ${password}\nPress Ctrl+C to stop.`);
    const hasCrashed = await Promise.race([closed.then(() => true), interrupted.then(() => false)]);
    if (hasCrashed) throw new Error("code-server has stopped by itself.");
    await stop();
  } finally {
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
}
