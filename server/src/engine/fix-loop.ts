import type { Fix } from "../fixes/fix";
import type { Project } from "../model/project";
import { unparsedSpans } from "../syntax";
import type { TextEdit } from "../text/edit";
import { Revision } from "../text/revision";
import type { FileReport, Finding, RuleFailure } from "./finding";
import { chooseBatch, editsByPath, type Candidate } from "./fix-batch";

/** A project whose files can be given another text for a while. */
export interface FixTarget {
  readonly project: Project;
  check(path: string): FileReport;
  /** Makes the host read this text for the file, or its own again. The loop tells the project. */
  setDraft(path: string, text: string | undefined): void;
  /** A fix that touches an excluded file is not applied. */
  isExcluded?(path: string): boolean;
}

export interface FixFilter {
  unsafe?: boolean;
  /** Only the findings of this rule. */
  rule?: string;
  /** A fix is applied only if this allows every file that it touches. */
  mayEdit?(path: string): boolean;
}

export interface FixResult {
  files: FixedFile[];
  applied: AppliedFix[];
  /** Fixes left out because the result did not parse. */
  dropped: AppliedFix[];
  /** Files left alone because their fixes never came to an end. */
  unsettled: string[];
  failures: (RuleFailure & { path: string })[];
}

export interface FixedFile {
  path: string;
  original: string;
  text: string;
  /** Relative to `original`, in order. */
  edits: TextEdit[];
}

export interface AppliedFix {
  rule: string;
  title: string;
  /** Files that must change together. */
  paths: string[];
}

/** A fix can bring out a finding in a file that was already done: dropping an include frees one a level up. */
const maximumRounds = 50;
const sparePasses = 20;

/** Works out all fixes of the files' findings, and of those that the fixes bring out. The project ends as it began. */
export function fixAll(target: FixTarget, paths: readonly string[], filter: FixFilter = {}): FixResult {
  const loop = new FixLoop(target, filter);
  try {
    // Files take turns, so that each sees the names and includes that the others' fixes added or removed.
    let quietTurns = 0;
    for (let turn = 0; quietTurns < paths.length && turn < maximumRounds * paths.length; turn++) {
      quietTurns = loop.settle(paths[turn % paths.length]!) ? 1 : quietTurns + 1;
      target.project.trim();
    }
    return loop.result();
  } finally {
    loop.show(new Map());
  }
}

type Revisions = ReadonlyMap<string, Revision>;

class FixLoop {
  private revisions: Revisions = new Map();
  private readonly applied: AppliedFix[] = [];
  private readonly dropped = new Map<string, AppliedFix>();
  private readonly unsettled = new Set<string>();
  private readonly failures = new Map<string, FixResult["failures"][number]>();

  constructor(
    private readonly target: FixTarget,
    private readonly filter: FixFilter,
  ) {}

  /** Fixes one file's findings until none can be fixed. Says whether anything changed. */
  settle(path: string): boolean {
    if (this.unsettled.has(path)) return false;
    const before = this.revisions;
    const appliedBefore = this.applied.length;
    let limit: number | undefined;
    for (let pass = 0; limit === undefined || pass < limit; pass++) {
      const report = this.target.check(path);
      const findings = report.findings.filter(({ rule }) => rule === (this.filter.rule ?? rule));
      limit ??= 2 * findings.length + sparePasses;
      const batch = chooseBatch(this.target.project, findings, (finding) => this.eligibleFix(finding));
      for (const failure of report.failures) this.failures.set(`${path} ${failure.rule}`, { ...failure, path });
      if (batch.length === 0) return this.applied.length > appliedBefore;
      this.apply(batch);
    }
    this.unsettled.add(path);
    this.applied.length = appliedBefore;
    this.show(before);
    return false;
  }

