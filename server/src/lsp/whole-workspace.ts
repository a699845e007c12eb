import {
  LSPErrorCodes,
  ResponseError,
  type CancellationToken,
  type WorkDoneProgressParams,
} from "vscode-languageserver";
import { fixAll } from "../engine/fix-loop";
import { isInside } from "../text/paths";
import { Revision } from "../text/revision";
import { Workspace } from "../workspace/workspace";
import { changeOfFixedFiles, fixTarget } from "./changes";
import type { Change, FixableRule, FixWorkspaceParams, WorkspaceSummary } from "./protocol";
import type { Session } from "./session";
import { pathOfUri } from "./uris";

const reportEveryMs = 100;

export async function checkWorkspace(job: Job): Promise<WorkspaceSummary> {
  const paths = await job.listFiles();
  let findingCount = 0;
  await job.forEach(paths, "Checking", (path) => (findingCount += job.session.publisher.list(path)));
  return { fileCount: paths.length, findingCount };
}

export async function fixableRules(job: Job): Promise<FixableRule[]> {
  const counts = new Map<string, number>();
  await job.forEach(await job.listFiles(), "Checking", (path) => {
    const { findings } = job.workspaceOf(path).check(path);
    for (const { rule } of findings.filter((each) => each.fixes().length > 0))
      counts.set(rule, (counts.get(rule) ?? 0) + 1);
  });
  return Array.from(counts, ([id, fixableCount]) => ({ id, fixableCount })).sort(
    (a, b) => b.fixableCount - a.fixableCount,
  );
}

/** One rule's fixes in every file. Unsafe ones are among them, since the user sees a preview. */
export async function fixWorkspace(job: Job, { rule, untouchable = [] }: FixWorkspaceParams): Promise<Change> {
  const { projects, documents } = job.session;
  const affected: string[] = [];
  await job.forEach(await job.listFiles(), "Checking", (path) => {
    if (fixTarget(job.workspaceOf(path), rule).check(path).findings.length > 0) affected.push(path);
  });

  const closed = new Set(untouchable.map(pathOfUri));
  const revisions = new Map<string, Revision>();
  const mayEdit = (path: string): boolean => !closed.has(path);
  for (const project of new Set(affected.map((path) => projects.ofFile(path)))) {
    // Each file must see the earlier ones' fixes while the editor does not, so they go into a copy.
    const copy = new Workspace(project.workspace.root, { editorSettings: project.settings });
    documents.layOver(copy);
    for (const [path, { text }] of revisions) copy.setOverlay(path, text);
    await job.index(copy);
    const own = affected.filter((path) => projects.ofFile(path) === project);
    await job.forEach(own, "Fixing", (path) => {
      for (const file of fixAll(fixTarget(copy, rule), [path], { rule, unsafe: true, mayEdit }).files) {
        revisions.set(file.path, (revisions.get(file.path) ?? new Revision(file.original)).with(file.edits));
        copy.setOverlay(file.path, file.text);
      }
    });
  }
  const files = Array.from(revisions, ([path, { original, edits }]) => ({ path, original, edits }));
  return changeOfFixedFiles(job.session, files);
}

/** A long request. It tells its progress, yields to typing, and ends with an error when it is cancelled. */
export class Job {
  private readonly progress;
  private lastReported = -Infinity;

  private constructor(
    readonly session: Session,
    { workDoneToken }: WorkDoneProgressParams,
    private readonly token: CancellationToken,
  ) {
    this.progress = session.connection.window.attachWorkDoneProgress(workDoneToken);
  }

  static async run<Result>(
    session: Session,
    params: WorkDoneProgressParams | undefined,
    token: CancellationToken,
    work: (job: Job) => Promise<Result>,
  ): Promise<Result> {
    const job = new Job(session, params ?? {}, token);
    job.progress.begin("C++ Gotchas", 0, undefined, true);
    session.runningJobs++;
    try {
      return await work(job);
    } finally {
      session.runningJobs--;
      job.progress.done();
    }
  }

  /** The files in the editor's folders that are not excluded. */
  async listFiles(): Promise<string[]> {
    const { projects, configured } = this.session;
    await configured;
    const paths = new Set<string>();
    this.progress.report("Indexing");
    for (const folder of projects.folders) {
      const project = projects.ofFolder(folder.path);
      await this.unlessCancelled(project.indexed());
      for (const path of project.workspace.paths) {
        if (isInside(folder.path, path) && !project.workspace.isExcluded(path)) paths.add(path);
      }
    }
    return [...paths];
  }

  workspaceOf(path: string): Workspace {
    const { workspace } = this.session.projects.ofFile(path);
    this.session.documents.layOver(workspace);
    workspace.project.trim();
    return workspace;
  }

  async forEach(paths: readonly string[], verb: string, work: (path: string) => unknown): Promise<void> {
    const { projects, scheduler, log } = this.session;
    for (const [index, path] of paths.entries()) {
      // A folder inside may be a project of its own.
      await this.unlessCancelled(projects.ofFile(path).indexed());
      await this.unlessCancelled(scheduler.turn("idle"));
      if (performance.now() - this.lastReported > reportEveryMs) {
        this.lastReported = performance.now();
        this.progress.report(Math.floor((100 * index) / paths.length), `${index + 1} of ${paths.length} files`);
      }
      log.attempt(`${verb} ${path}`, () => work(path));
    }
  }

  async index(workspace: Workspace): Promise<void> {
    await this.unlessCancelled(workspace.discover());
    while (!workspace.project.isIndexed) {
      await this.unlessCancelled(this.session.scheduler.turn("idle"));
      this.session.log.attempt(`Indexing a file in ${workspace.root}`, () => workspace.project.index(() => true));
    }
  }

  private async unlessCancelled(step: Promise<void>): Promise<void> {
    let listener: { dispose(): void } | undefined;
    await Promise.race([step, new Promise((resolve) => (listener = this.token.onCancellationRequested(resolve)))]);
    listener?.dispose();
    if (this.token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
  }
}
