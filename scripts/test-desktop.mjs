// `npm run test:desktop`: downloads desktop VS Code and runs the extension-host suite in it.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { installMissingPackages, root, runScript } from "./lib/npm.mjs";

installMissingPackages();
runScript("scripts/build.mjs");
const { runTests } = await import("@vscode/test-electron");
const { prepareSuite } = await import("../test/editor/prepare-suite.mjs");

const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "cpp-gotchas-")));
try {
  const { suite, workspace } = await prepareSuite(folder);
  const launchArgs = [workspace, "--disable-extensions", `--user-data-dir=${join(folder, "user")}`];
  await runTests({ extensionDevelopmentPath: root, extensionTestsPath: suite, launchArgs });
} finally {
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
