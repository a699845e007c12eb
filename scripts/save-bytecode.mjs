// Runs the program on the given arguments, and saves the bytecode that V8 made on the way for server/src/launch.ts.
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import v8 from "node:v8";
import { Script } from "node:vm";
import { root } from "./lib/npm.mjs";

// Bytecode is stamped with V8's flags, and is loaded before the program sets its own.
v8.setFlagsFromString = () => undefined;

const filename = join(root, "dist", "program.js");
const script = new Script(readFileSync(filename, "utf8"), { filename });
process.on("exit", (code) => {
  if (code > 1) return;
  const node = `${process.version}-${process.platform}-${statSync(process.execPath).size}`;
  writeFileSync(`${filename}.${node}.cache`, script.createCachedData());
  process.exitCode = 0;
});
script.runInThisContext()(createRequire(filename), filename);
