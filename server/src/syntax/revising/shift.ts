import type { Span } from "../../text/span";
import { addChildren } from "../children";
import type { TokenRange } from "../conditionals/choices";
import type { FunctionNode } from "../reading/function-node";
import type { Node } from "../tree";

/** How an edit moves what comes after it. Whatever holds the edit grows or shrinks. */
export class Shift {
  constructor(
    /** The first offset and the first token that move. */
    readonly offset: number,
    readonly index: number,
    readonly characters: number,
    readonly tokens: number,
  ) {}

  /** Adds up two moves of something that lies wholly after both edits. */
  static ofAll(first: Shift | undefined, second: Shift): Shift {
    return new Shift(-1, -1, (first?.characters ?? 0) + second.characters, (first?.tokens ?? 0) + second.tokens);
  }

  moveSpan(span: Span | undefined): void {
    if (!span || span.end <= this.offset) return;
    span.end += this.characters;
    if (span.start >= this.offset) span.start += this.characters;
  }

  moveSpans(spans: readonly Span[]): void {
    for (let index = 0; index < spans.length; index++) this.moveSpan(spans[index]);
  }

  moveRange(range: TokenRange): void {
    if (range.to <= this.index) return;
    range.to += this.tokens;
    if (range.from >= this.index) range.from += this.tokens;
  }

  /** A function moves its bodies when they are next asked for. */
  moveNodes(roots: readonly Node[]): void {
    const stack = roots.slice();
    for (let node = stack.pop(); node; node = stack.pop()) {
      if (node.end <= this.offset) continue;
      this.moveParts(node);
      this.moveSpan(node);
      addChildren(node, stack);
    }
  }

  /** The spans of a node that are no nodes themselves. */
  private moveParts(node: Node): void {
    switch (node.kind) {
      case "name":
        this.moveSpan(node.parentheses);
        return this.moveSpans(node.parts);
      case "namedType":
      case "builtinType":
        return;
      case "variable":
        return this.moveSpan(node.declarator);
      case "function":
        return (node as FunctionNode).moveParts(this);
      case "class":
        this.moveSpan(node.braces);
        return this.moveSpans(node.accessLabels);
      case "macroUse":
        return this.moveSpans(node.arguments);
      default:
        if ("parentheses" in node) this.moveSpan(node.parentheses);
    }
  }
}
