import { setFlagsFromString } from "node:v8";

/** Later versions have a middle tier that compiles cheaply, and may not know these flags. */
const isKnownEngine = process.versions.v8.startsWith("11.");

/**
 * Left alone, V8 spends as much time optimizing our code as running it. Call this once the modules are loaded, since
 * V8 rejects bytecode that was saved under other flags.
 */
export function tuneEngine(): void {
  if (!isKnownEngine) return;
  setFlagsFromString("--no-turbo-inlining");
  setFlagsFromString("--interrupt-budget=300000");
  // Declarations live long and bodies do not, but the same code allocates both.
  setFlagsFromString("--no-allocation-site-pretenuring");
  // With memory to spare, V8 lets the heap grow fourfold between two collections.
  setFlagsFromString("--heap-growing-percent=50");
  // Tree-sitter parses a few hundred short texts, which its unoptimized code does soon enough.
  setFlagsFromString("--no-wasm-dynamic-tiering");
  setFlagsFromString("--no-wasm-tier-up");
}

/** A server stays beside the editor for days, and V8 does not hand back the room that one large check made it take. */
export function tuneEngineForServer(): void {
  if (!isKnownEngine) return;
  tuneEngine();
  // The young generation would grow to 32 MB. Its limit cannot be set once the process runs, but its growth can.
  setFlagsFromString("--semi-space-growth-factor=1");
  setFlagsFromString("--heap-growing-percent=30");
}

/** Each thread has a heap of its own, so with several, each gets less room for garbage. */
export function tuneEngineForThreads(): void {
  if (isKnownEngine) setFlagsFromString("--heap-growing-percent=20");
}
