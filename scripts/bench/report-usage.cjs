// Preloaded into a Node process, it writes what all threads used to descriptor 3 at the end.
if (require("node:worker_threads").isMainThread) {
  process.on("exit", () => require("node:fs").writeSync(3, JSON.stringify(process.resourceUsage())));
}
