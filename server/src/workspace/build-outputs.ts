import { fileKindOf } from "../knowledge/file-kinds";
import { fileNameOf } from "../text/paths";

/** The names of the headers that a makefile, without its comments, has a recipe for. */
export function headersMadeByMake(script: string): string[] {
  const lines = script.replace(/\\\r?\n/g, " ").split(/\r?\n/);
  const variables = new Map<string, string>();
  const targets: string[] = [];
  for (const [index, line] of lines.entries()) {
    const [assignment, name] = /^(\w+)\s*[:+?]?=/.exec(line) ?? [];
    if (assignment) variables.set(name!, `${variables.get(name!) ?? ""} ${line.slice(assignment.length)}`);
    else if (/^[^\t:=][^:=]*:/.test(line) && writesTarget(lines[index + 1] ?? "")) targets.push(line.split(":")[0]!);
  }
  // A folder's variable comes before a slash, and a list's stands alone.
  const expanded = targets
    .flatMap(wordsOf)
    .map((word) => variables.get(/^\$[({](\w+)[)}]$/.exec(word)?.[1] ?? "") ?? word);
  return headersAmong(new Set(expanded));
}

/** The names of the headers that a CMake script, without its comments, gives as a command's output. */
export function headersMadeByCMake(script: string): string[] {
  const outputs = script.matchAll(/\b(?:OUTPUT|BYPRODUCTS)\s([^()]{1,2000}?)(?:\s[A-Z_]{4,}\s|\))/g);
  return headersAmong(Array.from(outputs, ([, list]) => list!).filter((list) => !list.includes("BINARY_DIR")));
}

/** Old makefiles `touch` a header to pass on a change in one that it includes. */
function writesTarget(recipe: string): boolean {
  return /^\t\s*\S/.test(recipe) && !/\btouch\b/i.test(recipe);
}

function headersAmong(lists: Iterable<string>): string[] {
  return [...lists]
    .flatMap(wordsOf)
    .map(fileNameOf)
    .filter((name) => fileKindOf(name) === "header");
}

function wordsOf(list: string): string[] {
  return list.split(/[\s"]+/);
}
