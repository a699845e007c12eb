import { fileKindOf, type FileKind } from "../knowledge/file-kinds";
import { hashWord, mayMention, type MacroLookup, type Outline } from "../syntax/outline";
import type { Node } from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import type { Host } from "./host";
import { IncludeGraph } from "./include-graph";
import { MacroIndex } from "./macros";
import { Model } from "./model";
import { append } from "./multimap";
import { SourceFile, type Surroundings } from "./source-file";

/** How much text may stay lexed or parsed between two checks. */
const defaultBudget = 12_000_000;

/**
 * The files of one project, read on demand. The index holds an outline of each; trees are a cache.
 * Until it is complete, a question about the whole project has the answer `undefined`, and rules stay silent.
 */
export class Project {
  includes = new IncludeGraph(this);
  /** Answers that hold until anything in the project changes. See `perProject`. */
  caches = new Map<unknown, Map<unknown, unknown>>();
  private listed: ReadonlySet<string> | undefined;
  private unindexed: string[] = [];
  private readonly versions = new Map<string, SourceFile | undefined>();
  private readonly macros = new MacroIndex();
  private readonly models = new Map<string, Model>();
  private pathsByWord: Map<number, string[]> | undefined;
  /** Files whose entries in `pathsByWord` may be out of date. */
  private readonly edited = new Set<string>();
  private loadedLength = 0;

  private readonly surroundings: Surroundings = {
    read: (file) => {
      this.loadedLength += file.length;
      return this.host.read(file.path) ?? "";
    },
    macrosFor: (file) => {
      const visible = this.alwaysVisibleFrom(file);
      return this.macrosAmong((path) => path !== file.path && visible.has(path), file.path);
    },
  };

  constructor(
    readonly host: Host,
    private readonly budget = defaultBudget,
  ) {}

  /** Every C and C++ file of the project, sorted. Empty until `setPaths`. */
  get paths(): Iterable<string> {
    return this.listed ?? [];
  }

  /** Says which files the project has; again whenever one is created or deleted. Indexing must follow. */
  setPaths(paths: readonly string[]): void {
    const sorted = paths.filter((path) => this.kindOf(path) !== "project").sort();
    this.listed = new Set(sorted);
    this.unindexed = sorted.filter((path) => !this.versions.get(path)).reverse();
    for (const [path, file] of this.versions) if (!file) this.versions.delete(path);
    this.pathsByWord = undefined;
    this.optionsChanged();
  }

  get isIndexed(): boolean {
    return this.listed !== undefined && this.unindexed.length === 0;
  }

  /** Indexes files until all are done or `shouldPause` says so. */
  index(shouldPause: () => boolean = () => false): void {
    while (this.unindexed.length > 0) {
      const file = this.file(this.unindexed.pop()!);
      if (file && !file.holdsTree && this.loadedLength > this.budget) this.unload(file);
      if (this.unindexed.length === 0) this.forgetAnswers();
      if (shouldPause()) return;
    }
  }

  /** Tells the project that the host now reads another text, or none, for a file. */
  changed(path: string): void {
    if (!this.versions.has(path)) return this.forgetAnswers();
    const before = this.versions.get(path);
    this.versions.delete(path);
    if (before) {
      this.macros.remove(before);
      this.unload(before);
    }
    const after = this.file(path);
    this.edited.add(path);
    if (!before || !after || !sameIncludes(before.outline, after.outline)) this.dropTreesThatSee(path, true);
    else if (!sameMacros(before.outline, after.outline)) this.dropTreesThatSee(path, false);
    this.forgetAnswers();
  }

  /** Tells the project that the host's options, or the files that it can locate, have changed. */
  optionsChanged(): void {
    this.includes = new IncludeGraph(this);
    for (const file of this.versions.values()) file?.dropTree();
    this.forgetAnswers();
  }

  /** Frees trees if they have outgrown the budget. Nodes and findings from before must not be used afterwards. */
  trim(): void {
    if (this.loadedLength <= this.budget * 1.5) return;
    for (const file of this.versions.values()) if (file) this.unload(file);
    this.forgetAnswers();
  }

