import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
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
  const tethered = fileURLToPath(new URL("tethered.mjs", import.meta.url));
  const command = [tethered, ...args, "--bind-addr", "127.0.0.1:0", ...offline, ...flags];
  const child = spawn(process.execPath, command, { env, detached: true, windowsHide: true });
  const closed = once(child, "exit");
  async function stop() {
    child.stdin.destroy();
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
