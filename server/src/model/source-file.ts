import type { FileKind } from "../knowledge/file-kinds";
import { LimitError, parse, reviseBody, scan, type BodyEdit, type Scan } from "../syntax";
import type { MacroLookup, Outline } from "../syntax/outline";
import type { FileNode } from "../syntax/tree";
import { forgetAnswersAbout } from "./memo";
import { symbolsOf } from "./symbols";

/** What a file needs in order to be read and parsed. */
export interface Surroundings {
  read(file: SourceFile): string;
  macrosFor(file: SourceFile): MacroLookup;
}

let useCount = 0;

/** One version of a file. Its outline stays; its tokens and tree are made on demand and may be dropped. */
export class SourceFile {
  readonly outline: Outline;
  /** Why the file counts as empty. */
  skipped: string | undefined;
  readonly length: number;
  /** Higher for a file whose tree was asked for more recently. */
  lastUse = 0;
  private scanned: Scan | undefined;
  private parsed: FileNode | undefined;

  constructor(
    readonly path: string,
    readonly kind: FileKind,
    content: string | { scan: Scan; tree: FileNode },
    private readonly surroundings: Surroundings,
  ) {
    if (typeof content === "string") {
      this.length = content.length;
      this.scanned = this.withinLimits(
        () => scan(content),
        () => scan(""),
      );
    } else {
      this.length = content.scan.text.length;
      this.scanned = content.scan;
      this.parsed = content.tree;
    }
    this.outline = this.scanned.outline;
  }

  get tree(): FileNode {
    this.lastUse = ++useCount;
    return (this.parsed ??= this.parseAfresh());
  }

  get holdsTokens(): boolean {
    return this.scanned !== undefined;
  }

  get holdsTree(): boolean {
    return this.parsed !== undefined;
  }

  holdsText(text: string): boolean {
    return !this.skipped && this.scanned?.text === text;
  }

  /** The next version, if only one function body differs. This one's tree must not be used afterwards in any case. */
  revise(text: string): { file: SourceFile; edit: BodyEdit } | undefined {
    if (!this.parsed || this.skipped) return undefined;
    forgetAnswersAbout(this.parsed);
    const revised = reviseBody(this.parsed, text);
    return revised && { file: new SourceFile(this.path, this.kind, revised, this.surroundings), edit: revised.edit };
  }

  /** For when the macros that the file sees have changed. */
  dropTree(): void {
    this.parsed = undefined;
  }

  releaseBodies(which: "all" | "unremembered"): void {
    if (!this.parsed) return;
    for (const definition of symbolsOf(this.parsed).functions) definition.releaseBodies(which);
    forgetAnswersAbout(this.parsed);
  }

  /** Frees all but the outline. */
  unload(): void {
    this.parsed = this.scanned = undefined;
  }

  private parseAfresh(): FileNode {
    const parseScan = (scanned: Scan): FileNode =>
      parse(this.path, scanned, this.surroundings.macrosFor(this), this.kind === "c" ? "c" : "c++");
    return this.withinLimits(
      () => parseScan((this.scanned ??= scan(this.skipped ? "" : this.surroundings.read(this)))),
      () => parseScan(scan("")),
    );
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
