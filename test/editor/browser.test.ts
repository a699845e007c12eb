// The installed VSIX, used with mouse and keyboard in an untrusted folder with no network.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import manifest from "../../package.json";
import { root } from "../../scripts/lib/npm.mjs";
import { legacyConversions, repeatedInsert, specification, unguarded } from "../lsp/samples";
import { temporaryFolder } from "../support/folders";
import { need } from "../support/tools";
import { startWorkbench } from "./workbench.mjs";

const legacy = "atl-legacy-conversion";
let started;

afterAll(async () => (await started)?.stop());

async function windowOn(context, files) {
  for (const tool of ["chromium", "code-server"]) need(context, tool);
  const folder = temporaryFolder(context, files);
  const window = await (await (started ??= startWorkbench())).newWindow();
  context.onTestFinished(async ({ task }) => {
    const path = join(root, ".vscode-test", `${task.name.replace(/\W+/g, "-")}.png`);
    if (task.result.state === "fail") await window.page.screenshot({ path });
    await window.page.close();
  });
  await window.load({ folder });
  return { window, page: window.page, onDisk: (name) => readFileSync(join(folder, name), "utf8") };
}

async function acceptFirstFix(window, code, title) {
  await window.lightBulb(code, title);
  expect(await window.menu.first().textContent()).toMatch(title);
  await window.page.keyboard.press("Enter");
}

test("a squiggle's hover explains it, and both of its links open the article at the rule", async (context) => {
  const hostile = repeatedInsert.replaceAll("<int,", "<std::string,").replaceAll("7", '"[x](command:y)<b>`"');
  const { window, page } = await windowOn(context, { "atl.cpp": legacyConversions, "maps.cpp": hostile });
  await window.openFile("atl.cpp");
  await page.locator(".squiggly-info").first().waitFor();
  await page.getByRole("button", { name: /Restricted Mode/ }).waitFor();
  await window.hover("W2A(first", "Why it bites");
  expect(await window.hoverBox.textContent()).toContain("CW2A");
  await window.hoverBox.locator('a[data-href^="command:cppGotchas.openArticle"]').click();
  await expect.poll(() => window.isScrolledTo(legacy)).toBe(true);
  await window.article.locator("pre.wrong .hljs-keyword").first().waitFor();

  await window.run("View: Close All Editor Groups");
  await window.openFile("maps.cpp");
  await page.locator(".squiggly-warning").waitFor();
  await window.hover('insert(std::make_pair("[x](command:y)<b>`", "gate"', "Why it bites");
  expect(await window.hoverBox.locator('b, a[data-href^="command:y"]').count()).toBe(0);
  await window.hoverBox.locator("a.code-link").click();
  await expect.poll(() => window.isScrolledTo("insert-does-not-update")).toBe(true);
  expect(await page.locator(".notification-toast").allTextContents()).toEqual([]);
});

