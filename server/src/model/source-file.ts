import type { FileKind } from "../knowledge/file-kinds";
import { LimitError, parse, scan, type Scan } from "../syntax";
import type { MacroLookup, Outline } from "../syntax/outline";
import type { FileNode } from "../syntax/tree";

/** What a file needs in order to be read and parsed. */
export interface Surroundings {
  read(file: SourceFile): string;
  macrosFor(file: SourceFile): MacroLookup;
}

/** One version of a file. Its outline stays; its tokens and tree are made on demand and may be dropped. */
export class SourceFile {
  readonly outline: Outline;
  /** Why the file counts as empty. */
  skipped: string | undefined;
  readonly length: number;
  private scanned: Scan | undefined;
  private parsed: FileNode | undefined;

  constructor(
    readonly path: string,
    readonly kind: FileKind,
    text: string,
    private readonly surroundings: Surroundings,
  ) {
    this.length = text.length;
    this.scanned = this.withinLimits(
      () => scan(text),
      () => scan(""),
    );
    this.outline = this.scanned.outline;
  }

  get tree(): FileNode {
    const parseScan = (scanned: Scan): FileNode =>
      parse(this.path, scanned, this.surroundings.macrosFor(this), this.kind === "c" ? "c" : "c++");
    return (this.parsed ??= this.withinLimits(
      () => parseScan((this.scanned ??= scan(this.skipped ? "" : this.surroundings.read(this)))),
      () => parseScan(scan("")),
    ));
  }

  get holdsTokens(): boolean {
    return this.scanned !== undefined;
  }

  get holdsTree(): boolean {
    return this.parsed !== undefined;
  }

  /** For when the macros that the file sees have changed. */
  dropTree(): void {
    this.parsed = undefined;
  }

  /** Frees all but the outline. */
  unload(): void {
    this.parsed = this.scanned = undefined;
  }

  private withinLimits<Result>(attempt: () => Result, instead: () => Result): Result {
    try {
      return attempt();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      this.skipped = error.message;
      return instead();
    }
  }
}
