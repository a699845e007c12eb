// Bundles the client, the server and the CLI into dist/, beside the WASM files that they load and their notices.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { noticesFor } from "./lib/notices.mjs";
import { root } from "./lib/npm.mjs";

process.chdir(root);
mkdirSync("dist", { recursive: true });
const wasmFiles = [
  "node_modules/web-tree-sitter/web-tree-sitter.wasm",
  "node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm",
];
for (const path of wasmFiles) copyFileSync(path, `dist/${basename(path)}`);

const bundled = await Promise.all([
  bundle("server/src/main.ts", "dist/cli.js", {
    // web-tree-sitter reads import.meta.url, which CommonJS lacks.
    define: { "import.meta.url": "importMetaUrl" },
    banner: { js: '#!/usr/bin/env node\nconst importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
  }),
  bundle("client/src/extension.ts", "dist/extension.js", { external: ["vscode"] }),
]);
chmodSync("dist/cli.js", 0o755);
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
