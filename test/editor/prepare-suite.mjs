import { build } from "esbuild";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/lib/npm.mjs";

/** Bundles the extension-host suite, and lays out in `folder` the workspace of two folders that it runs in. */
export async function prepareSuite(folder) {
  const suite = join(root, ".vscode-test/suite.cjs");
  const entryPoints = [join(root, "test/editor/suite/index.ts")];
  await build({
    entryPoints,
    outfile: suite,
    bundle: true,
    platform: "node",
    external: ["vscode"],
    logLevel: "warning",
  });
  const folders = [{ path: "one" }, { path: "two" }];
  for (const { path } of folders) mkdirSync(join(folder, path));
  const workspace = join(folder, "suite.code-workspace");
  writeFileSync(workspace, JSON.stringify({ folders, settings: { "files.autoSave": "off" } }));
  return { suite, workspace };
}
