import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { listFiles, PackageManager } from "@vscode/vsce";
import { expect, test } from "vitest";
import manifest from "../../package.json";
import { root } from "../../scripts/lib/npm.mjs";
import { writeVsix } from "../../scripts/lib/vsix.mjs";
import { settingsSchema } from "../../server/src/engine/settings-schema";
import { topics } from "../../server/src/rules";
import { repeatedInsert } from "../lsp/samples";
import { temporaryFolder } from "../support/folders";
import { need } from "../support/tools";

const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => name !== "npm_config_local_prefix"));
const run = (cwd, command, ...args) =>
  promisify(execFile)(command, args, { cwd, env, shell: process.platform === "win32" && command !== "git" });
const quietly = ["--no-audit", "--no-fund", "--prefer-offline"];

test("the VSIX is under 3 MB, and holds what the manifest names and no source", async (context) => {
  const vsix = join(temporaryFolder(context), "extension.vsix");
  await writeVsix(vsix);
  expect(statSync(vsix).size).toBeLessThan(3_000_000);

  const files = await listFiles({ cwd: root, packageManager: PackageManager.None });
  const named = JSON.stringify({ ...manifest, scripts: {} }).match(/\b(dist|media|schemas|snippets)\/[\w.-]+/g);
  const articles = topics.map(({ id }) => `docs/articles/${id}.md`);
  expect(files).toEqual(expect.arrayContaining([...named, ...articles, "LICENSE", "dist/THIRD-PARTY-NOTICES.txt"]));
  expect(files.filter((file) => /\.(ts|node|map|cache)$|^(test|scripts|node_modules)\//.test(file))).toEqual([]);
});

test("the notices have the licence of the parser and of the protocol libraries", () => {
  const notices = readFileSync(join(root, "dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const name of ["tree-sitter-cpp", "web-tree-sitter", "vscode-languageclient", "vscode-languageserver"]) {
    expect(notices).toMatch(new RegExp(`^${name} [\\d.]+ \\(MIT\\)\\n[^]{0,300}Permission is hereby granted`, "m"));
  }
});

test("the editor offers every setting, with the schema's choices", () => {
  for (const [key, schema] of Object.entries(settingsSchema.properties).filter(([key]) => key !== "$schema")) {
    const offered = manifest.contributes.configuration.properties[`cppGotchas.${key}`];
    expect(offered, key).toMatchObject({ scope: "resource", default: schema.default ?? null });
    expect([offered.type].flat()).toContain(schema.type);
    expect(offered.enum?.filter(Boolean)).toEqual(schema.enum);
  }
});

test("the CLI runs when installed from npm pack", async (context) => {
  const checkout = await copyOfCheckout(context);
  symlinkSync(join(root, "node_modules"), join(checkout, "node_modules"), "junction");
  await run(checkout, "npm", "pack");
  await expectWorkingInstall(context, join(checkout, `${manifest.name}-${manifest.version}.tgz`));
});

test.for(["local", "global"])(
  "the CLI runs after a %s install from a git URL",
  { timeout: 900_000 },
  async (scope, context) => {
    const checkout = await copyOfCheckout(context);
    await run(checkout, "git", "init");
    await run(checkout, "git", "add", ".");
    await run(checkout, "git", "-c", "user.name=test", "-c", "user.email=", "commit", "--no-gpg-sign", "-m", "Test");
    await expectWorkingInstall(context, `git+${pathToFileURL(checkout)}`, scope);
  },
);

/** What a clone would hold. Packing builds, which in the real checkout would pull dist/ from under other tests. */
async function copyOfCheckout(context) {
  need(context, "git");
  const copy = temporaryFolder(context);
  const { stdout } = await run(root, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  const names = stdout.split("\0").filter((name) => name && existsSync(join(root, name)));
  for (const name of names) cpSync(join(root, name), join(copy, name));
  return copy;
}

async function expectWorkingInstall(context, source, scope = "local") {
  const user = temporaryFolder(context, { "package.json": "{}", "a.cpp": repeatedInsert });
  const where = scope === "global" ? ["--global", "--prefix", join(user, "global")] : [];
  await run(user, "npm", "install", source, ...where, ...quietly);
  const packages = (await run(user, "npm", "root", ...where)).stdout.trim();
  expect(readdirSync(packages).filter((name) => !name.startsWith("."))).toEqual([manifest.name]);
  const globalBin = process.platform === "win32" ? "global" : "global/bin";
  const command = join(user, scope === "global" ? globalBin : "node_modules/.bin", manifest.name);
  const checked = await run(user, command, "check", "a.cpp", "--format=json").catch((failure) => failure);
  expect(JSON.parse(checked.stdout).findings).toMatchObject([{ file: "a.cpp", rule: "insert-does-not-update" }]);
  expect((await run(user, command, "explain", "insert-does-not-update")).stdout).toContain("lower_bound");
}
