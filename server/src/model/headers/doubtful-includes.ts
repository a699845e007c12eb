import { isSystemHeader } from "../../knowledge/system-headers";
import type { Include } from "../../syntax/outline";
import { fileNameOf, folderOf, isInside, resolvePath } from "../../text/paths";
import type { ResolvedInclude } from "../include-graph";
import { perIncludeGraph } from "../memo";
import type { Model } from "../model";
import { append } from "../multimap";

/** Whether an `#include` whose target is unknown or a guess may mean this file, so that some of its users are unseen. */
export function mayHaveUnseenIncluders(model: Model, path: string): boolean {
  const lower = path.toLowerCase();
  return (
    doubtfulNames(model)
      .get(fileNameOf(lower))
      ?.some((name) => lower.endsWith(`/${name}`)) ?? false
  );
}

/** Whether an include was matched to the nearest of several files, or to a far one in another case, by its name alone. */
export function isGuessed(model: Model, from: string, { include, path }: ResolvedInclude): boolean {
  const { host } = model.project;
  if (path === undefined) return false;
  const tail = `/${tailOf(include)}`;
  const namesakes = pathsByName(model).get(fileNameOf(tail)) ?? [];
  const isOnlyMatch = namesakes.filter((each) => each.endsWith(tail)).length < 2;
  if (isOnlyMatch && (include.name!.endsWith(fileNameOf(path)) || isInside(folderOf(from), path))) return false;
  const folders = [folderOf(from), ...host.optionsFor(from).includePaths];
  return !folders.some((folder) => host.locate(resolvePath(folder, include.name!)) === path);
}

const doubtfulNames = perIncludeGraph((model): Map<string, string[]> => {
  const names = new Set<string>();
  for (const file of model.project.files()) {
    for (const each of model.project.includes.includesOf(file)) {
      const { name, isAngled } = each.include;
      const isUnknown = !each.path && name !== undefined && !(isAngled && isSystemHeader(name));
      if (isUnknown || isGuessed(model, file.path, each)) names.add(tailOf(each.include));
    }
  }
  return byFileName(names);
});

const pathsByName = perIncludeGraph(({ project }) =>
  byFileName(Array.from(project.paths, (path) => path.toLowerCase())),
);

function byFileName(paths: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const path of paths) append(groups, fileNameOf(path), path);
  return groups;
}

/** How the path of an include's target must end, in lower case: `net/types.h` for `..\Net\Types.h`. */
function tailOf({ name = "" }: Include): string {
  const parts = name.toLowerCase().replaceAll("\\", "/").split("/");
  return parts.slice(parts.findLastIndex((part) => part === ".." || part === ".") + 1).join("/");
}