test("the three headline fixes are accepted from the light bulb", async (context) => {
  const files = { "point.h": unguarded, "maps.cpp": repeatedInsert, "atl.cpp": legacyConversions };
  const { window, page } = await windowOn(context, files);
  await window.openFile("point.h");
  await acceptFirstFix(window, "struct", /guard|#pragma once/);
  await expect.poll(() => window.text()).toMatch(/^#(ifndef|pragma once)/);

  await window.openFile("maps.cpp");
  await acceptFirstFix(window, 'insert(std::make_pair(7, "gate"', /lower_bound/);
  await expect.poll(() => window.text()).toContain("labels.lower_bound(7)");
  await page.locator(".squiggly-warning").waitFor({ state: "detached" });

  await window.openFile("atl.cpp");
  await window.lightBulb("W2A(first", "Turn off");
  const starts = (await window.menu.allTextContents()).map((title) => title.split(" ", 2).join(" "));
  expect(starts.slice(1)).toEqual(["Fix every", "Fix all", "Open the", `Suppress ${legacy}`, "Turn off"]);
  await page.keyboard.press("Enter");
  await expect.poll(() => window.text()).toContain("{\n    puts(CW2A(first));");
});

test("a fix in two files is one undo", async (context) => {
  const { window, page, onDisk } = await windowOn(context, specification);
  const both = () => Object.keys(specification).map(onDisk);
  await window.openFile("load.cpp");
  await window.lightBulb("throw", "Turn off");
  await page.keyboard.press("Enter");
  // VS Code saves the files of an edit that spans several.
  await expect.poll(() => both().join()).not.toContain("throw(int)");
  await page.keyboard.press("ControlOrMeta+z");
  await page.getByRole("button", { name: "Undo in 2 Files" }).click();
  await expect.poll(() => window.text()).toContain("throw(int)");
  await window.run("File: Save All");
  await expect.poll(both).toEqual(Object.values(specification));
});

test("the workspace is checked into the Problems panel, and a rule is fixed through the preview", async (context) => {
  const latin = Buffer.from(`// caf\xe9\n${legacyConversions}`, "latin1");
  const files = { "a.cpp": legacyConversions, "b.cpp": legacyConversions, "latin.cpp": latin };
  const { window, page, onDisk } = await windowOn(context, files);
  await window.run("C++ Gotchas: Check Workspace");
  await page.locator(".markers-panel").getByText("b.cpp").waitFor();
  await page.getByText("C++ Gotchas: 6 findings in 3 files").waitFor();

  await window.run("C++ Gotchas: Fix a Rule Everywhere");
  await window.pick(legacy);
  await page.locator(".bulk-edit-panel").getByText("b.cpp").waitFor();
  await page.getByText("left out 1 file").waitFor();
  expect(onDisk("a.cpp")).toBe(legacyConversions);
  await page.locator(".bulk-edit-panel").getByRole("button", { name: "Apply" }).click();
  await expect.poll(() => onDisk("a.cpp") + onDisk("b.cpp")).not.toMatch(/\bW2A|USES_CONVERSION/);
  expect(onDisk("latin.cpp")).toBe(latin.toString());
});

test("a long check shows its progress and can be cancelled", async (context) => {
  const functions = Array.from({ length: 2000 }, (_, index) => `int Get${index}(int a) { return a * ${index}; }\n`);
  const files = Object.fromEntries(Array.from({ length: 400 }, (_, index) => [`src/${index}.cpp`, functions.join("")]));
  const { window, page } = await windowOn(context, files);
  await window.run("C++ Gotchas: Check Workspace");
  const toast = page.locator(".notification-toast").filter({ hasText: /\d+ of 400 files/ });
  await toast.getByRole("button", { name: "Cancel" }).click();
  await page.getByText("C++ Gotchas: cancelled").waitFor();
});

test("the status item tells of code that could not be read, and the log of the index", async (context) => {
  const { window, page } = await windowOn(context, {
    "a.cpp": `${repeatedInsert}\nvoid Broken() { int = = ) 3 ]; }\n`,
  });
  await window.openFile("a.cpp");
  await page.locator(".squiggly-warning").waitFor();
  const entry = page.locator(".hover-language-status").filter({ hasText: "1 line could not be read" });
  await window.retry(async (timeout) => {
    await page.locator('[id="status.languageStatus"]').click({ timeout });
    await entry.getByText("Show", { exact: true }).click({ timeout });
  });
  await page.getByText(/^Ln 10, .*selected/).waitFor();
  await window.run("C++ Gotchas: Show Log");
  await page
    .locator(".panel .view-line")
    .filter({ hasText: /Indexed/ })
    .waitFor();
});

test("the articles can be searched by any word in them", async (context) => {
  const { window, page } = await windowOn(context, {});
  await window.run("C++ Gotchas: Search Articles");
  await page.getByPlaceholder("Search the articles").fill("stack W2A loop");
  await window.pick("atl-conversion-in-loop");
  await expect.poll(() => window.isScrolledTo("atl-conversion-in-loop")).toBe(true);
});

test("the walkthrough shows its pictures and opens the example", async (context) => {
  const { window, page } = await windowOn(context, {});
  const [{ title, steps }] = manifest.contributes.walkthroughs;
  await window.retry(async (timeout) => {
    await window.run("Welcome: Open Walkthrough");
    await window.pick(title, timeout);
  });
  for (const step of steps.toReversed()) {
    await page.locator(".getting-started-step").filter({ hasText: step.title }).click();
    const picture = page.locator(`.getting-started-media img[alt="${step.media.altText}"]`);
    await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  }
  await page.locator(".getting-started-step.expanded").getByText("Open an Example").click();
  await page.locator(".squiggly-error").waitFor();
});
