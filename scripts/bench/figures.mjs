export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Runs the jobs in turn, so that a busy moment hits all alike, and gives the list of each one's results. */
export async function inTurns(runs, ...jobs) {
  const results = jobs.map(() => []);
  for (let run = 0; run < runs; run++) for (const [index, job] of jobs.entries()) results[index].push(await job());
  return results;
}

export function duration(milliseconds) {
  if (milliseconds >= 1000) return `${(milliseconds / 1000).toPrecision(3)} s`;
  return `${milliseconds < 100 ? milliseconds.toPrecision(2) : Math.round(milliseconds)} ms`;
}

export function count(number) {
  return number.toLocaleString("en");
}

export function fasterRow(work, ours, peer, theirs, least) {
  const result = `${(theirs / ours).toFixed(1)} times as fast`;
  const target = least && { target: `at least ${least}`, isMet: theirs / ours >= least };
  return { work, ours: duration(ours), other: `${peer}: ${duration(theirs)}`, result, ...target };
}

export function slowerRow(work, ours, base, theirs, most) {
  const result = `${(ours / theirs).toFixed(2)} times as long`;
  const target = { target: `at most ${most}`, isMet: ours / theirs <= most };
  return { work, ours: duration(ours), other: `${base}: ${duration(theirs)}`, result, ...target };
}

export function memoryRow(work, megabytes, most) {
  const target = most && { target: `under ${most} MB`, isMet: megabytes < most };
  return { work, ours: `${Math.round(megabytes)} MB`, result: "", ...target };
}

export function skippedRow(work, lacking) {
  return { work, result: `not measured: it needs ${lacking}` };
}
