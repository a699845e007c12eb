import { structuredPatch } from "diff";
import { printable, type Colors } from "./terminal";

/** A unified diff of the file's very bytes, so that `git apply` accepts it whatever the encoding. */
export function patchForGit(file: string, before: Uint8Array, after: Uint8Array): Buffer {
  const [oldText, newText] = [before, after].map((bytes) => Buffer.from(bytes).toString("latin1"));
  const body = hunkLines(oldText!, newText!).join("\n");
  return Buffer.concat([Buffer.from(`${headerLines(file).join("\n")}\n`), Buffer.from(`${body}\n`, "latin1")]);
}

/** The same diff of the decoded text, for a terminal. */
export function patchToRead(file: string, before: string, after: string, colors: Colors): string {
  const styles: Record<string, Colors["red"]> = { "-": colors.red, "+": colors.green, "@": colors.cyan };
  const clean = (line: string): string => line.replace(/\r$/, "").split("\t").map(printable).join("\t");
  const header = headerLines(file).map((line) => colors.bold(clean(line)));
  const body = hunkLines(before, after).map((line) => (styles[line[0]!] ?? String)(clean(line)));
  return `${[...header, ...body].join("\n")}\n`;
}

/** Without a `diff --git` line, git takes the paths as relative to the working folder. */
function headerLines(file: string): string[] {
  const name = (side: string): string => {
    const path = `${side}/${file}`;
    const escaped = path.replace(
      /(?=\p{ASCII})[\p{Cc}"\\]/gu,
      (it) => `\\${it.charCodeAt(0).toString(8).padStart(3, "0")}`,
    );
    if (escaped !== path) return `"${escaped}"`;
    return path.includes(" ") ? `${path}\t` : path;
  };
  return [`--- ${name("a")}`, `+++ ${name("b")}`];
}

function hunkLines(before: string, after: string): string[] {
  const range = (start: number, count: number): string => `${count === 0 ? start - 1 : start},${count}`;
  return structuredPatch("", "", before, after, "", "", { context: 3 }).hunks.flatMap((hunk) => [
    `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
    ...hunk.lines,
  ]);
}
