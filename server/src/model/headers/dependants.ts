import type { Include } from "../../syntax/outline";
import { isInside } from "../../text/paths";
import { contains } from "../../text/span";
import type { ResolvedInclude } from "../include-graph";
import type { Model } from "../model";
import type { SourceFile } from "../source-file";
import { qualifiedNameOf } from "../symbols";
import { isGenerated } from "./contents";
import { mayHaveUnseenIncluders } from "./doubtful-includes";
import { isIncludedInsideBraces } from "./inclusion";
import { needlessIncludesOf, type NeedlessInclude } from "./needless-includes";
import { filesAround, Reach } from "./reach";
import { isDeclaredIn, RelianceFinder } from "./reliance";
import type { StandardUse } from "./standard-uses";

/** What a file must include itself once a header stops doing so. */
export interface Shortfall {
  file: SourceFile;
  /** Its includes that lead to the header: the first, or one in each `#if` branch. None if it only stood below it. */
  routes: Include[];
  /** It needs the very include that the header drops. */
  needsInclude: boolean;
  standard: StandardUse[];
  /** A header that it includes further down needs them, so they must come right after the route. */
  isForLaterHeader: boolean;
}

/** The files that relied on a header's include. Undefined if some may be unknown, or the order cannot be kept. */
export function shortfallsWithout(model: Model, dropped: NeedlessInclude): Shortfall[] | undefined {
  const { project, file: header } = model;
  if (dropped.path && project.includes.closureOf(dropped.path).has(header.path)) return undefined;
  const dependants = project.filesAt(project.includes.dependantsOf(header.path)!);
  if (dependants.some((each) => each.skipped || mayHaveUnseenIncluders(model, each.path))) return undefined;
  const replay = new Replay(model, dropped, new Set(dependants));
  for (const each of dependants) replay.settle(each);
  const shortfalls = [...replay.shortfalls.values()];
  return shortfalls.some(({ routes }) => routes.some((route) => route.isNested)) ? undefined : shortfalls;
}

/** Goes through each dependant's includes as a compiler would after the change. */
class Replay {
  readonly shortfalls = new Map<SourceFile, Shortfall>();
  private readonly settled = new Set<SourceFile>();
  private readonly finder: RelianceFinder;
  private readonly findersByReader = new Map<Model, RelianceFinder>();
  /** The header's other needless includes may be removed in the same pass, so none can be counted on. */
  private readonly gone: ReadonlySet<Include>;

  constructor(
    private readonly model: Model,
    private readonly dropped: NeedlessInclude,
    private readonly dependants: ReadonlySet<SourceFile>,
  ) {
    const { project, file } = model;
    const headers = filesAround(project, dependants).filter(({ kind }) => kind === "header" || kind === "fragment");
    this.finder = new RelianceFinder(project, headers);
    this.gone = new Set(needlessIncludesOf(model, file).map(({ include }) => include));
    this.settled.add(file);
  }

  settle(file: SourceFile): void {
    if (this.settled.has(file)) return;
    this.settled.add(file);
    const { project } = this.model;
    const includes = project.includes.includesOf(file);
    const routes = includes.filter(({ path }) => path && this.dependants.has(project.file(path)!));
    for (const { path } of routes) this.settle(project.file(path!)!);
    const shortfall = noShortfall(file, firstRoutesAmong(file, routes));

    const kept = new Reach(project);
    kept.files.add(file);
    const firstRoute = routes[0]!.include.start;
    const isLate = ({ include }: ResolvedInclude): boolean =>
      include.start > firstRoute && include.start > (file.tree.tokenNear(firstRoute, 0)?.start ?? Infinity);
    const read = (each: ResolvedInclude): void => {
      this.read(each, kept, each.include.isConditional, (met, reach) => {
        // What the first route itself includes was settled with that file.
        if (each.include.start <= firstRoute || this.dependants.has(met)) return;
        this.note(met, reach, shortfall);
      });
    };
    const late = includes.findIndex(isLate);
    includes.slice(0, late < 0 ? undefined : late).forEach(read);
    this.note(file, kept, shortfall);
    if (late >= 0) includes.slice(late).forEach(read);
    if (shortfall.needsInclude || shortfall.standard.length > 0) this.shortfalls.set(file, shortfall);
  }

