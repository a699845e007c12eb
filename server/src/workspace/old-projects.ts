import { setOf } from "../knowledge/words";
import type { FileOptions } from "../model/host";
import { extensionOf, isInside } from "../text/paths";
import type { Locator } from "./locator";
import { childOf, parentOf } from "./os-paths";
import { readText } from "./read-file";
import { hasVisualCpp6Folder, isForVisualCpp6 } from "./visual-cpp-6";

/** The projects of C++Builder up to 2006. */
const cppBuilder = setOf("bpr bpk bpg bdsproj");

const buildScripts = /^(cmakelists\.txt|(gnu)?makefile.*|meson\.build|configure.*|.*\.(pro|cbproj))$/;
const visualStudioFiles = /\.(sln|vcx?proj)$/;

/** A project for a compiler from before C++11. Of its text, only the character set is read. */
export interface OldProject {
  /** No other build is in sight. */
  isAlone: boolean;
  mayNewGiveNull: boolean;
  build: FileOptions["visualCpp6Build"];
}

/** Told by the names of the files beside and above a file. */
export function oldProjectAround(path: string, root: string, locator: Locator): OldProject | undefined {
  let [hasProject, hasOtherBuild, mayNewGiveNull] = [false, false, false];
  const projects: string[] = [];
  for (let folder = parentOf(path); folder !== undefined && isInside(root, `${folder}/`); folder = parentOf(folder)) {
    const names = [...locator.namesIn(folder)];
    const own = names.filter((name) => isForVisualCpp6(folder!, name, locator));
    // Which files a project in another folder builds is not known, so the code has the last word on the standard.
    if (!hasProject && own.length === 0 && hasVisualCpp6Folder(folder, locator)) hasOtherBuild = mayNewGiveNull = true;
    // A script may build anything below it. A Visual Studio project further up would list the file if it built it.
    hasOtherBuild ||= names.some(
      (name) => (buildScripts.test(name) && !own.includes(name)) || (!hasProject && visualStudioFiles.test(name)),
    );
    mayNewGiveNull ||= own.length > 0;
    if (projects.length === 0)
      projects.push(...names.filter(isVisualCpp6Project).flatMap((name) => locator.file(childOf(folder, name)) ?? []));
    hasProject ||= mayNewGiveNull || names.some((name) => cppBuilder.has(extensionOf(name)));
  }
  if (!hasProject) return undefined;
  return { isAlone: !hasOtherBuild, mayNewGiveNull, build: hasOtherBuild ? undefined : buildOf(projects) };
}

export function isVisualCpp6Project(name: string): boolean {
  return /\.(dsp|vcp)$/i.test(name);
}

/** Each configuration has one `# ADD CPP` line before the list of files. Those in the list add to it for one file. */
function buildOf(projects: readonly string[]): OldProject["build"] {
  const optionsIn = (text: string): string[] => text.match(/^# ADD CPP .*/gm) ?? [];
  const isUnicode = (options: string): boolean => /[/-]D\s*"?_?UNICODE\b/.test(options);
  const texts = projects.map((path) => readText(path) ?? "");
  const configurations = texts.map((text) => optionsIn(text.split("# Begin Target")[0]!));
  if (texts.length === 0 || configurations.some((each) => each.length === 0)) return undefined;
  if (configurations.flat().every(isUnicode)) return "Unicode";
  return texts.flatMap(optionsIn).some(isUnicode) ? undefined : "ANSI";
}
