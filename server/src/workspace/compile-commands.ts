import { parseJsonValue, type Problem } from "../engine/json-document";
import { fileKindOf } from "../knowledge/file-kinds";
import { folderOf, resolvePath, stemOf } from "../text/paths";
import { olderStandard, readCompilerFlags, splitCommand, type CompilerFlags } from "./compiler-flags";
import type { Locator } from "./locator";
import { childOf, parentOf } from "./os-paths";
import { maximumDataBytes, readFile } from "./read-file";

export const compileCommandsName = "compile_commands.json";

interface Entry {
  directory: string;
  file: string;
  command?: string;
  arguments?: string[];
}

/** The project's compilation database, if it has one. No command in it is ever run. */
export class CompileCommands {
  readonly problems: Problem[] = [];
  /** By path, by path without extension, and by each folder above; all in lower case. */
  private readonly entries = new Map<string, Entry>();
  private readonly flags = new Map<Entry, CompilerFlags>();
  private readonly borrowed = new Map<Entry, CompilerFlags>();
  private oldest: CompilerFlags["standard"];

  constructor(root: string, locator: Locator) {
    const path = findDatabase(root, locator);
    if (!path) return;
    const standardOptions = new Set<string>();
    for (const entry of this.read(path)) {
      const directory = resolvePath(folderOf(path), entry.directory);
      const file = resolvePath(directory, entry.file).toLowerCase();
      const keys = [file];
      if (fileKindOf(file) !== "c") {
        keys.push(stemKey(file), ...foldersAbove(file));
        const command = entry.arguments?.join(" ") ?? entry.command!;
        for (const option of command.match(/(?<=[-/]std[=:])\S+/g)?.slice(-1) ?? []) standardOptions.add(option);
      }
      const resolved = { ...entry, directory };
      for (const key of keys) if (!this.entries.has(key)) this.entries.set(key, resolved);
    }
    for (const name of standardOptions) {
      this.oldest = olderStandard(this.oldest, readCompilerFlags(root, [`-std=${name}`]).standard);
    }
  }

  /** A file without a command borrows the nearest one, with the oldest standard, since any file may include it. */
  flagsFor(path: string): CompilerFlags | undefined {
    if (this.entries.size === 0) return undefined;
    const file = path.toLowerCase();
    const own = this.entries.get(file);
    if (own) return this.flagsOf(own);
    const near = [stemKey(file), ...foldersAbove(file)].map((key) => this.entries.get(key)).find(Boolean);
    if (!near) return undefined;
    if (!this.borrowed.has(near)) this.borrowed.set(near, { ...this.flagsOf(near), standard: this.oldest });
    return this.borrowed.get(near);
  }

  private flagsOf(entry: Entry): CompilerFlags {
    if (!this.flags.has(entry)) {
      this.flags.set(entry, readCompilerFlags(entry.directory, entry.arguments ?? splitCommand(entry.command!)));
    }
    return this.flags.get(entry)!;
  }

  private read(path: string): Entry[] {
    const giveUp = (problem: Problem): Entry[] => (this.problems.push(problem), []);
    const content = readFile(path, undefined, maximumDataBytes);
    if ("reason" in content) return giveUp({ path, message: `Cannot read this file: ${content.reason}.` });
    const { value, problem } = parseJsonValue(path, content.text);
    if (problem) return giveUp(problem);
    if (Array.isArray(value) && value.every(isEntry)) return value;
    return giveUp({
      path,
      message: "Expected a list of entries with 'directory', 'file' and 'command' or 'arguments'.",
    });
  }
}

/** In the root, or in a build folder as CMake, Meson and their editors name it. */
function findDatabase(root: string, locator: Locator): string | undefined {
  const within = (folder: string): string[] => locator.foldersIn(folder).map((name) => childOf(folder, name));
  const builds = locator
    .foldersIn(root)
    .filter((name) => /^(_?build|out$|cmake-build)/i.test(name))
    .map((name) => childOf(root, name));
  return [root, ...builds, ...builds.flatMap(within), ...within(childOf(root, "out/build"))]
    .map((folder) => locator.file(childOf(folder, compileCommandsName)))
    .find(Boolean);
}

function isEntry(value: Partial<Entry> | null): value is Entry {
  const words = value?.arguments ?? [value?.command];
  return Array.isArray(words) && [value?.directory, value?.file, ...words].every((it) => typeof it === "string");
}

function stemKey(file: string): string {
  return `${folderOf(file)}/${stemOf(file)}.*`;
}

function foldersAbove(file: string): string[] {
  const folders = [];
  for (let folder = parentOf(file); folder !== undefined; folder = parentOf(folder)) folders.push(`${folder}/`);
  return folders;
}