  result(): FixResult {
    return {
      files: [...this.revisions]
        .filter(([, { original, text }]) => original !== text)
        .map(([path, { original, text, edits }]) => ({ path, original, text, edits })),
      applied: this.applied,
      dropped: [...this.dropped.values()],
      unsettled: [...this.unsettled],
      failures: [...this.failures.values()],
    };
  }

  /** Makes the project see these revisions and no others. */
  show(revisions: Revisions): void {
    const paths = new Set([...this.revisions.keys(), ...revisions.keys()]);
    const changed = [...paths].filter((path) => this.revisions.get(path) !== revisions.get(path));
    this.revisions = revisions;
    for (const path of changed) this.target.setDraft(path, revisions.get(path)?.text);
    for (const path of changed) this.target.project.changed(path);
  }

  private eligibleFix(finding: Finding): Fix | undefined {
    const mayEdit = (path: string): boolean => !this.target.isExcluded?.(path) && (this.filter.mayEdit?.(path) ?? true);
    return finding
      .fixes()
      .find(
        (fix) =>
          (fix.isSafe || this.filter.unsafe) &&
          (this.dropped.size === 0 || !this.dropped.has(this.identityOf(fix))) &&
          fix.edits.some(({ path, start, end, text }) => this.textOf(path).slice(start, end) !== text) &&
          fix.edits.every((edit) => mayEdit(edit.path)),
      );
  }

  /** Applies the batch, less the fixes that add unparsed code, which are found by halving. */
  private apply(batch: Candidate[]): void {
    const base = this.revisions;
    const paths = [...editsByPath(batch).keys()];
    const starts = new Map(paths.map((path) => [path, base.get(path) ?? new Revision(this.textOf(path))]));
    const identities = new Map(batch.map((candidate) => [candidate, this.identityOf(candidate.fix)]));
    const damage = paths.map((path) => this.damageOf(path));
    let kept: Candidate[] = [];
    let keptRevisions = base;

    const attempt = (candidates: Candidate[]): void => {
      const revisions = new Map(base);
      const together = kept.concat(candidates);
      for (const [path, edits] of editsByPath(together)) revisions.set(path, starts.get(path)!.with(edits));
      this.show(revisions);
      if (paths.every((path, index) => this.damageOf(path) <= damage[index]!)) {
        [kept, keptRevisions] = [together, revisions];
      } else if (candidates.length === 1) {
        this.dropped.set(identities.get(candidates[0]!)!, describe(candidates[0]!));
      } else {
        attempt(candidates.slice(0, candidates.length >> 1));
        attempt(candidates.slice(candidates.length >> 1));
      }
    };
    attempt(batch);
    this.show(keptRevisions);
    for (const candidate of kept) this.applied.push(describe(candidate));
  }

  /** Grows with the number and the size of the regions that do not parse. */
  private damageOf(path: string): number {
    const { project } = this.target;
    if (project.kindOf(path) === "project") return 0;
    const file = project.file(path);
    const spans = file ? unparsedSpans(file.tree) : [];
    return !file || file.skipped ? Infinity : spans.reduce((sum, { start, end }) => sum + 1 + end - start, 0);
  }

  /** Names a fix in a way that survives edits elsewhere. */
  private identityOf({ title, edits }: Fix): string {
    const around = edits.map(({ path, start, end, text }) => {
      const whole = this.textOf(path);
      const lineEnd = whole.indexOf("\n", end);
      return [path, whole.slice(whole.lastIndexOf("\n", start - 1) + 1, lineEnd < 0 ? undefined : lineEnd), text];
    });
    return JSON.stringify([title, around]);
  }

  /** The text that was analysed, which the disk may no longer hold. */
  private textOf(path: string): string {
    const { project } = this.target;
    return (project.kindOf(path) === "project" ? project.host.read(path) : project.file(path)?.tree.text) ?? "";
  }
}

function describe({ rule, fix }: Candidate): AppliedFix {
  return { rule, title: fix.title, paths: [...new Set(fix.edits.map((edit) => edit.path))] };
}
