import type { Location } from "../../text/span";
import type { ProjectPaths } from "./project-paths";
import type { Value } from "./value";

/** One configuration of a project, whichever format it came from. */
export interface Configuration {
  /** Such as `Debug|Win32`. */
  name: string;
  /** Where the project declares it. */
  source: Location;
  paths: ProjectPaths;
  /** What `PlatformToolset` may be, in lower case. */
  toolsets: readonly string[];
  /** False for a makefile or utility project, which does not run the compiler with these settings. */
  runsCompiler: boolean;
  /** It imports a file that cannot be read, which may set anything. */
  hasUnknownImport: boolean;
  /** The property sheets that it imports, directly or not. */
  imports: ReadonlySet<string>;
  /** The folders that are searched after those of the settings, separated by semicolons. */
  systemIncludePath: string;
  /** What a file gets unless it has settings of its own. */
  shared: Settings;
  /** Undefined for a file that the project does not list. */
  entryFor(path: string): Entry | undefined;
  /** The settings of each file, or wildcard, that has some of its own. */
  ownSettings(): Settings[];
}

export interface Entry {
  /** False for a header, and for a file that is excluded from the build. */
  isCompiled: boolean;
  settings: Settings;
}

/** Compiler settings under MSBuild's names, in lower case, with MSBuild's values. */
export type Settings = ReadonlyMap<string, Value>;
