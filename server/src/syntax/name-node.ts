import type { Span } from "../text/span";
import type { Name, NamePart } from "./tree";

/**
 * Names are the commonest nodes, and most are plain. Those store no parts, which would more than double
 * their size. The fields are only declared, because V8 runs the constructor faster without initializers.
 */
export class NameNode implements Name {
  declare readonly kind: "name";
  declare start: number;
  declare end: number;
  declare parent: Name["parent"];
  declare parentheses: Span | undefined;
  declare text: string;
  declare isGlobal: boolean;
  declare private readonly storedParts: NamePart[] | undefined;

  constructor(text: string, start: number, end: number, parts?: NamePart[], isGlobal = false) {
    this.kind = "name";
    this.start = start;
    this.end = end;
    this.parent = undefined;
    this.parentheses = undefined;
    this.text = text;
    this.isGlobal = isGlobal;
    this.storedParts = parts;
  }

  get isPlain(): boolean {
    return this.storedParts === undefined;
  }

  get parts(): NamePart[] {
    return this.storedParts ?? [{ text: this.text, start: this.start, end: this.end, templateArguments: undefined }];
  }
}
