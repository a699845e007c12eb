// Bundles the client, the server and the CLI into dist/, beside the two WASM files that they load.
import { build } from "esbuild";
import { chmodSync, copyFileSync, existsSync, mkdirSync } from "node:fs";
import { root } from "./lib/npm.mjs";

process.chdir(root);
mkdirSync("dist", { recursive: true });
copyFileSync("node_modules/web-tree-sitter/web-tree-sitter.wasm", "dist/web-tree-sitter.wasm");
copyFileSync("node_modules/tree-sitter-cpp/tree-sitter-cpp.wasm", "dist/tree-sitter-cpp.wasm");

const shared = {
  bundle: true,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
  logLevel: "warning",
};

if (existsSync("server/src/main.ts")) {
  await build({
    ...shared,
    entryPoints: ["server/src/main.ts"],
    outfile: "dist/cli.js",
    // web-tree-sitter reads import.meta.url, which CommonJS lacks.
    define: { "import.meta.url": "importMetaUrl" },
    banner: { js: '#!/usr/bin/env node\nconst importMetaUrl = require("node:url").pathToFileURL(__filename).href;' },
  });
  chmodSync("dist/cli.js", 0o755);
}
if (existsSync("client/src/extension.ts")) {
  await build({
    ...shared,
    entryPoints: ["client/src/extension.ts"],
    outfile: "dist/extension.js",
    external: ["vscode"],
  });
}
