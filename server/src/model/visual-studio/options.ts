import { defaultStandard, isAtLeast, type Standard } from "../../knowledge/standards";
import { folderOf } from "../../text/paths";
import type { BuildConfiguration, FileOptions } from "../host";
import type { Configuration, Entry, Settings } from "./configuration";
import { exceptionModelOf } from "./exception-switches";
import { isKnown, isOpaque, locationOf, possibleTexts, textOf, type Value } from "./value";

/** What Visual Studio projects say of one file. */
export type ProjectOptions = Pick<
  FileOptions,
  "includePaths" | "precompiledHeader" | "forcedIncludes" | "configurations"
> &
  Partial<Pick<FileOptions, "standard" | "hasUniquePtr" | "isUnicodeOnly" | "isAnsiOnly">> & {
    /** No project lists this source file, and those around it are for C++03. */
    isNearOldProject?: boolean;
  };

/** A file's place in one configuration. */
export interface Use extends Entry {
  configuration: Configuration;
}

/** Merges a file's uses into options under which a fix compiles in all of them. */
export function optionsFrom(path: string, all: readonly Use[]): ProjectOptions {
  // Visual Studio 2010 adds an empty configuration of this name when it converts a project, and nobody builds it.
  const real = all.filter(({ configuration }) => !configuration.name.startsWith("Template|"));
  const compiled = real.filter((use) => use.isCompiled && use.configuration.runsCompiler);
  const uses = [compiled, real].find((each) => each.length > 0) ?? all;
  const digests = uses.map(digestOf);
  const toolsets = uses.flatMap(({ configuration }) => configuration.toolsets);
  const stated = digests.flatMap((digest) => digest.standards);
  // A makefile project runs the compiler of its toolset, with options that cannot be seen.
  const standards: Standard[] = stated.length === 0 && toolsets.every((it) => versionOf(it) < 140) ? ["c++03"] : stated;
  const forced = uses.map((use) => forcedIncludesOf(path, use));
  return {
    ...(standards.length > 0 && {
      standard: standards.reduce(lower),
      hasUniquePtr: !toolsets.some((it) => versionOf(it) < 100),
    }),
    ...(digests.every((digest) => digest.build.isUnicode) && { isUnicodeOnly: true }),
    ...(uses.every((use) => use.configuration.runsCompiler && digestOf(use).build.isUnicode === false) && {
      isAnsiOnly: true,
    }),
    includePaths: [...new Set(digests.flatMap((digest) => digest.includePaths))],
    precompiledHeader: digests.map((digest) => digest.precompiledHeader).find((name) => name),
    forcedIncludes: [...new Set(forced.flat())],
    configurations: compiled.map((use) => digestOf(use).build),
  };
}

interface Digest {
  standards: Standard[];
  includePaths: string[];
  forcedNames: string[];
  precompiledHeader: string | undefined;
  build: BuildConfiguration;
}

/** Most files of a configuration share one object of settings, which no other configuration has. */
const knownDigests = new WeakMap<Settings, Digest>();

function digestOf(use: Use): Digest {
  const { configuration, settings } = use;
  const digest = knownDigests.get(settings) ?? {
    standards: configuration.runsCompiler ? standardsOf(use) : [],
    includePaths: includePathsOf(use),
    forcedNames: [...listIn(settings, "forcedincludefiles"), ...optionArguments(settings, "FI")],
    precompiledHeader: precompiledHeaderOf(settings),
    build: buildConfigurationOf(use),
  };
  knownDigests.set(settings, digest);
  return digest;
}

export function includePathsOf({ configuration, settings }: Use): string[] {
  const written = [
    ...listIn(settings, "additionalincludedirectories"),
    ...optionArguments(settings, "I|external:I"),
    ...configuration.systemIncludePath.split(";"),
  ];
  return written.flatMap((folder) => configuration.paths.resolve(folder) ?? []);
}

function forcedIncludesOf(path: string, use: Use): string[] {
  const { forcedNames, includePaths } = digestOf(use);
  return forcedNames.flatMap((name) => {
    const { paths } = use.configuration;
    for (const folder of [folderOf(path), paths.folder, ...includePaths]) {
      const found = paths.locate(name, folder);
      if (found) return found;
    }
    return [];
  });
}

