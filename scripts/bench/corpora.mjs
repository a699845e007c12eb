// The code that the benchmark works on.
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copyProject, filesIn, realProjects } from "../lib/real-projects.mjs";

const levelDb = realProjects.find(({ name }) => name === "LevelDB");

export function sourcesIn(folder) {
  return filesIn(folder, ["**"]).filter((name) => /\.(c|cc|cpp|cxx|h|hh|hpp|hxx|inl)$/i.test(name));
}

export function requireSources(folder) {
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  if (sourcesIn(folder).length === 0) throw new Error(`${folder} holds no C or C++ file.`);
  return folder;
}

export function lineCountOf(text) {
  return text.split("\n").length - 1;
}

export function linesIn(folder) {
  return sourcesIn(folder).reduce((sum, name) => sum + lineCountOf(readFileSync(join(folder, name), "latin1")), 0);
}

/** LevelDB's library without its tests, and with the compilation database that the Clang tools need. */
export function levelDbIn(folder) {
  levelDb.sources.install();
  copyProject(levelDb, folder);
  const library = filesIn(folder, levelDb.library);
  for (const name of filesIn(folder, ["**/*.{c,cc}"])) if (!library.includes(name)) rmSync(join(folder, name));
  const commands = library.map((file) => ({ directory: folder, file, arguments: ["c++", ...levelDb.flags, file] }));
  writeFileSync(join(folder, "compile_commands.json"), JSON.stringify(commands));
  return { folder, library };
}

/** LevelDB's headers and one source file, which starts with `opening` and joins on sources while they fit the lines. */
export function joinedFileIn(folder, lines, opening = { text: "", names: [] }) {
  const { library } = levelDbIn(folder);
  let { text } = opening;
  const names = [...opening.names];
  for (const name of library) {
    const longer = text + readFileSync(join(folder, name), "utf8");
    rmSync(join(folder, name));
    if (names.includes(name) || lineCountOf(longer) > lines) continue;
    text = longer;
    names.push(name);
  }
  writeFileSync(join(folder, "db/joined.cc"), text);
  return { folder, file: "db/joined.cc", text, names, lines: lineCountOf(text) };
}

/** So many copies of a project side by side, as one project. */
export function copiesIn(folder, project, count) {
  const names = [...sourcesIn(project), ...filesIn(project, ["**/*.{vcxproj,vcproj,props,vsprops,sln}"])];
  mkdirSync(folder, { recursive: true });
  for (let copy = 1; copy <= count; copy++) {
    for (const name of names) cpSync(join(project, name), join(folder, `copy${copy}`, name));
  }
  return folder;
}
