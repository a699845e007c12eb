// `npm run screenshots`: takes the pictures of the walkthrough and the docs from the real editor. Needs Chromium.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startWorkbench } from "../test/editor/workbench.mjs";
import { codeServer } from "./lib/cached-tools.mjs";
import { manifest, root, runScript } from "./lib/npm.mjs";

const settings = {
  "breadcrumbs.enabled": false,
  "editor.glyphMargin": false,
  "editor.folding": false,
  "editor.hover.above": false,
  "editor.lineNumbersMinChars": 3,
  "editor.matchBrackets": "never",
  "editor.occurrencesHighlight": "off",
  "editor.renderLineHighlight": "none",
  "editor.scrollbar.verticalScrollbarSize": 0,
  "window.autoDetectColorScheme": true,
  "workbench.activityBar.location": "hidden",
  "workbench.colorCustomizations": { "editorOverviewRuler.border": "#0000" },
  "workbench.preferredDarkColorTheme": "Default Dark Modern",
  "workbench.preferredLightColorTheme": "Default Light Modern",
};
/** Tall, because a hover may take only a quarter of the editor's height. */
const viewport = { width: 820, height: 1400 };
const margin = 14;

codeServer.install();
runScript("scripts/build.mjs");
const scratch = mkdtempSync(join(tmpdir(), "cpp-gotchas-"));
const folder = join(scratch, "examples");
cpSync(join(root, "examples"), folder, { recursive: true });
const view = { viewport, deviceScaleFactor: 1.5 };
const workbench = await startWorkbench({ installsVsix: false, settings, flags: ["--disable-workspace-trust"], view });
const window = await workbench.newWindow();
const { page } = window;
try {
  await window.loadCheckout({ folder });
  await window.openFile("tour.cpp");
  await window.run("View: Toggle Primary Side Bar Visibility");
  await page.locator(".squiggly-warning").first().waitFor();
  await picture("media/hover", hover);
  await picture("media/fix", lightBulb);
  await picture("media/guidance", guidance);
  await picture("media/article", article);
  await picture("media/workspace", problems);
  // These two are not shipped. Look at them after a change to the style sheet or the walkthrough.
  await picture(".vscode-test/rule", rule);
  await picture(".vscode-test/walkthrough", walkthrough);
} finally {
  await workbench.stop();
  rmSync(scratch, { recursive: true, force: true });
}

/** Sets the scene once in each theme, and saves the area that it returns. */
async function picture(name, scene) {
  for (const shade of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme: shade });
    await page.locator(`.monaco-workbench.${shade === "dark" ? "vs-dark" : "vs"}`).waitFor();
    const clip = await scene(shade);
    await page.screenshot({ path: join(root, `${name}-${shade}.png`), clip, animations: "disabled" });
  }
}

async function hover() {
  await window.hover("W2A(names", "Quick Fix...");
  await window.hoverBox.getByText("Why it bites").waitFor();
  return codeDownTo("void ListDevices", window.hoverBox);
}

async function lightBulb() {
  await window.lightBulb("W2A(names", "Turn off");
  await page.mouse.move(0, 0);
  return codeDownTo("void ListDevices", page.locator(".action-widget"));
}

async function guidance() {
  await page.keyboard.press("Escape");
  await window.hover("Sensor&", "is abstract");
  return codeDownTo("class Sensor", window.hoverBox);
}

async function article(shade) {
  await window.run("View: Close All Editor Groups");
  await window.searchArticles("vptr", "How a virtual call works");
  const diagram = window.article.locator(`body.vscode-${shade} img`);
  await diagram.evaluate(async (image) => {
    await image.decode();
    image.parentElement.previousElementSibling.scrollIntoView();
    globalThis.scrollBy(0, -50);
  });
  const top = (await page.locator("iframe.webview").boundingBox()).y;
  return band(top, await window.article.locator("p:has(img) + p").boundingBox());
}

async function rule(shade) {
  if (shade === "dark") {
    await window.run("View: Toggle Panel Visibility");
    await window.searchArticles("atl-conversion-in-loop", "atl-conversion-in-loop");
  }
  await window.article.locator(`body.vscode-${shade} #atl-conversion-in-loop`).waitFor();
  return { ...(await page.locator("iframe.webview").boundingBox()), height: 900 };
}

async function problems(shade) {
  await window.run("View: Close All Editor Groups");
  await window.run("C++ Gotchas: Check Workspace");
  const rows = page.locator(".markers-panel .monaco-list-row");
  await rows.getByText("device.h").first().waitFor();
  if (shade === "dark") await window.run("View: Toggle Maximized Panel");
  await rows.getByText("tour.cpp").first().waitFor();
  await page.mouse.move(0, 0);
  return band((await page.locator(".part.panel").boundingBox()).y + 1, await rows.last().boundingBox());
}

async function walkthrough(shade) {
  if (shade === "dark") {
    await page.setViewportSize({ width: 1280, height: 800 });
    await window.openWalkthrough(manifest.contributes.walkthroughs[0].title);
  }
  await page.locator(`.getting-started-media img[srcset*="${shade}"]`).evaluate((image) => image.decode());
  return page.locator(".gettingStartedContainer").boundingBox();
}

/** Whole lines of the editor, from the one above some code to the end of a widget. */
async function codeDownTo(code, widget) {
  const line = await window.editor.locator(".view-line").filter({ hasText: code }).first().boundingBox();
  const area = band(line.y - line.height, await widget.boundingBox());
  return { ...area, height: Math.round(area.height / line.height) * line.height };
}

function band(top, { y, height }) {
  return { x: 0, y: top, width: viewport.width, height: y + height + margin - top };
}
