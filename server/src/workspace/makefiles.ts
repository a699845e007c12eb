import type { Standard } from "../knowledge/standards";
import { isInside } from "../text/paths";
import { standardNamed } from "./compiler-flags";
import type { Locator } from "./locator";
import { childOf, parentOf } from "./os-paths";
import { readText } from "./read-file";

/** Whether a file's name is that of a script for make, Autoconf, qmake or Meson. */
export function isMakefile(name: string): boolean {
  return /^((gnu)?makefile(\.am|\.in)?|configure\.(ac|in)|meson\.build|.*\.pr[oi])$/i.test(name);
}

/** Reads the makefiles and their kin in and above a folder as text. No branch is evaluated, and nothing is run. */
export class Makefiles {
  private readonly byFolder = new Map<string, readonly Standard[]>();

  constructor(
    private readonly root: string,
    private readonly locator: Locator,
  ) {}

  /** Those that are named in the nearest folder that names any. */
  standardsIn(folder: string | undefined): readonly Standard[] {
    if (folder === undefined || !isInside(this.root, `${folder}/`)) return [];
    if (!this.byFolder.has(folder)) {
      const names = [...this.locator.namesIn(folder)].filter(isMakefile);
      const own = names.flatMap((name) => this.read(childOf(folder, name)));
      this.byFolder.set(folder, own.length > 0 ? own : this.standardsIn(parentOf(folder)));
    }
    return this.byFolder.get(folder)!;
  }

  private read(name: string): Standard[] {
    const path = this.locator.file(name);
    const text = (path && readText(path)?.replace(/(#|\bdnl\b).*/g, "")) ?? "";
    // `-std=c++11`, `cpp_std=c++11`, `CONFIG += c++11`, `AX_CXX_COMPILE_STDCXX([11])` and `…_STDCXX_11`.
    const versions = text.matchAll(/(?:\b(?:c|gnu)\+\+|COMPILE_STDCXX[_([]{1,2})(\d\w)\b/g);
    const standards = Array.from(versions, ([, version]) => standardNamed(`c++${version}`) ?? []).flat();
    return /CXXFLAGS.{0,200}[\s="]-ansi\b/.test(text) ? [...standards, "c++03"] : standards;
  }
}
