import type { Model } from "../model";

/** Whether a compiler's warning is off at an offset: by the build, or by a `diagnostic ignored` pragma. */
export function isWarningIgnoredAt({ file, options }: Model, offset: number, warning: string): boolean {
  const saved: boolean[] = [];
  let isIgnored = options.disabledWarnings?.includes(warning) ?? false;
  for (const { name, tokens, start } of file.tree.directives) {
    if (start > offset) break;
    const [, subject, action, option] = tokens.map(({ text }) => text);
    if (name !== "pragma" || subject !== "diagnostic") continue;
    if (action === "push") saved.push(isIgnored);
    else if (action === "pop") isIgnored = saved.pop() ?? isIgnored;
    else if (option === `"${warning}"`) isIgnored = action === "ignored";
  }
  return isIgnored;
}
