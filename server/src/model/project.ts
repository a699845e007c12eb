import { fileKindOf, looksLikeCpp, mayBeEitherLanguage, type FileKind } from "../knowledge/file-kinds";
import type { BodyEdit } from "../syntax";
import { hashWord, mayDeclare, sameIncludes, sameMacros, type MacroLookup } from "../syntax/outline";
import { reads } from "../syntax/reads";
import type { Node } from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import type { Host } from "./host";
import { IncludeGraph } from "./include-graph";
import { MacroIndex } from "./macros";
import type { Caches } from "./memo";
import { Model } from "./model";
import { SourceFile, type Surroundings } from "./source-file";
import { WordIndex } from "./word-index";

/** How much text may stay lexed or parsed between two checks. */
const defaultBudget = 9_000_000;
/** The same for each of several threads, which keep to their own folders. */
const threadBudget = 6_000_000;
/** How many answers may stay remembered between two checks. They hold on to function bodies. */
const mostAnswers = 50_000;
/** A check that has missed more edits than this starts afresh. */
const mostBodyEdits = 256;

/**
 * The files of one project, read on demand. The index holds an outline of each; trees are a cache.
 * Until it is complete, a question about the whole project has the answer `undefined`, and rules stay silent.
 */
export class Project {
  includes = new IncludeGraph(this);
  /** Answers that hold until anything in the project changes. See `perProject`. */
  caches: Caches = [];
  /** How many answers the project and its models have been given to remember. */
  answerCount = 0;
  /** Counts the changes. */
  version = 0;
  /** The latest changes, back to the last that was more than an edit inside one function body. */
  private bodyEdits: BodyEdit[] = [];
  private listed: ReadonlySet<string> | undefined;
  private unindexed: string[] = [];
  private readonly versions = new Map<string, SourceFile | undefined>();
  private readonly macros = new MacroIndex();
  private readonly models = new Map<string, Model>();
  /** The models' answers that outlast edits inside function bodies, by path. */
  private lasting = new Map<string, Caches>();
  private words: WordIndex | undefined;
  /** Listed files whose entries in `words` may be out of date. */
  private readonly edited = new Set<string>();
  private loadedLength = 0;

  private readonly surroundings: Surroundings = {
    read: (file) => {
      this.loadedLength += file.length;
      return this.host.read(file.path) ?? "";
    },
    macrosFor: (file) => {
      const visible = this.includes.alwaysVisibleFrom(file);
      return this.macrosAmong((path) => path !== file.path && visible.has(path), file.path);
    },
  };

  constructor(
    readonly host: Host,
    private budget = defaultBudget,
  ) {}

  /** Every C and C++ file of the project, sorted. Empty until `setPaths`. */
  get paths(): Iterable<string> {
    return this.listed ?? [];
  }

  /** Says which files the project has; again whenever one is created or deleted. Indexing must follow. */
  setPaths(paths: readonly string[]): void {
    const sorted = paths.filter((path) => fileKindOf(path) !== "project").sort();
    this.listed = new Set(sorted);
    this.unindexed = sorted.filter((path) => !this.versions.get(path)).reverse();
    this.words = undefined;
    this.optionsChanged();
  }

  get isIndexed(): boolean {
    return this.listed !== undefined && this.unindexed.length === 0;
  }

  /** Indexes files until all are done or `shouldPause` says so. `keepsTokens` is for a run that checks them all. */
  index(shouldPause: () => boolean = () => false, keepsTokens = false): void {
    while (this.unindexed.length > 0) {
      this.outlined(this.unindexed.pop()!, keepsTokens ? this.budget : 0);
      if (this.unindexed.length === 0) this.forgetAnswers();
      if (shouldPause()) return;
    }
  }

  /** Counts as indexed from now on. The first question about the whole project, if one comes, reads the files. */
  indexOnDemand(): void {
    this.unindexed = [];
    this.forgetAnswers();
  }

  /** Tells the project that the host now reads another text, or none, for a file. */
  changed(path: string): void {
    if (!this.versions.has(path)) return this.forgetAnswers();
    const before = this.versions.get(path);
    const text = this.host.read(path);
    if (text !== undefined && before?.kind === this.kindOf(path, text) && this.revise(before, text)) return;
    if (before) {
      this.macros.remove(before);
      this.unload(before);
    }
    const after = this.add(path, text);
    if (this.listed?.has(path)) this.edited.add(path);
    if (!before || !after) {
      this.dropTreesThatSee(path);
      this.includes = new IncludeGraph(this);
      this.dropTreesThatSee(path); // A new file is seen only through the new graph.
    } else if (before.kind !== after.kind || !sameIncludes(before.outline, after.outline)) {
      this.includes.forget(path);
      this.dropTreesThatSee(path);
    } else if (!sameMacros(before.outline, after.outline)) {
      this.dropTreesThatSee(path);
    }
    this.forgetAnswers();
  }

  /** What changed since a version, in order. Undefined unless each change was an edit inside one function body. */
  bodyEditsSince(version: number): readonly BodyEdit[] | undefined {
    const first = this.bodyEdits.length - (this.version - version);
    return first < 0 ? undefined : this.bodyEdits.slice(first);
  }

  /** Tells the project that the host's options, or the files that it can locate, have changed. */
  optionsChanged(): void {
    this.includes = new IncludeGraph(this);
    for (const [path, file] of this.versions) {
      if (file) file.dropTree();
      else this.versions.delete(path);
    }
    this.forgetAnswers();
  }

  /** Tells the project that other threads hold copies of it. */
  shareMemory(): void {
    this.budget = Math.min(this.budget, threadBudget);
  }

