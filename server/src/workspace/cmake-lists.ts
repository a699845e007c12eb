import type { Standard } from "../knowledge/standards";
import { isInside, resolvePath } from "../text/paths";
import { headersMadeByCMake } from "./build-outputs";
import { olderStandard, standardNamed, warningsDisabledIn } from "./compiler-flags";
import type { Locator } from "./locator";
import { childOf, parentOf } from "./os-paths";
import { readText } from "./read-file";

export const cmakeListsName = "CMakeLists.txt";

/** What some target or branch of a CMake build asks for. */
export interface CMakeHints {
  /** The oldest that is named. */
  standard: Standard | undefined;
  /** The paths of the project's headers, and the bare names of others. */
  precompiled: readonly string[];
  disabledWarnings: readonly string[];
  /** The file names of the headers that it writes among the sources. */
  outputs: readonly string[];
}

const noHints: CMakeHints = { standard: undefined, precompiled: [], disabledWarnings: [], outputs: [] };

/** Reads the `CMakeLists.txt` files in and above a folder as text. No branch is evaluated, and nothing is run. */
export class CMakeLists {
  private readonly byFolder = new Map<string, CMakeHints>();

  constructor(
    private readonly root: string,
    private readonly locator: Locator,
  ) {}

  hintsIn(folder: string | undefined): CMakeHints {
    if (folder === undefined || !isInside(this.root, `${folder}/`)) return noHints;
    if (!this.byFolder.has(folder)) this.byFolder.set(folder, this.read(folder, this.hintsIn(parentOf(folder))));
    return this.byFolder.get(folder)!;
  }

  private read(folder: string, above: CMakeHints): CMakeHints {
    const path = this.locator.file(childOf(folder, cmakeListsName));
    const text = path && readText(path)?.replace(/#.*/g, "");
    if (!text) return above;
    const versions = text.matchAll(/(?:(?:\b|CMAKE_)CXX_STANDARD[\s"]{1,80}|\bcxx_std_|-std=(?:c|gnu)\+\+)(\d\w)\b/g);
    const standards = Array.from(versions, ([, version]) => standardNamed(`c++${version}`));
    const lists = Array.from(text.matchAll(/\btarget_precompile_headers\s*\(([^()]*)\)/gi), ([, list]) => list!);
    const headers = lists.flatMap((list) => list.split(/[\s"[\]]+/)).flatMap((word) => this.headerOf(folder, word));
    return {
      standard: standards.reduce(olderStandard, above.standard),
      precompiled: [...above.precompiled, ...headers],
      disabledWarnings: [...above.disabledWarnings, ...warningsDisabledIn(text)],
      outputs: [...above.outputs, ...headersMadeByCMake(text)],
    };
  }

  private headerOf(folder: string, word: string): string[] {
    if (/^<[\w./]+>$/.test(word)) return [word.slice(1, -1)];
    const name = word.replace(/^\$\{\w+\}\//, "");
    if (!/\.h\w*$/i.test(name)) return [];
    return [folder, this.root].flatMap((base) => this.locator.file(resolvePath(base, name)) ?? []).slice(0, 1);
  }
}
