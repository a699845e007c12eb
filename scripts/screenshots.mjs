// `npm run screenshots`: takes the pictures of the README and the walkthrough from the real editor. Needs Chromium.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startWorkbench } from "../test/editor/workbench.mjs";
import { codeServer } from "./lib/cached-tools.mjs";
import { root, runScript } from "./lib/npm.mjs";

const themes = { dark: "Default Dark Modern", light: "Default Light Modern" };

codeServer.install();
runScript("scripts/build.mjs");
const scratch = mkdtempSync(join(tmpdir(), "cpp-gotchas-"));
const folder = join(scratch, "examples");
cpSync(join(root, "examples"), folder, { recursive: true });
try {
  for (const [shade, theme] of Object.entries(themes)) {
    const workbench = await startWorkbench({
      settings: {
        "workbench.colorTheme": theme,
        "breadcrumbs.enabled": false,
        "editor.hover.above": false,
        "editor.cursorBlinking": "solid",
        "editor.occurrencesHighlight": "off",
        "workbench.layoutControl.enabled": false,
      },
      flags: ["--disable-workspace-trust"],
      view: { viewport: { width: 1280, height: 760 }, deviceScaleFactor: 1.5 },
    });
    await takePictures(await workbench.newWindow(), shade).finally(workbench.stop);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

async function takePictures(window, shade) {
  const { page } = window;
  const save = (name, clip) =>
    page.screenshot({ path: join(root, "media", `${name}.png`), clip, animations: "disabled" });
  const corner = async (locator, width, height) => ({ ...(await locator.boundingBox()), width, height });
  await window.load({ folder });
  await window.openFile("tour.cpp");
  await window.run("View: Toggle Primary Side Bar Visibility");
  await page.locator(".squiggly-warning").first().waitFor();

  await window.lightBulb("W2A(names", "Turn off");
  await save(`fix-${shade}`, await corner(window.editor, 760, 480));
  await page.keyboard.press("Escape");

  await window.hover("W2A(names", "Why it bites");
  await save(`hover-${shade}`, await corner(window.editor, 760, 660));
  await window.hoverBox.locator("a.code-link").click();
  await window.article.locator("pre.right").first().waitFor();
  await save(`article-${shade}`, await page.locator("iframe.webview").boundingBox());
  if (shade === "dark") {
    await window.hover("W2A(names", "Why it bites");
    await save("screenshot");
  }

  await window.run("View: Close All Editor Groups");
  await window.run("C++ Gotchas: Check Workspace");
  await page.locator(".markers-panel").getByText("device.h").waitFor();
  await window.run("View: Toggle Maximized Panel");
  await save(`workspace-${shade}`, await corner(page.locator(".part.panel"), 760, 260));
}
