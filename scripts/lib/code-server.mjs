import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { codeServer } from "./cached-tools.mjs";

/**
 * Serves VS Code on a free loopback port, with a VSIX installed if one is given. All its state goes into `home`.
 * It offers a terminal, so it always asks for the password.
 */
export async function serveEditor({ home, vsix, password, flags = [] }) {
  mkdirSync(home, { recursive: true });
  const config = join(home, "config.yaml");
  writeFileSync(config, `auth: password\npassword: "${password}"\n`, { mode: 0o600 });
  const folders = ["--user-data-dir", join(home, "data"), "--extensions-dir", join(home, "extensions")];
  const args = [codeServer.path, "--config", config, ...folders];
  // These would override the address and the password, or hand the work to an editor that is already running.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(PORT|(HASHED_)?PASSWORD|CODE_SERVER_.*|VSCODE_.*)$/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), EXTENSIONS_GALLERY: "{}" };
  if (vsix) await promisify(execFile)(process.execPath, [...args, "--install-extension", vsix, "--force"], { env });

  const offline = [
    "--disable-telemetry",
    "--disable-update-check",
    "--disable-proxy",
    "--disable-getting-started-override",
  ];
  const child = spawn(process.execPath, [...args, "--bind-addr", "127.0.0.1:0", ...offline, ...flags], {
    env,
    stdio: ["ignore", "pipe", "pipe"],
    detached: process.platform !== "win32", // A group of its own, so that its extension hosts can be ended with it.
  });
  const closed = once(child, "exit");
  const kill = () => killTree(child);
  process.once("exit", kill);
  async function stop() {
    process.off("exit", kill);
    kill();
    await closed;
  }
  return { address: await addressOf(child), closed, stop };
}

function addressOf(child) {
  return new Promise((resolve, reject) => {
    let output = "";
    const read = (data) => {
      output = (output + data).slice(-4000);
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(output)?.[1];
      if (address) resolve(address);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    child.once("exit", () => reject(new Error(`code-server ended before it listened:\n${output}`)));
  });
}

function killTree(child) {
  if (process.platform === "win32") return void spawn("taskkill", ["/pid", String(child.pid), "/t", "/f"]);
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}
