// VS Code in a browser, driven as a user would. The tests and the screenshots share it.
import { randomBytes } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { serveEditor } from "../../scripts/lib/code-server.mjs";
import { root } from "../../scripts/lib/npm.mjs";
import { findChromium } from "../../scripts/lib/on-path.mjs";
import { writeVsix } from "../../scripts/lib/vsix.mjs";

const patienceMs = 180_000;

const calmSettings = {
  "chat.commandCenter.enabled": false,
  "editor.cursorBlinking": "solid",
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "files.autoSave": "off",
  "files.hotExit": "off",
  "git.enabled": false,
  "security.workspace.trust.banner": "never",
  "security.workspace.trust.startupPrompt": "never",
  "workbench.reduceMotion": "on",
  "workbench.startupEditor": "none",
  "workbench.welcomePage.walkthroughs.openOnInstall": false,
};

/** Starts code-server and Chromium. Folders open in Restricted Mode, unless `flags` say otherwise. */
export async function startWorkbench({ installsVsix = true, settings = {}, flags = [], view = {} } = {}) {
  const home = mkdtempSync(join(tmpdir(), "cpp-gotchas-"));
  let editor, browser;
  async function stop() {
    await browser?.close();
    await editor?.stop();
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  }
  try {
    mkdirSync(join(home, "data/User"), { recursive: true });
    writeFileSync(join(home, "data/User/settings.json"), JSON.stringify({ ...calmSettings, ...settings }));
    const vsix = installsVsix ? join(home, "extension.vsix") : undefined;
    if (vsix) await writeVsix(vsix);
    const password = randomBytes(12).toString("hex");
    editor = await serveEditor({ home, vsix, password, flags });
    const offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];
    browser = await chromium.launch({ executablePath: findChromium(), args: [...offline, "--disable-gpu"] });
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...view });
    context.setDefaultTimeout(patienceMs);
    await context.request.post(`${editor.address}/login`, { form: { password }, maxRedirects: 0 });
    return {
      address: editor.address,
      newWindow: async () => new Window(await context.newPage(), editor.address),
      stop,
    };
  } catch (error) {
    await stop();
    throw error;
  }
}

class Window {
  constructor(page, address) {
    this.page = page;
    this.address = address;
    this.editor = page.locator(".editor-group-container .monaco-editor[data-uri]").first();
    this.hoverBox = page.locator(".monaco-hover:visible");
    this.menu = page.locator(".action-widget .monaco-list-row.action");
    this.picker = page.locator(".quick-input-widget");
    this.ourNotifications = page.locator('.notifications-list-container [aria-label*="gotchas" i].monaco-list-row');
    this.article = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  }

  async load(query) {
    await this.page.goto(`${this.address}/?${new URLSearchParams(query)}`);
    await this.page.locator(".monaco-workbench .statusbar").waitFor();
  }

  /** Loads the extension from the checkout, with no VSIX, and runs the tests in a bundle if one is given. */
  loadCheckout(query, suite = undefined) {
    const remote = (path) => `vscode-remote://${new URL(this.address).host}${path}`;
    const payload = [["extensionDevelopmentPath", remote(root)]];
    if (suite) payload.push(["extensionTestsPath", remote(suite)]);
    return this.load({ ...query, payload: JSON.stringify(payload) });
  }

