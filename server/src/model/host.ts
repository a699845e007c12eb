import type { Standard } from "../knowledge/standards";
import type { FileKind } from "../knowledge/file-kinds";
import type { Location } from "../text/span";
import type { VisualStudioProjects } from "./visual-studio/projects";

/** All that the core learns of the world outside it. */
export interface Host {
  /** The project's root folder. No fix writes outside it. */
  readonly root: string;
  /** The file's decoded text without a byte-order mark, or undefined if it cannot be read. */
  read(path: string): string | undefined;
  /** The true spelling of a file's path, matched without regard to case, or undefined if there is no such file. */
  locate(path: string): string | undefined;
  /** The kind of a file whose extension does not tell, such as an unsaved one. */
  kindOf?(path: string): FileKind | undefined;
  optionsFor(path: string): FileOptions;
  readonly visualStudio?: VisualStudioProjects;
}

/** What settings and build files say of one file. */
export interface FileOptions {
  standard: Standard;
  /** Nothing states the standard, or an old compiler may build the file too, so the project's code has the last word. */
  standardDoubt?: "unstated" | "old project";
  /** Every Visual Studio that builds the file has `unique_ptr`, as 2010 to 2013 do though they count as C++03. */
  hasUniquePtr?: boolean;
  includePaths: readonly string[];
  /** From `NAME` or `NAME(a, b)` to its replacement text. */
  macros: Readonly<Record<string, string>>;
  /** Undefined follows the neighbouring headers. */
  guardStyle: "ifndef" | "pragma" | undefined;
  /** As the file's `#include` spells it. */
  precompiledHeader: string | undefined;
  /** The paths of the headers that the compiler includes by itself (`/FI`, `-include`). */
  forcedIncludes: readonly string[];
  /** Some CMake target around the file precompiles these: the paths of the project's headers, and the names of others. */
  possiblyPrecompiled?: readonly string[];
  /** The warnings of GCC and Clang that the build turns off, as `-Wname`. */
  disabledWarnings?: readonly string[];
  /** A makefile or a CMake script around the file has a command that writes a header of its name. */
  isBuildOutput?: boolean;
  /** Every Visual Studio configuration that the file belongs to, as a source or a header, is a Unicode one. */
  isUnicodeOnly?: boolean;
  /** None of them can be. */
  isAnsiOnly?: boolean;
  /** The character set of every configuration of the Visual C++ 6 projects that alone build the file. */
  visualCpp6Build?: "ANSI" | "Unicode";
  /** The compiler is so old that a failed `new` gives null, as with Visual C++ 6. */
  mayNewGiveNull?: boolean;
  /** A Visual C++ 6 project lies beside or above the file, perhaps only left over. */
  hasVisualCpp6Project?: boolean;
  /** The Visual Studio configurations that build the file. */
  configurations: readonly BuildConfiguration[];
}

export interface BuildConfiguration {
  /** Such as `Debug|Win32`. */
  name: string;
  /** The project file, and the place in it that best shows the exception model. */
  source: Location;
  /** `async` is `/EHa` or `/clr`. Undefined if a part of the project that cannot be read may set it. */
  exceptionModel: "none" | "sync" | "async" | undefined;
  /** Whether the project defines `UNICODE`, which a source file may also do itself. Undefined if it cannot be told. */
  isUnicode: boolean | undefined;
}
