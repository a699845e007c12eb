import type { FileNode, FunctionDeclaration } from "../syntax/tree";
import { walk } from "../syntax/walk";

/** The outermost function definitions of a file, found by offset. */
export class FunctionsAt {
  readonly all: FunctionDeclaration[] = [];

  constructor(tree: FileNode | undefined) {
    if (!tree) return;
    walk(tree, (node) => {
      if (node.kind === "function" && node.bodySpan) this.all.push(node);
      return node.kind === "file" || node.kind === "namespace" || node.kind === "class";
    });
    this.all.sort((a, b) => a.start - b.start);
  }

  at(offset: number): FunctionDeclaration | undefined {
    let low = 0;
    let high = this.all.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.all[middle]!.start <= offset) low = middle + 1;
      else high = middle;
    }
    const found = this.all[low - 1];
    return found && offset < found.end ? found : undefined;
  }
}
