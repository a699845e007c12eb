// Bundles the client, the server and the CLI into dist/, beside the WASM files that they load and their notices.
import { build } from "esbuild";
import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { deferredLibraries, deferring } from "./lib/deferring.mjs";
import { noticesFor } from "./lib/notices.mjs";
import { root } from "./lib/npm.mjs";

process.chdir(root);
mkdirSync("dist", { recursive: true });
const wasmFiles = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm",
];
for (const path of wasmFiles) copyFileSync(path, `dist/${basename(path)}`);

// V8 tells a script's bytecode from another's by little more than its length.
for (const name of readdirSync("dist")) if (name.endsWith(".cache")) rmSync(`dist/${name}`);
// CommonJS lacks import.meta.url.
const define = { "import.meta.url": "importMetaUrl" };
const line = 'const importMetaUrl = require("node:url").pathToFileURL(__filename).href;';
const bundled = await Promise.all([
  bundle("server/src/launch.ts", "dist/cli.js", { define, banner: { js: `#!/usr/bin/env node\n${line}` } }),
  bundle("server/src/main.ts", "dist/program.js", {
    define,
    banner: {
      js: `(function (require, __filename) {\nconst __dirname = require("node:path").dirname(__filename);\n${line}`,
    },
    footer: { js: "})" },
    plugins: [deferring],
    minifyWhitespace: true,
    lineLimit: 200,
    // A script that is run by hand has no `import()`.
    alias: { "web-tree-sitter": "./node_modules/web-tree-sitter/web-tree-sitter.cjs" },
    supported: { "dynamic-import": false },
  }),
  ...deferredLibraries.map((name) => bundle(name, `dist/${name}.js`, {})),
  bundle("client/src/extension.ts", "dist/extension.js", { external: ["vscode"] }),
]);
if (!isAscii(readFileSync("dist/program.js"))) throw new Error("dist/program.js must be ASCII: see launch.ts.");
chmodSync("dist/cli.js", 0o755);
execFileSync(process.execPath, ["scripts/save-bytecode.mjs", "check", "examples", "--select", "all"]);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", noticesFor([...wasmFiles, ...bundled.flat()]));

// The schema lists every rule, so a committed copy would go stale.
mkdirSync("schemas", { recursive: true });
writeFileSync("schemas/cpp-gotchas.schema.json", execFileSync(process.execPath, ["dist/cli.js", "schema"]));

/** Returns the files that went into the bundle. */
async function bundle(entry, outfile, options) {
  const { metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    metafile: true,
    logLevel: "warning",
    ...options,
  });
  return Object.keys(metafile.inputs);
}
