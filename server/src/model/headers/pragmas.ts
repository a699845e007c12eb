import type { FileNode } from "../../syntax/tree";

/** Whether `#pragma clang diagnostic ignored`, or GCC's spelling of it, holds for a warning at an offset. */
export function isWarningIgnoredAt(file: FileNode, offset: number, warning: string): boolean {
  const saved: boolean[] = [];
  let isIgnored = false;
  for (const { name, tokens, start } of file.directives) {
    if (start > offset) break;
    const [, subject, action, option] = tokens.map(({ text }) => text);
    if (name !== "pragma" || subject !== "diagnostic") continue;
    if (action === "push") saved.push(isIgnored);
    else if (action === "pop") isIgnored = saved.pop() ?? false;
    else if (option === `"${warning}"`) isIgnored = action === "ignored";
  }
  return isIgnored;
}
