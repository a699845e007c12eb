import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folders";
import { need } from "../support/tools";
import { prepareSuite } from "./prepare-suite.mjs";
import { startWorkbench } from "./workbench.mjs";

test("the extension-host suite passes in code-server", async (context) => {
  for (const tool of ["chromium", "code-server"]) need(context, tool);
  const { suite, workspace } = await prepareSuite(temporaryFolder(context));
  const workbench = await startWorkbench({ installsVsix: false, flags: ["--disable-workspace-trust"] });
  context.onTestFinished(workbench.stop);

  const window = await workbench.newWindow();
  const log = [];
  let exit;
  const exited = new Promise((resolve) => (exit = resolve));
  await window.page.exposeFunction("codeAutomationLog", (_, args) => log.push(args.join(" ")));
  await window.page.exposeFunction("codeAutomationExit", exit);
  await window.loadCheckout({ workspace }, suite);

  expect(await exited, log.join("\n")).toBe(0);
  expect(log.join("\n")).toContain("passed: the workspace is checked");
});
