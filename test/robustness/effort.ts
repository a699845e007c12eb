import { createHash } from "node:crypto";

/** `EFFORT=50 npx vitest run test/robustness` tries 50 times as many inputs, and other ones. */
export const effort = Number(process.env.EFFORT ?? 1);

/** A number below 2 ** 32 for a case's name. What is chosen by it stays the same when other cases come and go. */
export function hashOf(name) {
  return createHash("sha1").update(name).digest().readUInt32BE();
}
