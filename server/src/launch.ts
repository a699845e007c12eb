import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Script } from "node:vm";

// The entry of dist/cli.js. It runs dist/program.js, from the bytecode that the build saved if this Node can use it.
const filename = join(dirname(fileURLToPath(import.meta.url)), "program.js");
// V8 also accepts bytecode from another build of Node with its version, and then runs it wrongly.
const bytecode = `${filename}.${process.version}-${process.platform}-${statSync(process.execPath).size}.cache`;
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
// The build sees to it that the script is ASCII, which is read fastest as Latin-1.
const program = new Script(readFileSync(filename, "latin1"), { filename, cachedData }).runInThisContext();
program(createRequire(filename), filename);
