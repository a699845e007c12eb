/** `EFFORT=50 npx vitest run test/robustness` tries 50 times as many inputs, and other ones. */
export const effort = Number(process.env.EFFORT ?? 1);

/** fast-check's options. */
export function runs(count) {
  return { seed: effort, numRuns: count * effort };
}
