import type { Problem } from "../engine/json-document";
import type { Settings } from "../engine/settings-schema";
import { defaultStandard } from "../knowledge/standards";
import type { FileOptions } from "../model/host";
import type { ProjectOptions } from "../model/visual-studio/options";
import type { VisualStudioProjects } from "../model/visual-studio/projects";
import { folderOf, resolvePath } from "../text/paths";
import { CMakeLists } from "./cmake-lists";
import { CompileCommands } from "./compile-commands";
import { olderStandard, type CompilerFlags } from "./compiler-flags";
import type { Locator } from "./locator";
import { roleOfVisualCpp6, type Role } from "./visual-cpp-6";

/** Each file's options, from the settings, then `compile_commands.json`, then Visual Studio projects, then CMake. */
export class OptionsByFile {
  private readonly commands: CompileCommands;
  private readonly cmake: CMakeLists;
  private readonly byPath = new Map<string, FileOptions>();
  private readonly visualCpp6 = new Map<string, Role>();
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
  }

  get problems(): Problem[] {
    return this.commands.problems;
  }

  get(path: string): FileOptions {
    let options = this.byPath.get(path);
    if (options) return options;
    const [flags, project] = [this.commands.flagsFor(path), this.visualStudio.optionsFor(path)];
    options = this.combine(flags, project);
    if (!flags) options.possiblyPrecompiled = this.cmake.hintsIn(folderOf(path)).precompiled;
    if (!flags && !this.settings.standard) options = { ...options, ...this.guessStandard(path, project) };
    this.byPath.set(path, options);
    return options;
  }

  forget(path: string): void {
    this.byPath.delete(path);
    this.visualStudio.forgetOptionsFor(path);
  }

  /** CMake's word only lowers the default, since a newer standard may be one target's alone. */
  private guessStandard(path: string, project: ProjectOptions | undefined): Partial<FileOptions> {
    const role = this.roleOfVisualCpp6(path);
    if (!project && role === "alone") return { standard: "c++03", mayNewGiveNull: true };
    const named = project?.standard ? undefined : this.cmake.hintsIn(folderOf(path)).standard;
    if (named) return { standard: olderStandard(named, defaultStandard)! };
    if (role === "none") return project?.standard ? {} : { standardDoubt: "unstated" };
    return { standardDoubt: "old project", mayNewGiveNull: !project };
  }

  private roleOfVisualCpp6(path: string): Role {
    const folder = folderOf(path);
    if (!this.visualCpp6.has(folder)) this.visualCpp6.set(folder, roleOfVisualCpp6(path, this.root, this.locator));
    return this.visualCpp6.get(folder)!;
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
      isUnicodeOnly: project?.isUnicodeOnly,
      configurations: project?.configurations ?? [],
    };
  }

  private shared(macros: FileOptions["macros"]): FileOptions["macros"] {
    const key = JSON.stringify(macros);
    if (!this.macroSets.has(key)) this.macroSets.set(key, macros);
    return this.macroSets.get(key)!;
  }
}
