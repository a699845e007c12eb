// Runs Node with the given arguments, and ends it with all that it started as soon as our standard input closes.
// That happens however our parent dies. Start this detached, so that it leads a process group.
import { spawn, spawnSync } from "node:child_process";

const child = spawn(process.execPath, process.argv.slice(2), { stdio: ["ignore", "inherit", "inherit"] });
child.on("exit", endAll);
process.stdin.on("close", endAll).resume();

function endAll() {
  if (process.platform === "win32") spawnSync("taskkill", ["/pid", String(process.pid), "/t", "/f"]);
  else process.kill(-process.pid, "SIGKILL");
}
