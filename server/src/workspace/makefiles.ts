import { fileKindOf } from "../knowledge/file-kinds";
import type { Standard } from "../knowledge/standards";
import { isInside } from "../text/paths";
import { headersMadeByMake } from "./build-outputs";
import { standardNamed, warningsDisabledIn } from "./compiler-flags";
import type { Locator } from "./locator";
import { childOf, parentOf } from "./os-paths";
import { readText } from "./read-file";

/** Whether a file's name is that of a script for make, Autoconf, qmake, Meson or SCons. */
export function isMakefile(name: string): boolean {
  return (
    /^((gnu)?makefile(\..*)?|configure\.(ac|in)|meson\.build|sconstruct|.*\.(pr[oi]|ma?k))$/i.test(name) &&
    !fileKindOf(name)
  );
}

/** What some target or branch of such a script asks for. */
export interface MakeHints {
  /** Those that are named in the nearest folder that names any. */
  standards: readonly Standard[];
  disabledWarnings: readonly string[];
  /** The file names of the headers that it writes. */
  outputs: readonly string[];
}

const noHints: MakeHints = { standards: [], disabledWarnings: [], outputs: [] };

/** Reads the makefiles and their kin in and above a folder as text. No branch is evaluated, and nothing is run. */
export class Makefiles {
  private readonly byFolder = new Map<string, MakeHints>();

  constructor(
    private readonly root: string,
    private readonly locator: Locator,
  ) {}

  hintsIn(folder: string | undefined): MakeHints {
    if (folder === undefined || !isInside(this.root, `${folder}/`)) return noHints;
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.read(folder, this.hintsIn(parentOf(folder))));
    return this.byFolder.get(folder)!;
  }

  private read(folder: string, above: MakeHints): MakeHints {
    const texts = [...this.locator.namesIn(folder)].filter(isMakefile).flatMap((name) => {
      const path = this.locator.file(childOf(folder, name));
      return (path && readText(path)?.replace(/(#|\bdnl\b).*/g, "")) ?? [];
    });
    const standards = texts.flatMap(standardsNamedIn);
    return {
      standards: standards.length > 0 ? standards : above.standards,
      disabledWarnings: [...above.disabledWarnings, ...texts.flatMap(warningsDisabledIn)],
      outputs: [...above.outputs, ...texts.flatMap(headersMadeByMake)],
    };
  }
}

/** A build that asks for C++11 as optional, or passes on whether it found it, goes on without it too. */
const optionalCpp11 = [
  /COMPILE_STDCXX(_11\(|_0X\(|\(\[?11\b)[^()]{0,80}\boptional\b/,
  /(\b(AC_DEFINE|AM_CONDITIONAL)\(\[?|^if )\w{0,40}(CXX|CPP)_?(11|0X)(_ENABLED)?\b/m,
];

function standardsNamedIn(text: string): Standard[] {
  // `-std=c++11`, `cpp_std=c++11`, `CONFIG += c++11`, `AX_CXX_COMPILE_STDCXX([11])` and `…_STDCXX_11`.
  const versions = text.matchAll(/(?:\b(?:c|gnu)\+\+|COMPILE_STDCXX[_([]{1,2})(\d\w)\b/g);
  const standards = Array.from(versions, ([, version]) => standardNamed(`c++${version}`) ?? []).flat();
  if (optionalCpp11.some((pattern) => pattern.test(text))) standards.push("c++03", "c++11");
  return /CXXFLAGS.{0,200}[\s="]-ansi\b/.test(text) ? [...standards, "c++03"] : standards;
}