  kindOf(path: string): FileKind {
    return fileKindOf(path) ?? this.host.kindOf?.(path) ?? "fragment";
  }

  file(path: string): SourceFile | undefined {
    const known = this.versions.get(path);
    if (known || this.versions.has(path)) return known;
    const text = this.host.read(path);
    const file = text === undefined ? undefined : new SourceFile(path, this.kindOf(path), text, this.surroundings);
    this.versions.set(path, file);
    if (file) {
      this.macros.add(file);
      this.loadedLength += file.length;
    }
    return file;
  }

  /** Reads every file, so check `isIndexed` first. */
  files(): SourceFile[] {
    return this.filesAt(this.paths);
  }

  filesAt(paths: Iterable<string>): SourceFile[] {
    return Array.from(paths, (path) => this.file(path)).filter((file) => file !== undefined);
  }

  /** The files that may spell all of the words, in any branch or macro, sorted. Undefined until indexed. */
  filesMentioning(...words: [string, ...string[]]): SourceFile[] | undefined {
    if (!this.isIndexed) return undefined;
    const index = (this.pathsByWord ??= this.invertWords());
    const hashes = words.map(hashWord);
    const rarest = hashes.map((hash) => index.get(hash) ?? []).reduce((a, b) => (b.length < a.length ? b : a));
    const edited = [...this.edited].filter((path) => this.listed?.has(path));
    const paths = edited.length === 0 ? rarest : [...new Set([...rarest, ...edited])].sort();
    return this.filesAt(paths).filter((file) => hashes.every((hash) => mayMention(file.outline, hash)));
  }

  /** The model that sees what the file sees. */
  modelOf(file: SourceFile): Model {
    let model = this.models.get(file.path);
    if (!model) this.models.set(file.path, (model = new Model(this, file)));
    return model;
  }

  /** The model of the file that holds a node. Undefined for a node of the built-in library. */
  modelAt(node: Node): Model | undefined {
    const file = this.versions.get(fileOf(node).path);
    return file && this.modelOf(file);
  }

  /** What a file sees whoever includes it. Many headers lean on the precompiled one without naming it. */
  alwaysVisibleFrom(file: SourceFile): ReadonlySet<string> {
    const isIncluded = file.kind === "header" || file.kind === "fragment";
    const precompiled = isIncluded ? this.includes.precompiledHeaderOf(file.path) : undefined;
    const implied = [...this.host.optionsFor(file.path).forcedIncludes, ...(precompiled ? [precompiled] : [])];
    if (implied.length === 0) return this.includes.closureOf(file.path);
    return new Set([file.path, ...implied].flatMap((path) => [...this.includes.closureOf(path)]));
  }

  macrosAmong(isVisible: (path: string) => boolean, path: string): MacroLookup {
    return this.macros.lookupIn(isVisible, this.host.optionsFor(path));
  }

  private invertWords(): Map<number, string[]> {
    const index = new Map<number, string[]>();
    for (const file of this.files()) for (const word of file.outline.words) append(index, word, file.path);
    this.edited.clear();
    return index;
  }

  private dropTreesThatSee(path: string, includesChanged: boolean): void {
    const drop = (): void => {
      for (const file of [...this.versions.values()]) {
        if (file?.holdsTree && this.alwaysVisibleFrom(file).has(path)) file.dropTree();
      }
    };
    drop();
    if (!includesChanged) return;
    this.includes = new IncludeGraph(this);
    drop(); // A new file is seen only through the new graph.
  }

  private unload(file: SourceFile): void {
    if (file.holdsTokens) this.loadedLength -= file.length;
    file.unload();
  }

  private forgetAnswers(): void {
    this.models.clear();
    this.caches = new Map();
  }
}

function sameIncludes(before: Outline, after: Outline): boolean {
  const key = (outline: Outline): string => outline.includes.map((it) => `${it.isAngled} ${it.name}`).join("\n");
  return key(before) === key(after);
}

function sameMacros(before: Outline, after: Outline): boolean {
  const key = (outline: Outline): string =>
    JSON.stringify(outline.macros.map((it) => [it.name, it.parameters, it.replacement, it.isConditional]));
  return key(before) === key(after);
}
