// The installed VSIX, used with mouse and keyboard in an untrusted folder with no network.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import manifest from "../../package.json";
import { root } from "../../scripts/lib/npm.mjs";
import { converted, insert, legacy, legacyConversions, repeatedInsert, unguarded } from "../lsp/samples";
import { writeFiles } from "../support/folders";
import { need } from "../support/tools";
import { startWorkbench } from "./workbench.mjs";

let workbench;

afterAll(async () => (await workbench)?.stop());

describe("in a file", () => {
  const markup = '"[x](command:y)<b>`"';
  const useWindow = sharedWindow({
    "hover.cpp": legacyConversions,
    "markup.cpp": repeatedInsert.replaceAll("<int,", "<std::string,").replaceAll("7", markup),
    "point.h": unguarded,
    "maps.cpp": repeatedInsert,
    "atl.cpp": legacyConversions,
    "unread.cpp": `${repeatedInsert}\nvoid Broken() { int = = ) 3 ]; }\n`,
  });

  test("a squiggle's hover explains it, and its link opens the article at the rule", async (context) => {
    const { window, page } = await useWindow(context);
    await window.openFile("hover.cpp");
    await page.locator(".squiggly-info").first().waitFor();
    await page.getByRole("button", { name: /Restricted Mode/ }).waitFor();
    await window.hover("W2A(first", /Why it bites.*The right way.*CW2A/s, 'a[data-href^="command:cppGotchas.open"]');
    await expect.poll(() => window.isScrolledTo(legacy)).toBe(true);
    await window.article.locator("pre.wrong .hljs-keyword").first().waitFor();
  });

  test("the user's text in a hover stays text, and the rule's id opens the article", async (context) => {
    const { window, page } = await useWindow(context);
    await window.openFile("markup.cpp");
    await window.hover(`insert(std::make_pair(${markup}, "gate"`, /\[x\]\(command:y\)<b>.*Why it bites/s);
    expect(await page.locator('.monaco-hover :is(b, a[data-href^="command:y"])').count()).toBe(0);
    await window.hover(`insert(std::make_pair(${markup}, "gate"`, "Why it bites", "a.code-link");
    await expect.poll(() => window.isScrolledTo(insert)).toBe(true);
  });

  test("the light bulb adds an include guard", async (context) => {
    const { window } = await useWindow(context);
    await window.openFile("point.h");
    await acceptFirstFix(window, "struct", /guard|#pragma once/);
    await expect.poll(() => window.text()).toMatch(/^#(ifndef|pragma once)/);
  });

  test("the light bulb rewrites a map update with lower_bound", async (context) => {
    const { window, page } = await useWindow(context);
    await window.openFile("maps.cpp");
    await page.locator(".squiggly-warning").first().waitFor();
    await acceptFirstFix(window, 'insert(std::make_pair(7, "gate"', /lower_bound/);
    await expect.poll(() => window.text()).toContain("labels.lower_bound(7)");
    await expect.poll(() => page.locator(".squiggly-warning").count()).toBe(0);
  });

  test("the light bulb swaps to the ATL 7.0 converter, and lists the ways to silence a rule last", async (context) => {
    const { window } = await useWindow(context);
    await window.openFile("atl.cpp");
    const [, ...others] = await acceptFirstFix(window, "W2A(first", /CW2A/);
    const starts = others.map((title) => title.split(" ", 2).join(" "));
    expect(starts).toEqual(["Fix every", "Fix all", "Open the", `Suppress ${legacy}`, "Turn off"]);
    await expect.poll(() => window.text()).toContain("{\n    puts(CW2A(first));");
  });

  test("the status item tells of code that could not be read, and the log of the index", async (context) => {
    const { window, page } = await useWindow(context);
    await window.openFile("unread.cpp");
    const entry = page.locator(".hover-language-status").filter({ hasText: "1 line could not be read" });
    await window.retry(async (timeout) => {
      await page.keyboard.press("Escape");
      await page.locator('[id="status.languageStatus"]').click({ timeout });
      await entry.getByText("Show", { exact: true }).click({ timeout });
    });
    await page.getByText(/^Ln 10, .*selected/).waitFor();
    await window.run("C++ Gotchas: Show Log");
    await page.locator(".panel .view-line").filter({ hasText: "Indexed" }).first().waitFor();
  });

  test("the articles can be searched by any word in them, and have a list of contents", async (context) => {
    const { window } = await useWindow(context);
    await window.searchArticles("vptr", "How a virtual call works");
    await expect.poll(() => window.isScrolledTo("how-a-virtual-call-works")).toBe(true);
    await expect.poll(() => window.article.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    await window.article.getByLabel("Contents").selectOption("hidden-virtual");
    await expect.poll(() => window.isScrolledTo("hidden-virtual")).toBe(true);
  });

  test("a link in one article opens another", async (context) => {
    const { window } = await useWindow(context);
    await window.searchArticles("vptr", "How a virtual call works");
    await expect.poll(() => window.isScrolledTo("how-a-virtual-call-works")).toBe(true);
    const heading = window.article.locator("#how-a-virtual-call-works");
    await heading.evaluate((it, href) => (it.innerHTML = `<a href="${href}">Maps</a>`), `maps.md#${insert}`);
    await heading.getByRole("link").dispatchEvent("click");
    await expect.poll(() => window.isScrolledTo(insert)).toBe(true);
  });

  test("the walkthrough shows its pictures and opens the example", async (context) => {
    const { window, page } = await useWindow(context);
    const [{ title, steps }] = manifest.contributes.walkthroughs;
    await window.openWalkthrough(title);
    for (const step of steps.toReversed()) {
      await window.retry(async (timeout) => {
        await page.locator(".getting-started-step").getByText(step.title, { exact: true }).click({ timeout });
        const picture = page.locator(".getting-started-media").getByAltText(step.media.altText);
        await picture.evaluate((image) => image.decode(), undefined, { timeout });
      });
    }
    await page.locator(".getting-started-step.expanded").getByText("Open an Example").click();
    await page.locator(".squiggly-error").first().waitFor();
  });

  test("nothing of all this has popped up", async (context) => {
    const { window, page } = await useWindow(context);
    await window.run("Notifications: Show Notifications");
    await page.locator(".notifications-center.visible").waitFor();
    expect(await window.ourNotifications.allTextContents()).toEqual([]);
  });
});

describe("in a workspace", () => {
  // The editor must decode each of these to compare it, and keeps only 60 open for an extension.
  const accent = "// café\n";
  const names = Array.from({ length: 70 }, (_, index) => `src/${index}.cpp`);
  const latin = Buffer.from(accent + legacyConversions, "latin1");
  const useWindow = sharedWindow({
    ...Object.fromEntries(names.map((name) => [name, accent + legacyConversions])),
    "ascii.cpp": legacyConversions,
    "latin.cpp": latin,
  });

  test("every file is checked into the Problems panel", async (context) => {
    const { window, page } = await useWindow(context);
    await window.run("C++ Gotchas: Check Workspace");
    await page.getByText("C++ Gotchas: 144 findings in 72 files").waitFor();
    await page.locator(".markers-panel").getByText("ascii.cpp").first().waitFor();
  });

  test("a rule is fixed through the preview, but not in a file that the editor decodes wrongly", async (context) => {
    const { window, page, onDisk } = await useWindow(context);
    await window.run("C++ Gotchas: Fix a Rule Everywhere");
    await window.pick(legacy);
    await page.getByText("left out 1 file").waitFor();
    await page.locator(".bulk-edit-panel").getByText("ascii.cpp").first().waitFor();
    expect(onDisk("ascii.cpp").toString()).toBe(legacyConversions);
    await page.locator(".bulk-edit-panel").getByRole("button", { name: "Apply" }).click();
    await expect.poll(() => names.filter((name) => onDisk(name).toString() !== accent + converted)).toEqual([]);
    await expect.poll(() => onDisk("ascii.cpp").toString()).toBe(converted);
    expect(onDisk("latin.cpp")).toEqual(latin);
  });
});

describe("in a large workspace", () => {
  // One long function is quick to index and slow to check, so the check lasts until it is cancelled.
  const long = `int Sum(int a, int b)\n{\n${"if(a)a+=b*a;\n".repeat(8000)}return a;\n}\n`;
  const useWindow = sharedWindow(Object.fromEntries(Array.from({ length: 300 }, (_, index) => [`${index}.cpp`, long])));

  test("the check shows its progress and can be cancelled", async (context) => {
    const { window, page } = await useWindow(context);
    await window.run("C++ Gotchas: Check Workspace");
    const toast = window.ourNotifications.filter({ hasText: /\d+ of 300 files/ });
    // The toast is redrawn with each report, so a real click would wait for it to hold still.
    await toast.getByRole("button", { name: "Cancel" }).dispatchEvent("click");
    await page.getByText("C++ Gotchas: cancelled").waitFor();
  });
});

/** Returns the titles in the menu. */
async function acceptFirstFix(window, code, title) {
  await window.lightBulb(code, title);
  const titles = await window.menu.allTextContents();
  expect(titles[0]).toMatch(title);
  await window.page.keyboard.press("Enter");
  return titles;
}

/** Loading a window takes long, so the tests of a group share one, on a folder with these files. */
function sharedWindow(files) {
  let folder, opened;
  afterAll(async () => {
    await (await opened)?.page.close();
    if (folder) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  });

  async function open() {
    writeFiles((folder = mkdtempSync(join(tmpdir(), "cpp-gotchas-"))), files);
    const window = await (await (workbench ??= startWorkbench())).newWindow();
    await window.load({ folder });
    return window;
  }

  return async (context) => {
    for (const tool of ["chromium", "code-server"]) need(context, tool);
    const window = await (opened ??= open());
    const picture = join(root, ".vscode-test", `${context.task.name.replace(/\W+/g, "-")}.png`);
    context.onTestFailed(() => window.page.screenshot({ path: picture }));
    await window.closeEditors();
    return { window, page: window.page, onDisk: (name) => readFileSync(join(folder, name)) };
  };
}
