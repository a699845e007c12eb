// Renders media/icon.svg, since VS Code takes an extension's icon only as a PNG.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { root } from "./lib/npm.mjs";
import { findChromium } from "./lib/on-path.mjs";

const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-background-networking"] });
const page = await browser.newPage();
await page.setContent(readFileSync(join(root, "media/icon.svg"), "utf8"));
await page.locator("svg").screenshot({ path: join(root, "media/icon.png"), omitBackground: true });
await browser.close();
