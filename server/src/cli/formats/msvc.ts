import { resolve } from "node:path";
import type { FileResult } from "../results";
import { printable, type Terminal } from "../terminal";

const categories = { error: "error", warning: "warning", info: "message", hint: "message" };

/** MSBuild's canonical form. Paths are absolute, because Visual Studio resolves others from the project's folder. */
export function renderMsvc({ findings }: FileResult, { folder }: Terminal): string {
  return findings
    .map(({ rule, level, message, file, line, column }) => {
      return `${printable(`${resolve(folder, file)}(${line},${column}): ${categories[level]} ${rule}: ${message}`)}\n`;
    })
    .join("");
}
