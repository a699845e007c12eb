import { statSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { tuneEngineForThreads } from "../tune-engine";
import { packageFolder, startParser } from "../workspace/assets";
import type { Overrides } from "../workspace/configuration";
import { Workspace } from "../workspace/workspace";
import { checkOne, indexAll, type CheckRequest } from "./check-one";
import { mergeResults, type FileResult } from "./results";
import type { Terminal } from "./terminal";

/** Each thread indexes the project and warms up by itself, which pays only with this much to check. */
const bytesPerThread = 2_000_000;
/** Each thread has its own copy of the index. */
const mostThreadsByDefault = 4;
/** More batches even out the threads' ends, and fewer let each keep to its own folders. */
const batchesPerThread = 12;

export interface Job {
  paths: readonly string[];
  request: CheckRequest;
}

export interface ThreadJob extends Job {
  root: string;
  overrides: Overrides;
  /** How many paths a thread takes at a time. Neighbours share their headers, which the thread then parses once. */
  batchSize: number;
  /** The number of the thread's first batch. */
  first: number;
  /** Shared by all threads: the number of the next batch that none has taken. */
  next: Int32Array;
}

type Results = Map<number, FileResult>;

/** Indexes a project and checks the paths, in as many threads as pay off. The result does not depend on how many. */
export async function checkAll(
  workspace: Workspace,
  job: Job,
  mostThreads: number | undefined,
  terminal: Terminal,
): Promise<FileResult> {
  const { paths, request } = job;
  const count = threadCountFor(paths, mostThreads);
  if (count > 1) {
    tuneEngineForThreads();
    workspace.project.shareMemory();
  }
  const next = new Int32Array(new SharedArrayBuffer(4)).fill(count);
  const batchSize = Math.ceil(paths.length / count / batchesPerThread);
  const shared = { ...job, root: workspace.root, overrides: workspace.overrides, batchSize, next };
  const others = Array.from({ length: count - 1 }, (_, index) => startThread({ ...shared, first: index + 1 }));

  const indexed = indexAll(workspace, request.folder, (done) =>
    terminal.progress(() => `Indexing ${done} of ${workspace.paths.length}`),
  );
  const own = takeTurns(workspace, { ...shared, first: 0 }, (index) =>
    terminal.progress(() => `Checking ${index + 1} of ${paths.length}: ${terminal.nameOf(paths[index]!)}`),
  );
  const results = new Map([own, ...(await Promise.all(others))].flatMap((each) => [...each]));
  // A broken project file is noticed when options are asked for, so ask for those that other threads did.
  for (const path of paths) workspace.optionsFor(path);
  // The files of a thread that died are checked here, where a failure is reported.
  return mergeResults([
    indexed,
    ...paths.map((path, index) => results.get(index) ?? checkOne(workspace, path, request)),
  ]);
}

/** What a worker thread does. */
export async function runThread(job: ThreadJob): Promise<Results> {
  const workspace = new Workspace(job.root, { overrides: job.overrides });
  workspace.project.shareMemory();
  await Promise.all([workspace.discover(), startParser()]);
  indexAll(workspace, job.request.folder);
  return takeTurns(workspace, job);
}

function takeTurns(workspace: Workspace, job: ThreadJob, onStart?: (index: number) => void): Results {
  const results: Results = new Map();
  const { paths, batchSize } = job;
  for (let batch = job.first; batch * batchSize < paths.length; batch = Atomics.add(job.next, 0, 1)) {
    for (let index = batch * batchSize; index < Math.min((batch + 1) * batchSize, paths.length); index++) {
      onStart?.(index);
      results.set(index, checkOne(workspace, paths[index]!, job.request));
    }
  }
  return results;
}

function startThread(job: ThreadJob): Promise<Results> {
  return new Promise<Results>((resolve, reject) => {
    const worker = new Worker(join(packageFolder, "dist", "cli.js"), { workerData: job });
    worker.once("message", resolve).once("error", reject).once("exit", reject);
  }).catch(() => new Map());
}

function threadCountFor(
  paths: readonly string[],
  most = Math.min(availableParallelism(), mostThreadsByDefault),
): number {
  if (most === 1) return 1;
  const bytes = paths.reduce((sum, path) => sum + Math.min(sizeOf(path), bytesPerThread), 0);
  return Math.max(Math.min(most, Math.floor(bytes / bytesPerThread)), 1);
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    return 0; // Checking the file reports why.
  }
}
