import type { Problem } from "../engine/json-document";
import type { Settings } from "../engine/settings-schema";
import { defaultStandard } from "../knowledge/standards";
import type { FileOptions } from "../model/host";
import type { ProjectOptions } from "../model/visual-studio/options";
import type { VisualStudioProjects } from "../model/visual-studio/projects";
import { fileNameOf, folderOf, resolvePath } from "../text/paths";
import { CMakeLists } from "./cmake-lists";
import { CompileCommands } from "./compile-commands";
import { olderStandard, type CompilerFlags } from "./compiler-flags";
import type { Locator } from "./locator";
import { Makefiles } from "./makefiles";
import { oldProjectAround, type OldProject } from "./old-projects";

/** Each file's options, from the settings, then `compile_commands.json`, Visual Studio projects, CMake and make. */
export class OptionsByFile {
  private readonly commands: CompileCommands;
  private readonly cmake: CMakeLists;
  private readonly makefiles: Makefiles;
  private readonly byPath = new Map<string, FileOptions>();
  private readonly oldProjects = new Map<string, OldProject | undefined>();
  /** The model parses each distinct object of macros once. */
  private readonly macroSets = new Map<string, FileOptions["macros"]>();

  constructor(
    private readonly root: string,
    private readonly settings: Settings,
    private readonly locator: Locator,
    private readonly visualStudio: VisualStudioProjects,
  ) {
    this.commands = new CompileCommands(root, locator);
    this.cmake = new CMakeLists(root, locator);
    this.makefiles = new Makefiles(root, locator);
  }

  get problems(): Problem[] {
    return this.commands.problems;
  }

  get(path: string): FileOptions {
    let options = this.byPath.get(path);
    if (options) return options;
    const [flags, project] = [this.commands.flagsFor(path), this.visualStudio.optionsFor(path)];
    options = this.combine(flags, project);
    const [cmake, make] = [this.cmake.hintsIn(folderOf(path)), this.makefiles.hintsIn(folderOf(path))];
    if ([cmake, make].some(({ outputs }) => outputs.includes(fileNameOf(path)))) options.isBuildOutput = true;
    if (!flags) {
      options.possiblyPrecompiled = cmake.precompiled;
      options.disabledWarnings = [...cmake.disabledWarnings, ...make.disabledWarnings];
      if (!project) options.visualCpp6Build = this.oldProjectAround(path)?.build;
    }
    if (!flags && !this.settings.standard) {
      const old = this.oldProjectAround(path);
      options = { ...options, ...this.guessStandard(path, project, old), hasVisualCpp6Project: old?.mayNewGiveNull };
    }
    this.byPath.set(path, options);
    return options;
  }

  forget(path: string): void {
    this.byPath.delete(path);
    this.visualStudio.forgetOptionsFor(path);
  }

  /** CMake's word only lowers the default, since a newer standard may be one target's alone. */
  private guessStandard(
    path: string,
    project: ProjectOptions | undefined,
    old: OldProject | undefined,
  ): Partial<FileOptions> {
    if (project?.standard) return { hasUniquePtr: project.hasUniquePtr, standardDoubt: old && "old project" };
    const mayNewGiveNull = old?.mayNewGiveNull;
    if (old?.isAlone) return { standard: "c++03", mayNewGiveNull };
    const named = this.cmake.hintsIn(folderOf(path)).standard;
    if (named) return { standard: olderStandard(named, defaultStandard)! };
    // Beside a newer standard, C++98 may be for one borrowed library or one test.
    const made = this.makefiles.hintsIn(folderOf(path)).standards;
    if (made.length > 0 && made.every((each) => each === "c++03")) return { standard: "c++03", mayNewGiveNull };
    const isOld = old || project?.isNearOldProject || made.includes("c++03");
    return { standardDoubt: isOld ? "old project" : "unstated", mayNewGiveNull };
  }

  private oldProjectAround(path: string): OldProject | undefined {
    const folder = folderOf(path);
    if (!this.oldProjects.has(folder)) this.oldProjects.set(folder, oldProjectAround(path, this.root, this.locator));
    return this.oldProjects.get(folder);
  }

  private combine(flags: CompilerFlags | undefined, project: ProjectOptions | undefined): FileOptions {
    const { settings } = this;
    const configured = settings.includePaths.map((folder) => resolvePath(this.root, folder));
    const includePaths = [
      ...new Set([...configured, ...(flags?.includePaths ?? []), ...(project?.includePaths ?? [])]),
    ];
    const search = (name: string): string | undefined =>
      [flags!.folder, ...includePaths].map((folder) => this.locator.file(resolvePath(folder, name))).find(Boolean);
    return {
      standard: settings.standard ?? flags?.standard ?? project?.standard ?? defaultStandard,
      includePaths,
      macros: this.shared({ ...flags?.macros, ...settings.macros }),
      guardStyle: settings.guardStyle,
      precompiledHeader: flags?.precompiledHeader ?? project?.precompiledHeader,
      forcedIncludes: flags?.forcedIncludes.flatMap((name) => search(name) ?? []) ?? project?.forcedIncludes ?? [],
      disabledWarnings: flags?.disabledWarnings,
      isUnicodeOnly: project?.isUnicodeOnly,
      isAnsiOnly: project?.isAnsiOnly,
      configurations: project?.configurations ?? [],
    };
  }

  private shared(macros: FileOptions["macros"]): FileOptions["macros"] {
    const key = JSON.stringify(macros);
    if (!this.macroSets.has(key)) this.macroSets.set(key, macros);
    return this.macroSets.get(key)!;
  }
}
