import { isAtLeast, type Standard } from "../knowledge/standards";
import { fileNameOf, resolvePath } from "../text/paths";

/** What one compiler command says of its file. */
export interface CompilerFlags {
  standard: Standard | undefined;
  includePaths: string[];
  macros: Record<string, string>;
  /** As written: they are searched for like an `#include`. */
  forcedIncludes: string[];
  precompiledHeader: string | undefined;
  disabledWarnings: string[];
  folder: string;
}

const gnuOptions = ["-isystem", "-iquote", "-idirafter", "-include", "-std=", "--std=", "-I", "-D", "-U"];
const microsoftOptions = ["-external:I", "-imsvc", "-std:", "-FI", "-Yu", ...gnuOptions];

/** Reads the options of GCC, Clang and MSVC. */
export function readCompilerFlags(folder: string, words: readonly string[]): CompilerFlags {
  const flags: CompilerFlags = {
    standard: undefined,
    includePaths: [],
    macros: {},
    forcedIncludes: [],
    precompiledHeader: undefined,
    disabledWarnings: warningsDisabledIn(words.join(" ")),
    folder,
  };
  // Elsewhere, /Users/… and /Data/… are paths and not options.
  const isMicrosoft = words.slice(0, 2).some((it) => /^(clang-)?cl(\.exe)?$/i.test(fileNameOf(resolvePath("", it))));
  const pending = words.filter((word) => word !== "-Xclang").reverse();
  for (let word = pending.pop(); word !== undefined; word = pending.pop()) {
    const dashed = isMicrosoft ? word.replace(/^\//, "-") : word;
    const option = (isMicrosoft ? microsoftOptions : gnuOptions).find((each) => dashed.startsWith(each));
    if (!option || dashed === "-include-pch") continue;
    const value = word.slice(option.length) || (option === "-Yu" ? undefined : pending.pop());
    if (value) applyOption(flags, option, value);
  }
  return flags;
}

/** Splits a command as a shell would, except that a backslash in a Windows path stays. */
export function splitCommand(command: string): string[] {
  const words = command.match(/(?:\\["' ]|"(?:\\.|[^"\\])*"|'[^']*'|\S)+/g) ?? [];
  return words.map((word) =>
    word.replace(/\\(["' ])|"((?:\\.|[^"\\])*)"|'([^']*)'/g, (_, escaped, doubleQuoted, singleQuoted) => {
      return escaped ?? singleQuoted ?? doubleQuoted.replaceAll('\\"', '"');
    }),
  );
}

/** `-Wshadow` for each `-Wno-shadow` in a command or a build script. */
export function warningsDisabledIn(text: string): string[] {
  return Array.from(text.matchAll(/(?<![\w-])-Wno-([\w+-]+)(?![\w=+-])/g), ([, name]) => `-W${name}`);
}

function applyOption(flags: CompilerFlags, option: string, value: string): void {
  if (option.includes("std")) flags.standard = standardNamed(value) ?? flags.standard;
  else if (option === "-include" || option === "-FI") flags.forcedIncludes.push(value);
  else if (option === "-Yu") flags.precompiledHeader = value;
  else if (option === "-U") delete flags.macros[value];
  else if (option === "-D") {
    const [name, ...replacement] = value.split("=");
    flags.macros[name!] = replacement.length > 0 ? replacement.join("=") : "1";
  } else flags.includePaths.push(resolvePath(flags.folder, value));
}

const versions: Record<Standard, string[]> = {
  "c++03": ["98", "03"],
  "c++11": ["11", "0x"],
  "c++14": ["14", "1y"],
  "c++17": ["17", "1z"],
  "c++20": ["20", "2a", "latest"],
  "c++23": ["23", "2b", "23preview", "26", "2c"],
};

export function standardNamed(name: string): Standard | undefined {
  const version = /^(?:c|gnu)\+\+(\w+)$/.exec(name)?.[1] ?? "";
  return (Object.keys(versions) as Standard[]).find((standard) => versions[standard].includes(version));
}

export function olderStandard(first: Standard | undefined, second: Standard | undefined): Standard | undefined {
  return first && second && isAtLeast(first, second) ? second : (first ?? second);
}
