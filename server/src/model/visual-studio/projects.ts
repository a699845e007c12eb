import { fileKindOf } from "../../knowledge/file-kinds";
import { folderOf, isInside } from "../../text/paths";
import { append } from "../multimap";
import type { Configuration } from "./configuration";
import { isProjectPath, Mentions } from "./mentions";
import { readMsbuild } from "./msbuild";
import { includePathsOf, optionsFrom, type ProjectOptions, type Use } from "./options";
import { foldersUpFrom, ProjectPaths } from "./project-paths";
import { readVcproj } from "./vcproj";
import { Documents, type Files, type Problem } from "./xml";

/** How many projects are tried for a header that has none beside it or above it. */
const mostDistantProjects = 16;

/** The Visual Studio projects of a tree. Each is parsed when a file first needs it, and nothing in it is run. */
export class VisualStudioProjects {
  private paths: readonly string[] = [];
  private projectFiles: string[] = [];
  private projectsByFolder = new Map<string, string[]>();
  private documents: Documents;
  private folders: Set<string> | undefined;
  private knownMentions: Mentions | undefined;
  private readonly configurations = new Map<string, Configuration[]>();
  private readonly options = new Map<string, ProjectOptions | undefined>();

  constructor(private readonly files: Files) {
    this.documents = new Documents(files);
  }

  /** Says which files the tree has, project files among them; again whenever one is created or deleted. */
  setPaths(paths: readonly string[]): void {
    this.paths = paths;
    this.projectFiles = paths.filter((path) => fileKindOf(path) === "project").sort();
    this.projectsByFolder = new Map();
    for (const path of this.projectFiles.filter(isProjectPath)) append(this.projectsByFolder, folderOf(path), path);
    this.documents = new Documents(this.files);
    this.folders = undefined;
    this.forgetAnswers();
  }

  /** Takes note that a file's text has changed, and returns whether options may have changed with it. */
  changed(path: string): boolean {
    if (!this.documents.forget(path) && fileKindOf(path) !== "project") return false;
    this.forgetAnswers();
    return true;
  }

  /** Undefined if no project lists the file or lies near it. */
  optionsFor(path: string): ProjectOptions | undefined {
    if (this.projectsByFolder.size === 0 || fileKindOf(path) === "project") return undefined;
    if (!this.options.has(path)) this.options.set(path, this.findOptions(path));
    return this.options.get(path);
  }

  forgetOptionsFor(path: string): void {
    this.options.delete(path);
  }

  problemIn(path: string): Problem | undefined {
    return this.documents.problemIn(path);
  }

  /** The problems of the files that have been needed so far, sorted by path. */
  problems(): Problem[] {
    return this.documents.problems();
  }

  /**
   * The configurations that a project file takes part in: a project's own, or those that import a sheet. A sheet
   * that nothing imports stands alone. With `text`, they are what they would be if the file held that text.
   */
  configurationsUsing(path: string, text?: string): Configuration[] {
    const documents = text === undefined ? undefined : this.documents.withText(path, text);
    const read = (project: string): Configuration[] =>
      documents ? this.evaluate(project, documents) : this.configurationsOf(project);
    const importers = isProjectPath(path) ? [] : this.mentions.projectsNaming(path, true);
    const importing = importers.flatMap(read).filter(({ imports }) => imports.has(path));
    return importing.length > 0 ? importing : read(path);
  }

  private get mentions(): Mentions {
    return (this.knownMentions ??= new Mentions(this.projectFiles, this.files));
  }

  private findOptions(path: string): ProjectOptions | undefined {
    const listed = this.mentions
      .projectsNaming(path, false)
      .flatMap((project) => this.configurationsOf(project))
      .flatMap((configuration) => {
        const entry = configuration.entryFor(path);
        return entry ? { ...entry, configuration } : [];
      });
    if (listed.length > 0) return optionsFrom(path, listed);

    const nearest = this.nearestUses(path);
    if (nearest.length === 0) return undefined;
    const options = optionsFrom(path, nearest);
    const kind = fileKindOf(path);
    if (kind !== "source" && kind !== "c") return options;
    // Some other build compiles a source file that no project lists, probably against the same headers.
    return {
      includePaths: options.includePaths,
      precompiledHeader: undefined,
      forcedIncludes: [],
      configurations: [],
      ...(options.standard === "c++03" && !options.hasUniquePtr && { isNearOldProject: true }),
    };
  }

  private nearestUses(path: string): Use[] {
    const usesOf = (projects: readonly string[]): Use[] =>
      projects
        .flatMap((project) => this.configurationsOf(project))
        .map((configuration) => ({ configuration, settings: configuration.shared, isCompiled: false }));
    const folders = foldersUpFrom(folderOf(path));
    for (const folder of folders) {
      const uses = usesOf(this.projectsByFolder.get(folder) ?? this.mentions.projectsListingIn(folder));
      if (uses.length > 0) return uses;
    }
    const projects = this.projectFiles.filter(isProjectPath);
    const shared = folders.find((folder) => projects.some((project) => isInside(folder, project))) ?? "";
    const distant = projects.filter((project) => isInside(shared, project)).slice(0, mostDistantProjects);
    const reaches = (folder: string): boolean => isInside(folder.toLowerCase(), path.toLowerCase());
    return usesOf(distant).filter((use) => includePathsOf(use).some(reaches));
  }

  private configurationsOf(project: string): Configuration[] {
    let configurations = this.configurations.get(project);
    if (!configurations) this.configurations.set(project, (configurations = this.evaluate(project, this.documents)));
    return configurations;
  }

  private evaluate(project: string, documents: Documents): Configuration[] {
    const document = documents.get(project);
    if (!document) return [];
    const paths = new ProjectPaths(project, this.files, this.projectFiles, (path) => this.isFolder(path));
    return (document.root.name === "Project" ? readMsbuild : readVcproj)(document, documents, paths);
  }

  private isFolder(path: string): boolean {
    if (!this.folders) {
      const innermost = new Set(this.paths.map((file) => folderOf(file).toLowerCase()));
      this.folders = new Set([...innermost].flatMap(foldersUpFrom));
    }
    return this.folders.has(path.toLowerCase());
  }

  private forgetAnswers(): void {
    this.knownMentions = undefined;
    this.configurations.clear();
    this.options.clear();
  }
}
