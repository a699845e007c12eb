import picocolors from "picocolors";
import stringWidth from "string-width";
import { relativePath } from "../text/paths";

/** A mistake of the user's, or a file that cannot be had. It is shown without a stack, and the exit code is 2. */
export class UserError extends Error {}

export interface OutputStream {
  write(data: string | Uint8Array): unknown;
  isTTY?: boolean;
  columns?: number;
}

export type Colors = ReturnType<typeof picocolors.createColors>;

/** Longer lines of prose are hard to read. */
export const widestProse = 100;

const progressInterval = 100;

/** Where a command writes. Results go to standard output, and all else to standard error. */
export class Terminal {
  readonly colors: Colors;
  /** Whether a person reads the output, so that code frames help. */
  readonly isInteractive: boolean;
  readonly width: number;
  private readonly showsProgress: boolean;
  private progressShownAt = Date.now();
  private hasProgressLine = false;

  constructor(
    /** The working folder, as a core path. */
    readonly folder: string,
    private readonly output: OutputStream,
    private readonly errors: OutputStream,
    environment: NodeJS.ProcessEnv,
  ) {
    const isForced = !["", "0", "false", undefined].includes(environment.FORCE_COLOR);
    const isCapable = environment.TERM !== "dumb";
    this.isInteractive = isForced || Boolean(output.isTTY);
    this.colors = picocolors.createColors(!environment.NO_COLOR && (isForced || (this.isInteractive && isCapable)));
    this.showsProgress = Boolean(errors.isTTY) && isCapable;
    this.width = Math.max(output.columns || 120, 40);
  }

  print(data: string | Uint8Array): void {
    this.clearProgress();
    this.output.write(data);
  }

  /** Writes one line to standard error. */
  note(line: string): void {
    this.printError(`${printable(line)}\n`);
  }

  printError(text: string): void {
    this.clearProgress();
    this.errors.write(text);
  }

  progress(describe: () => string): void {
    if (!this.showsProgress || Date.now() - this.progressShownAt < progressInterval) return;
    let line = printable(describe());
    while (stringWidth(line) >= (this.errors.columns || 80)) line = line.slice(0, -1);
    this.errors.write(`\r${line}\x1b[K`);
    this.progressShownAt = Date.now();
    this.hasProgressLine = true;
  }

  /** A core path as output shows it. */
  nameOf(path: string): string {
    return relativePath(this.folder, path) || ".";
  }

  clearProgress(): void {
    if (this.hasProgressLine) this.errors.write("\r\x1b[K");
    this.hasProgressLine = false;
  }
}

/** Spells out what could end a line, steer a terminal or turn the direction of the text. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, (character) => {
    const escaped = JSON.stringify(character).slice(1, -1);
    return escaped === character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}` : escaped;
  });
}

/** Breaks a line at spaces. A longer word, such as a path or a link, stays whole. */
export function wrapped(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const joined = `${lines.at(-1) ?? ""} ${word}`;
    if (lines.length > 0 && stringWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** "1 file", "2,000 files". */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${count === 1 ? singular : plural}`;
}

/** Not with `toLocaleString`, whose tables take longer to load than a small file takes to check. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
