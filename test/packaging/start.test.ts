import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, cpSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/lib/npm.mjs";
import { onPath } from "../../scripts/lib/on-path.mjs";
import { temporaryFolder } from "../support/folders";
import { need } from "../support/tools";

/** Runs the script in a copy of the project, since it builds, and other tests are running dist/. */
function start(context, args, path) {
  const copy = temporaryFolder(context);
  cpSync(root, copy, {
    recursive: true,
    filter: (source) => !/^(node_modules|test|\.git)$/.test(source.slice(root.length)),
  });
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  const child = spawn(process.execPath, [join(copy, "scripts/start.mjs"), ...args], {
    env: { ...process.env, PATH: path },
  });
  const running = { copy, child, output: "", exited: once(child, "close").then(([code]) => code) };
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (data) => (running.output += data));
  context.onTestFinished(() => child.kill() && running.exited);
  return running;
}

describe.skipIf(process.platform === "win32")("npm start", () => {
  test("opens the examples in desktop VS Code if it is on the path", async (context) => {
    const bin = temporaryFolder(context, { code: '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.arguments"\n' });
    chmodSync(join(bin, "code"), 0o755);
    const { copy, exited } = start(context, [], bin + delimiter + process.env.PATH);
    expect(await exited).toBe(0);
    expect(readFileSync(join(bin, "code.arguments"), "utf8")).toBe(
      `--new-window\n--extensionDevelopmentPath=${copy}\n${copy}/examples\n`,
    );
  });

  test("otherwise serves the editor on loopback, behind the password that it prints", async (context) => {
    need(context, "code-server");
    const folder = temporaryFolder(context);
    const withoutCode = process.env.PATH.split(delimiter).filter((each) => join(each, "code") !== onPath("code"));
    const running = start(context, [folder], withoutCode.join(delimiter));
    await expect.poll(() => running.output, { timeout: 240_000 }).toContain("Ctrl+C");
    const [, address, query, password] = /(http:\/\/127\.0\.0\.1:\d+)(\S+)\nPassword +(\S+)/.exec(running.output);
    expect(query).toBe(`/?folder=${folder}`);

    const request = (path, options) => fetch(address + path, { redirect: "manual", ...options });
    expect((await request(query)).headers.get("location")).toContain("login");
    const login = await request("/login", { method: "POST", body: new URLSearchParams({ password }) });
    const cookie = login.headers.get("set-cookie").split(";")[0];
    expect((await request(query, { headers: { cookie } })).status).toBe(200);

    running.child.kill("SIGINT");
    expect(await running.exited).toBe(0);
    await expect
      .poll(() =>
        request("/").then(
          () => "up",
          () => "down",
        ),
      )
      .toBe("down");
  });

  test("names a folder that does not exist", async (context) => {
    const running = start(context, ["no-such-folder"], process.env.PATH);
    expect(await running.exited).toBe(2);
    expect(running.output).toContain("no-such-folder: it is not a folder");
  });
});