  async openFile(name) {
    await this.page.locator(".explorer-folders-view").getByText(name, { exact: true }).click();
    await this.page.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`).first().waitFor();
  }

  /** Discards what is unsaved. */
  async closeEditors() {
    const tabs = this.page.locator(".tabs-container .tab");
    for (let count; (count = await tabs.count()) > 0;) {
      await this.retry(async (timeout) => {
        await this.run("View: Revert and Close Editor");
        await tabs.nth(count - 1).waitFor({ state: "detached", timeout });
      });
    }
  }

  /** The visible text of the first editor. */
  text() {
    return this.editor.locator(".view-line").evaluateAll((lines) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) => line.textContent.replaceAll("\u00a0", " "))
        .join("\n"),
    );
  }

  /** Moves the mouse onto the start of some code. */
  async pointAt(code) {
    const point = await this.editor.locator(".view-lines").evaluate((lines, wanted) => {
      const { document, NodeFilter } = globalThis;
      for (const line of [...lines.children].sort((a, b) => a.offsetTop - b.offsetTop)) {
        let offset = line.textContent.replaceAll("\u00a0", " ").indexOf(wanted);
        const walker = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        for (let node; offset >= 0 && (node = walker.nextNode()); offset -= node.length) {
          if (offset >= node.length) continue;
          const range = document.createRange();
          range.setStart(node, offset);
          range.setEnd(node, offset + 1);
          const { right, top, height } = range.getBoundingClientRect();
          return { x: right - 1, y: top + height / 2 };
        }
      }
      throw new Error(`The editor does not show '${wanted}'.`);
    }, code);
    await this.page.mouse.move(point.x - 2, point.y);
    await this.page.mouse.move(point.x, point.y);
  }

  /** Hovers until the hover holds the text, and then clicks the link in it if one is given. */
  hover(code, text, link = undefined) {
    return this.retry(async (timeout) => {
      await this.page.mouse.move(0, 0);
      await this.pointAt(code);
      await this.hoverBox.filter({ hasText: text }).waitFor({ timeout });
      // On its way to the link the mouse would cross other code, and so close the hover.
      if (link) await this.hoverBox.locator(link).dispatchEvent("click", undefined, { timeout });
    });
  }

  /** Opens the light bulb until it has the entry. */
  lightBulb(code, entry) {
    return this.retry(async (timeout) => {
      await this.page.keyboard.press("Escape");
      await this.pointAt(code);
      await this.page.mouse.down();
      await this.page.mouse.up();
      await this.page.keyboard.press("ControlOrMeta+.");
      await this.menu.filter({ hasText: entry }).first().waitFor({ timeout });
    });
  }

  /** Runs a command from the palette, where an extension's commands appear only once it has been loaded. */
  async run(title) {
    await this.retry(async (timeout) => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("F1");
      await this.picker.locator("input").first().fill(`>${title}`, { timeout });
      // Until the list has been filtered, its rows may turn into other commands under the mouse.
      await this.picker.locator(".monaco-list-row .highlight").first().waitFor({ timeout });
      await this.pick(title, timeout);
    });
  }

  async pick(text, timeout = patienceMs) {
    const row = this.picker.locator(".monaco-list-row").filter({ hasText: text }).first();
    await row.waitFor({ timeout });
    // A click that times out may still land, and a retry would then run the command twice.
    await row.click({ timeout: Math.max(timeout, 30_000) });
  }

  async searchArticles(words, section) {
    await this.run("C++ Gotchas: Search Articles");
    await this.page.getByPlaceholder("Search the articles").fill(words);
    await this.pick(section);
  }

  openWalkthrough(title) {
    return this.retry(async (timeout) => {
      await this.run("Welcome: Open Walkthrough");
      await this.pick(title, timeout);
    });
  }

  /** Whether an article's heading stands at the top of its panel, below the bar. */
  isScrolledTo(anchor) {
    return this.article.locator(`[id="${anchor}"]`).evaluate((heading) => {
      const gap = heading.getBoundingClientRect().top - globalThis.document.querySelector("nav").offsetHeight;
      return gap >= 0 && gap < 40;
    });
  }

  /** A gesture is lost if it comes while the editor is busy redrawing, so it is made again until it works. */
  async retry(gesture) {
    const deadline = Date.now() + patienceMs;
    for (let timeout = 2000; ; timeout *= 1.5) {
      try {
        return await gesture(timeout);
      } catch (error) {
        if (Date.now() > deadline || this.page.isClosed()) throw error;
      }
    }
  }
}