  /** Adds what an include brings to `kept`, and visits each new file after its own includes. */
  private read(
    include: ResolvedInclude,
    kept: Reach,
    isConditional: boolean,
    visit: (file: SourceFile, kept: Reach) => void,
  ): void {
    if (this.gone.has(include.include) || kept.has(include)) return;
    // What only some builds include counts for its own files, and for nothing after them.
    const reach = isConditional ? kept.copy() : kept;
    const file = reach.addTarget(include);
    if (!file) return;
    const { project } = this.model;
    for (const each of project.includes.includesOf(file)) this.read(each, reach, each.include.isConditional, visit);
    const added = this.shortfalls.get(file);
    if (added && !added.routes.at(-1)?.isConditional) {
      if (added.needsInclude) reach.add(this.dropped, (next) => !next.include.isConditional);
      for (const { name } of added.standard) reach.standard.add(name.header);
    }
    visit(file, reach);
  }

  /** Records what a file lacks: in the shortfall of the dependant being read, unless the file can include it itself. */
  private note(file: SourceFile, kept: Reach, shortfall: Shortfall): void {
    if (kept.has(this.dropped)) return;
    const lost = new Reach(this.model.project).add(this.dropped, (next) => !kept.has(next));
    const reader = this.model.project.modelOf(shortfall.file);
    const rough = this.finder.relianceOf(file, reader, lost, kept);
    // The shared finder is quick, but follows aliases through headers that this reader never sees.
    const { isFull, classes, standard, leaked } = rough.isFull
      ? this.finderFor(reader).relianceOf(file, reader, lost, kept)
      : rough;
    const declared = new Set(this.dropped.classes.map(qualifiedNameOf));
    const needsInclude =
      isFull || classes.some((each) => !declared.has(qualifiedNameOf(each)) && !isDeclaredIn(kept.files, each));
    const uses = [...standard, ...leaked];
    if (!needsInclude && uses.length === 0) return;
    if (file !== shortfall.file && !needsInclude && uses.every(isCertain) && this.mayGainIncludes(file)) {
      const own = this.shortfalls.get(file) ?? noShortfall(file, []);
      this.shortfalls.set(file, { ...own, standard: [...own.standard, ...uses] });
      return;
    }
    shortfall.needsInclude ||= needsInclude;
    shortfall.isForLaterHeader ||= file !== shortfall.file;
    shortfall.standard.push(...uses);
  }

  private finderFor(reader: Model): RelianceFinder {
    const { project } = reader;
    const finder =
      this.findersByReader.get(reader) ?? new RelianceFinder(project, project.filesAt(reader.visiblePaths));
    this.findersByReader.set(reader, finder);
    return finder;
  }

  private mayGainIncludes(file: SourceFile): boolean {
    const { project } = this.model;
    const isOurs = isInside(project.host.root, file.path) && !isGenerated(file.tree);
    return file.kind === "header" && isOurs && !isIncludedInsideBraces(project.modelOf(file));
  }
}

function noShortfall(file: SourceFile, routes: Include[]): Shortfall {
  return { file, routes, needsInclude: false, standard: [], isForLaterHeader: false };
}

/** A bare `list`, or one under `#ifdef __cplusplus`, may stand in a header that C files include too. */
function isCertain({ name, isQualified, isConditional, isInDirective }: StandardUse): boolean {
  return name.isGlobal ? !isQualified || !isConditional : isQualified && !isConditional && !isInDirective;
}

/** Leaves out each route that no build reads without an earlier one. */
function firstRoutesAmong(file: SourceFile, routes: readonly ResolvedInclude[]): Include[] {
  const first: Include[] = [];
  for (const { include } of routes) {
    const covers = ({ isConditional, start }: Include): boolean => {
      const branch = isConditional ? file.tree.branchesAt(start).at(-1) : undefined;
      return !isConditional || (branch !== undefined && contains(branch, include));
    };
    if (!first.some(covers)) first.push(include);
  }
  return first;
}
