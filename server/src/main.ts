import { isMainThread, parentPort, workerData } from "node:worker_threads";
import { tuneEngine, tuneEngineForServer } from "./tune-engine";

// The entry of dist/program.js. Each front end is loaded only when asked for, so neither slows the other's start.
const commandLine = process.argv.slice(2);

function crash(error: unknown): void {
  console.error("cpp-gotchas: internal error:", error);
  process.exit(2);
}

if (!isMainThread) {
  void import("./cli/threads").then(async ({ runThread }) => parentPort!.postMessage(await runThread(workerData)));
} else if (commandLine[0] === "lsp" && commandLine.includes("--stdio") && !commandLine.includes("--help")) {
  import("./lsp/server").then(({ startServer }) => (tuneEngineForServer(), startServer())).catch(crash);
} else {
  import("./cli/program").then(({ runInThisProcess }) => (tuneEngine(), runInThisProcess(commandLine))).catch(crash);
}
