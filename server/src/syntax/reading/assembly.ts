import type { Opaque } from "../tree";
import type { Cursor } from "./cursor";
import { opaque } from "./recovery";

/** GNU's `asm("…");`, Microsoft's `__asm { … }`, or its `__asm` with one line of instructions. */
export function readAssembly(cursor: Cursor): Opaque {
  const { start } = cursor.take();
  while (cursor.accept("volatile") || cursor.accept("inline") || cursor.accept("goto"));
  if (cursor.sees("(") || cursor.sees("{")) {
    cursor.skip();
    cursor.accept(";");
  } else {
    while (!cursor.isDone && !cursor.startsLine(cursor.at)) cursor.skip();
  }
  return opaque(start, cursor.lastEnd, "assembly");
}
