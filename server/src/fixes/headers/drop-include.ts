import { isGenerated, outerDeclarationsOf, restOfLine } from "../../model/headers/contents";
import { shortfallsWithout, type Shortfall } from "../../model/headers/dependants";
import { guardOf, saysOnce } from "../../model/headers/guards";
import type { NeedlessInclude } from "../../model/headers/needless-includes";
import { Reach } from "../../model/headers/reach";
import type { StandardUse } from "../../model/headers/standard-uses";
import type { Model } from "../../model/model";
import type { SourceFile } from "../../model/source-file";
import type { Include } from "../../syntax/outline";
import type { Edit } from "../../text/edit";
import { folderOf, resolvePath } from "../../text/paths";
import { insertAt } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { addInclude, merged } from "../includes";
import { replaceWithDeclarations } from "./forward-declarations";
import { headerFor, mayIncludeAlways } from "./standard-includes";

/** Takes an include out of a header, declares the classes that it needs, and repairs the files that relied on it. */
export function dropInclude(model: Model, dropped: NeedlessInclude, action: string): Fix | undefined {
  const shortfalls = shortfallsWithout(model, dropped);
  if (!shortfalls || !dropped.leaked.every((use) => mayIncludeAlways(model, use))) return undefined;
  const target = dropped.path === undefined ? undefined : model.project.file(dropped.path);
  if (target && !mayBeIncludedTwice(target) && shortfalls.some((each) => each.needsInclude)) return undefined;

  const own = replaceWithDeclarations(model, dropped, headersFor(model, dropped.leaked));
  const repairs = shortfalls.map((shortfall) => repair(model, dropped, shortfall));
  if (!repairs.every((edits) => edits !== undefined)) return undefined;
  const count = repairs.length;
  const others = count === 1 ? "the file that relies" : `the ${count} files that rely`;
  return unsafeFix(count === 0 ? action : `${action}, and add includes to ${others} on it`, own, ...repairs);
}

function repair(header: Model, dropped: NeedlessInclude, shortfall: Shortfall): Edit[] | undefined {
  const model = header.project.modelOf(shortfall.file);
  const { tree } = model.file;
  const { routes, needsInclude, isForLaterHeader } = shortfall;
  const moved = needsInclude ? spellingFrom(model.file, header, dropped) : undefined;
  if (isGenerated(tree)) return undefined;
  const brought = new Reach(model.project);
  if (needsInclude) brought.add(dropped, (next) => !next.include.isConditional);
  const uses = shortfall.standard.filter(({ name }) => !brought.defines(name));
  if (!uses.every((use) => mayIncludeAlways(model, use))) return undefined;

  const edits: Edit[] = [];
  const belowRoute: string[] = [];
  const add = (written: string, mayGoToTop: boolean, after?: Include): void => {
    const placed = mayGoToTop && !isForLaterHeader ? addInclude(model, written, after) : undefined;
    if (placed?.length) edits.push(...placed);
    else belowRoute.push(`\n#include ${written}`);
  };
  for (const written of headersFor(model, uses)) add(written, true);
  if (moved) {
    // A project's header may lean on what stood above it, so it stays below the route.
    const route = routes[0]!;
    const isAtTop = !route.isConditional && route.start < (tree.tokenNear(0, 0)?.start ?? Infinity);
    add(moved, isAtTop, dropped.path === undefined ? undefined : route);
  }
  const ends = belowRoute.length > 0 ? routes.map((route) => restOfLine(tree, route.end).end) : [];
  return merged([...ends.map((end) => insertAt(tree, end, belowRoute.join(""))), ...edits]);
}

function headersFor(model: Model, uses: readonly StandardUse[]): string[] {
  const qualifiedLast = uses.toSorted((a, b) => Number(a.isQualified) - Number(b.isQualified));
  return [...new Map(qualifiedLast.map((use) => [use.name.header, headerFor(model, use)])).values()].sort();
}

/** How another file must write the include: as the header did if that is sure to find it, else by a relative path. */
function spellingFrom(file: SourceFile, { project, file: header }: Model, { include, path }: NeedlessInclude): string {
  const name = include.name!;
  const written = include.isAngled ? `<${name}>` : `"${name}"`;
  if (path === undefined) return written;
  const isBeside = project.host.locate(resolvePath(folderOf(header.path), name)) === path;
  if (!isBeside && project.includes.resolve(file.path, name, include.isAngled) === path) return written;
  return `"${pathFrom(folderOf(file.path), path)}"`;
}

function pathFrom(folder: string, path: string): string {
  const [from, to] = [folder.split("/"), path.split("/")];
  const shared = from.findIndex((part, index) => part !== to[index]);
  const common = shared < 0 ? from.length : shared;
  return [...from.slice(common).map(() => ".."), ...to.slice(common)].join("/");
}

function mayBeIncludedTwice(file: SourceFile): boolean {
  const isGuarded = file.outline.guard !== undefined || saysOnce(file) || guardOf(file.tree)?.definition !== undefined;
  return isGuarded || outerDeclarationsOf(file.tree).length === 0;
}
