import { declares, defines, foreignHeaderMayDeclare, standardHeaderNamed } from "../../knowledge/standard-headers";
import type { StandardName } from "../../knowledge/standard-headers";
import { precompiledHeaderNames } from "../../knowledge/system-headers";
import type { Include } from "../../syntax/outline";
import { fileNameOf } from "../../text/paths";
import type { ResolvedInclude } from "../include-graph";
import type { Model } from "../model";
import type { Project } from "../project";
import type { SourceFile } from "../source-file";

/** What some `#include` lines bring in. */
export class Reach {
  readonly files = new Set<SourceFile>();
  /** In their C++ spelling. */
  readonly standard = new Set<string>();
  /** The names of the headers whose contents are unknown, in lower case. */
  readonly foreign = new Set<string>();

  constructor(private readonly project: Project) {}

  /** Adds an include's target, and what that includes by the lines that `follows` accepts. */
  add(first: ResolvedInclude, follows: (next: ResolvedInclude) => boolean = () => true): this {
    const pending = [first];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const file = this.addTarget(next);
      if (file) pending.push(...this.project.includes.includesOf(file).filter(follows));
    }
    return this;
  }

  /** Adds a file of the project with all that it may include. */
  addFile(file: SourceFile): this {
    this.files.add(file);
    for (const each of this.project.includes.includesOf(file)) this.add(each);
    return this;
  }

  /** Adds the target alone. Returns it if it is a file of the project that is new here. */
  addTarget({ include, path }: ResolvedInclude): SourceFile | undefined {
    const file = path === undefined ? undefined : this.project.file(path);
    if (file && !file.skipped) {
      if (this.files.has(file)) return undefined;
      this.files.add(file);
      return file;
    }
    this.addOutside(include.name ?? "");
    return undefined;
  }

  /** Adds a header that is not the project's, by its name. */
  addOutside(name: string): void {
    const standard = standardHeaderNamed(name);
    if (standard) this.standard.add(standard);
    else this.foreign.add(name.toLowerCase());
  }

  copy(): Reach {
    const copy = new Reach(this.project);
    for (const file of this.files) copy.files.add(file);
    for (const header of this.standard) copy.standard.add(header);
    for (const header of this.foreign) copy.foreign.add(header);
    return copy;
  }

  has({ include, path }: ResolvedInclude): boolean {
    const file = path === undefined ? undefined : this.project.file(path);
    if (file && !file.skipped) return this.files.has(file);
    const standard = standardHeaderNamed(include.name ?? "");
    return standard
      ? this.standard.has(standard)
      : include.name !== undefined && this.foreign.has(include.name.toLowerCase());
  }

  /** Whether a standard header among them surely defines the name. */
  defines(name: StandardName): boolean {
    return this.standard.has(name.header) || [...this.standard].some((header) => defines(header, name));
  }

  mayDeclare(name: StandardName): boolean {
    return (
      this.standard.has(name.header) ||
      [...this.standard].some((header) => declares(header, name)) ||
      [...this.foreign].some((header) => foreignHeaderMayDeclare(header, name))
    );
  }
}

/** The files, and all that they may include. */
export function filesAround(project: Project, files: Iterable<SourceFile>): SourceFile[] {
  const reach = new Reach(project);
  for (const file of files) if (!reach.files.has(file)) reach.addFile(file);
  return [...reach.files];
}

export function isPrecompiledInclude(model: Model, { name }: Pick<Include, "name">): boolean {
  if (name === undefined) return false;
  const names = [...precompiledHeaderNames, fileNameOf(model.options.precompiledHeader ?? "").toLowerCase()];
  const own = fileNameOf(name.replaceAll("\\", "/")).toLowerCase();
  return names.includes(own) || /(stdafx|_pch)\.h$/.test(own);
}
