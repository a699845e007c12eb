import { isSystemHeader, precompiledHeaderNames } from "../knowledge/system-headers";
import type { Include } from "../syntax/outline";
import { fileNameOf, folderOf, isInside, resolvePath, stemOf } from "../text/paths";
import { append } from "./multimap";
import type { Project } from "./project";
import type { SourceFile } from "./source-file";

export interface ResolvedInclude {
  include: Include;
  /** Undefined for a header outside the project, or one that cannot be found. */
  path: string | undefined;
}

/** Who includes whom. It holds paths, so it outlives every edit that leaves the `#include` lines alone. */
export class IncludeGraph {
  /** See `perIncludeGraph`. */
  readonly answers = new Map<unknown, unknown>();
  private readonly targets = new Map<string, (string | undefined)[]>();
  private readonly closures = new Map<string, ReadonlySet<string>>();
  private readonly views = new Map<string, ReadonlySet<string>>();
  private pathsByName: Map<string, string[]> | undefined;
  private includers: Map<string, string[]> | undefined;

  constructor(private readonly project: Project) {}

  /** For when a file's `#include` lines have changed. */
  forget(path: string): void {
    this.targets.delete(path);
    for (const [start, closure] of this.closures) if (closure.has(path)) this.closures.delete(start);
    this.includers = undefined;
    this.views.clear();
    this.answers.clear();
  }

  includesOf(file: SourceFile): ResolvedInclude[] {
    const targets = this.targetsOf(file);
    return file.outline.includes.map((include, index) => ({ include, path: targets[index] }));
  }

  /** The file itself and all that it includes, directly or not, in the order that a compiler meets them. */
  closureOf(path: string): ReadonlySet<string> {
    const known = this.closures.get(path);
    if (known) return known;
    const closure = new Set<string>();
    const pending = [path];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const file = closure.has(next) ? undefined : this.project.file(next);
      if (!file) continue;
      closure.add(next);
      for (const target of this.targetsOf(file).toReversed()) if (target) pending.push(target);
    }
    this.closures.set(path, closure);
    return closure;
  }

  /** What a file sees whoever includes it. Many headers lean on the precompiled one without naming it. */
  alwaysVisibleFrom(file: SourceFile): ReadonlySet<string> {
    const precompiled = isIncluded(file) ? this.precompiledHeaderOf(file.path) : undefined;
    const implied = [...this.project.host.optionsFor(file.path).forcedIncludes, ...(precompiled ? [precompiled] : [])];
    if (implied.length === 0) return this.closureOf(file.path);
    const visible = new Set(this.closureOf(file.path));
    for (const header of implied) for (const path of this.closureOf(header)) visible.add(path);
    return visible;
  }

  /** The file and what it includes. A header also sees what its own source file includes before it. */
  visibleFrom(file: SourceFile): ReadonlySet<string> {
    let visible = this.views.get(file.path);
    if (visible) return visible;
    visible = this.findVisibleFrom(file);
    // Until then, a header's includers are unknown.
    if (this.project.isIndexed) this.views.set(file.path, visible);
    return visible;
  }

  /** The files that include this one themselves, sorted. Undefined until the project is indexed. */
  includersOf(path: string): readonly string[] | undefined {
    if (!this.project.isIndexed) return undefined;
    if (!this.includers) {
      this.includers = new Map();
      for (const file of this.project.files()) {
        for (const target of new Set(this.targetsOf(file))) if (target) append(this.includers, target, file.path);
      }
    }
    return this.includers.get(path) ?? [];
  }

  /** The file itself and all that include it, directly or not. Undefined until the project is indexed. */
  dependantsOf(path: string): ReadonlySet<string> | undefined {
    if (!this.project.isIndexed) return undefined;
    const dependants = new Set([path]);
    for (const dependant of dependants) for (const includer of this.includersOf(dependant)!) dependants.add(includer);
    return dependants;
  }

  /** The precompiled header that a file is compiled after, by its build settings or else by its usual name. */
  precompiledHeaderOf(path: string): string | undefined {
    const { host } = this.project;
    const configured = host.optionsFor(path).precompiledHeader;
    if (configured) return this.resolve(path, configured, false);
    for (const name of precompiledHeaderNames) {
      const found = host.locate(`${folderOf(path)}/${name}`);
      if (found) return found;
    }
    return undefined;
  }

  /** The source file of the same name that includes a header. */
  companionOf(header: string): string | undefined {
    const stem = `${folderOf(header)}/${stemOf(header)}`;
    for (const extension of ["cpp", "cc", "cxx", "c"]) {
      const source = this.project.host.locate(`${stem}.${extension}`);
      if (source && this.closureOf(source).has(header)) return source;
    }
    return this.includersOf(header)?.find((includer) => stemOf(includer) === stemOf(header));
  }

  /** The file that an `#include` of the name would find from another file. */
  resolve(from: string, name: string, isAngled: boolean): string | undefined {
    const { host } = this.project;
    const inFolder = (folder: string): string | undefined => {
      const found = host.locate(resolvePath(folder, name));
      return found === from ? undefined : found;
    };
    const beside = isAngled ? undefined : inFolder(folderOf(from));
    if (beside) return beside;
    for (const folder of host.optionsFor(from).includePaths) {
      const found = inFolder(folder);
      if (found) return found;
    }
    if (isSystemHeader(name)) return undefined;
    for (let folder = folderOf(from); isInside(host.root, `${folder}/`); folder = folderOf(folder)) {
      const found = inFolder(folder);
      if (found) return found;
      if (!folder.includes("/")) break;
    }
    return this.bySuffix(from, name);
  }

  private findVisibleFrom(file: SourceFile): ReadonlySet<string> {
    const own = this.alwaysVisibleFrom(file);
    if (!isIncluded(file)) return own;
    const includer = file.kind === "header" ? this.companionOf(file.path) : this.includersOf(file.path)?.[0];
    if (!includer) return own;
    const met = [...this.closureOf(includer)];
    return new Set([...own, ...met.slice(file.kind === "header" ? 1 : 0, met.indexOf(file.path))]);
  }

  private targetsOf(file: SourceFile): (string | undefined)[] {
    let targets = this.targets.get(file.path);
    if (!targets) {
      targets = file.outline.includes.map(({ name, isAngled }) => name && this.resolve(file.path, name, isAngled));
      this.targets.set(file.path, targets);
    }
    return targets;
  }

  /** Of the files whose path ends in the name, the one that lies strictly closest. */
  private bySuffix(from: string, name: string): string | undefined {
    if (!this.pathsByName) {
      this.pathsByName = new Map();
      for (const path of this.project.paths) append(this.pathsByName, fileNameOf(path).toLowerCase(), path);
    }
    const suffix = resolvePath("", name).toLowerCase();
    const ranked = (this.pathsByName.get(fileNameOf(suffix)) ?? [])
      .filter((path) => path !== from && path.toLowerCase().endsWith(suffix))
      .map((path) => ({ path, shared: sharedFolders(from, path) }))
      .sort((a, b) => b.shared - a.shared);
    return ranked[0]?.shared === ranked[1]?.shared ? undefined : ranked[0]?.path;
  }
}

function isIncluded({ kind }: SourceFile): boolean {
  return kind === "header" || kind === "fragment";
}

function sharedFolders(first: string, second: string): number {
  let count = 0;
  for (let index = 0; index < first.length && first[index] === second[index]; index++) {
    if (first[index] === "/") count++;
  }
  return count;
}
