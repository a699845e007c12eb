import { execFile } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folders";
import { need } from "../support/tools";
import { cli } from "./processes";
import { shelfHeader, shelfSource } from "./samples";

test.skipIf(process.platform === "win32")("the manual's Neovim set-up shows, explains and fixes", async (context) => {
  const nvim = need(context, "nvim");
  const manual = readFileSync(new URL("../../docs/other-editors.md", import.meta.url), "utf8");
  const home = temporaryFolder(context, { "init.lua": /```lua\n(.*?)```/s.exec(manual)[1] });
  symlinkSync(cli, join(home, "cpp-gotchas"));
  const cwd = temporaryFolder(context, { "a.cpp": shelfSource, "include/shelf.h": shelfHeader() });
  const ownFolders = ["CONFIG", "DATA", "CACHE", "STATE"].map((name) => [`XDG_${name}_HOME`, home]);
  const env = { ...process.env, ...Object.fromEntries(ownFolders), PATH: home + delimiter + process.env.PATH };
  const script = fileURLToPath(new URL("neovim.lua", import.meta.url));
  await promisify(execFile)(nvim, ["--headless", "-u", join(home, "init.lua"), "-S", script], { cwd, env });

  expect(JSON.parse(readFileSync(join(cwd, "result.json"), "utf8"))).toEqual({
    diagnostic: { line: 5, code: "insert-does-not-update" },
    hover: expect.arrayContaining([expect.stringContaining("Why it bites")]),
  });
  expect(readFileSync(join(cwd, "a.cpp"), "utf8")).toContain("items.lower_bound(1)");
});