function precompiledHeaderOf(settings: Settings): string | undefined {
  const option = optionArguments(settings, "Y[uc]", "").at(-1);
  if (option) return option;
  const file = settings.get("precompiledheaderfile");
  const isUsed = /^(use|create)$/i.test(textOf(settings.get("precompiledheader")));
  return isUsed && isKnown(file && { ...file, isCertain: true }) ? textOf(file) || undefined : undefined;
}

/** Each standard that the file may be compiled under. */
function standardsOf({ configuration, settings }: Use): Standard[] {
  const option = optionArguments(settings, "std:c\\+\\+", "").at(-1);
  const requests = option ? [option] : possibleTexts(settings.get("languagestandard"));
  return configuration.toolsets.flatMap((toolset) => requests.map((request) => standardOf(toolset, request)));
}

/** 100 for Visual Studio 2010. Not a number for another maker's toolset. */
function versionOf(toolset: string): number {
  return toolset.startsWith("windows7") ? 100 : Number(/^v(\d+)/.exec(toolset)?.[1]);
}

function standardOf(toolset: string, request: string): Standard {
  const version = versionOf(toolset);
  // Visual Studio 2012 and 2013 have parts of C++11, but not `noexcept` or `constexpr`.
  if (version < 140) return "c++03";
  const newest = version === 140 ? "c++14" : version === 141 ? "c++17" : version >= 143 ? "c++23" : "c++20";
  if (request.endsWith("latest")) return newest;
  const year = /(14|17|20|23)/.exec(request)?.[1];
  if (!year) return defaultStandard;
  const standard = `c++${year}` as Standard;
  return Number.isNaN(version) ? standard : lower(standard, newest);
}

function lower(first: Standard, second: Standard): Standard {
  return isAtLeast(first, second) ? second : first;
}

function buildConfigurationOf({ configuration, settings }: Use): BuildConfiguration {
  const { name, source } = configuration;
  const origin = settings.get("exceptionhandling")?.origins.find(({ document }) => document.path === source.path);
  return {
    name,
    source: origin ? locationOf(origin) : source,
    exceptionModel: exceptionModelOf(configuration, settings),
    isUnicode: definesUnicode(configuration, settings),
  };
}

function definesUnicode({ hasUnknownImport }: Configuration, settings: Settings): boolean | undefined {
  const namesIt = (text: string): boolean => /(^|[\s;"]|[/-][DU])UNICODE\b/.test(text);
  const mayNameIt = (value: Value | undefined): boolean =>
    [value?.text ?? "", ...(value?.doubts ?? [])].some((text) => namesIt(text) || isOpaque(text));
  if (mayNameIt(settings.get("undefinepreprocessordefinitions")) || optionArguments(settings, "U").some(namesIt)) {
    return undefined;
  }
  const characterSets = possibleTexts(settings.get("characterset"));
  const lists = [settings.get("preprocessordefinitions"), settings.get("additionaloptions")];
  const isListed = lists.some((list) => list && !list.doubts?.length && namesIt(textOf(list)));
  if (isListed || characterSets.every((name) => name === "unicode")) return true;
  const isNarrow = characterSets.every((name) => ["", "multibyte", "notset"].includes(name));
  return isNarrow && !hasUnknownImport && !lists.some(mayNameIt) ? false : undefined;
}

function listIn(settings: Settings, name: string): string[] {
  const entries = settings.get(name)?.text.split(";") ?? [];
  return entries.filter((entry) => entry.trim() !== "");
}

/** The arguments of an option among the additional ones: `/Ia`, `/I a` or `-I"a b"`. */
function optionArguments(settings: Settings, names: string, gap = "\\s*"): string[] {
  const options = settings.get("additionaloptions")?.text;
  if (!options) return [];
  const pattern = new RegExp(`(?<!\\S)[/-](?:${names})${gap}((?:"[^"]*"|[^\\s"])+)`, "g");
  return Array.from(options.matchAll(pattern), (match) => match[1]!.replaceAll('"', ""));
}