  /** Frees what has outgrown its budget. Nodes and findings from before must not be used afterwards. */
  trim(): void {
    const freesTrees = this.loadedLength > this.budget * 1.25;
    if (!freesTrees && this.answerCount <= mostAnswers) return;
    const loaded = [...this.versions.values()].filter((file): file is SourceFile => file?.holdsTokens === true);
    // A run moves from folder to folder, and what it has left behind goes first.
    for (const file of loaded.sort((a, b) => a.lastUse - b.lastUse)) {
      if (freesTrees && this.loadedLength > this.budget * 0.9) this.unload(file);
      else file.releaseBodies("all");
    }
    this.forgetAnswers();
  }

  /** Frees what only this file's own check needed. Its nodes and findings must not be used afterwards. */
  release(path: string): void {
    this.versions.get(path)?.releaseBodies("unremembered");
    const caches = [this.models.get(path)?.caches, this.lasting.get(path)].flatMap((each) => each?.splice(0));
    for (const answers of caches) this.answerCount -= answers?.size ?? 0;
  }

  /** `text` is for a version that the project does not hold yet. */
  kindOf(path: string, text?: string): FileKind {
    if (mayBeEitherLanguage(path)) {
      if (text === undefined) return this.file(path)?.kind ?? "c";
      return looksLikeCpp(text) ? "source" : "c";
    }
    return fileKindOf(path) ?? this.host.kindOf?.(path) ?? "fragment";
  }

  file(path: string): SourceFile | undefined {
    const known = this.versions.get(path);
    return known || this.versions.has(path) ? known : this.add(path, this.host.read(path));
  }

  /** Reads every file, so check `isIndexed` first. */
  files(): SourceFile[] {
    return Array.from(this.paths, (path) => this.outlined(path)).filter((file) => file !== undefined);
  }

  filesAt(paths: Iterable<string>): SourceFile[] {
    const files: SourceFile[] = [];
    for (const path of paths) {
      const file = this.file(path);
      if (file) files.push(file);
    }
    return files;
  }

  /** The files that may spell all of the words, in any branch or macro, sorted. Undefined until indexed. */
  filesMentioning(...words: [string, ...string[]]): SourceFile[] | undefined {
    if (!this.isIndexed) return undefined;
    const hashes = words.map(hashWord);
    reads.push(hashes);
    const rarest = (this.words ??= this.indexWords()).candidatesFor(hashes);
    const paths = this.edited.size === 0 ? rarest : [...new Set([...rarest, ...this.edited])].sort();
    return this.filesAt(paths).filter((file) => hashes.every((hash) => mayDeclare(file.outline, hash)));
  }

  /** The model that sees what the file sees. */
  modelOf(file: SourceFile): Model {
    let model = this.models.get(file.path);
    if (model) return model;
    if (!this.lasting.has(file.path)) this.lasting.set(file.path, []);
    this.models.set(file.path, (model = new Model(this, file, this.lasting.get(file.path)!)));
    return model;
  }

  /** The model of the file that holds a node. Undefined for a node of the built-in library. */
  modelAt(node: Node): Model | undefined {
    const file = this.versions.get(fileOf(node).path);
    return file && this.modelOf(file);
  }

  macrosAmong(isVisible: (path: string) => boolean, path: string): MacroLookup {
    return this.macros.lookupIn(isVisible, this.host.optionsFor(path));
  }

  private add(path: string, text: string | undefined): SourceFile | undefined {
    const file =
      text === undefined ? undefined : new SourceFile(path, this.kindOf(path, text), text, this.surroundings);
    this.versions.set(path, file);
    if (file) {
      this.macros.add(file);
      this.loadedLength += file.length;
    }
    return file;
  }

  /** False if the file has to be read afresh. */
  private revise(before: SourceFile, text: string): boolean {
    if (before.holdsText(text)) return true;
    const revised = before.revise(text);
    if (!revised) return false;
    const edits = [...this.bodyEdits.slice(1 - mostBodyEdits), revised.edit];
    this.versions.set(before.path, revised.file);
    // A file that was unloaded has been lexed again since its outline was made.
    if (revised.file.outline.macros !== before.outline.macros) {
      this.macros.remove(before);
      this.macros.add(revised.file);
    }
    if (this.listed?.has(before.path)) this.edited.add(before.path);
    this.loadedLength += text.length - before.length;
    const { lasting } = this;
    this.forgetAnswers();
    this.bodyEdits = edits;
    // Now and then they go too, and with them the replaced bodies that they hold on to.
    if (this.version % 64 !== 0) this.lasting = lasting;
    return true;
  }

  private indexWords(): WordIndex {
    this.edited.clear();
    return new WordIndex(this.files());
  }

  private dropTreesThatSee(path: string): void {
    for (const file of [...this.versions.values()]) {
      if (file?.holdsTree && this.includes.alwaysVisibleFrom(file).has(path)) file.dropTree();
    }
  }

  /** The file, with only its outline if memory is short. */
  private outlined(path: string, budget = this.budget): SourceFile | undefined {
    const file = this.file(path);
    if (file && !file.holdsTree && this.loadedLength > budget) this.unload(file);
    return file;
  }

  private unload(file: SourceFile): void {
    if (file.holdsTokens) this.loadedLength -= file.length;
    file.unload();
  }

  private forgetAnswers(): void {
    this.models.clear();
    this.lasting = new Map();
    this.caches = [];
    this.answerCount = 0;
    this.bodyEdits = [];
    this.version++;
  }
}
