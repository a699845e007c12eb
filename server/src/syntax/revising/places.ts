import type { Span } from "../../text/span";
import { addChildren } from "../children";
import type { FunctionNode } from "../reading/function-node";
import type { Node } from "../tree";
import type { Shift } from "./shift";

const placesByRoots = new WeakMap<readonly Node[], Places>();

/** Moves a file's members, or a function's bodies. A function moves its own bodies when they are next asked for. */
export function moveNodes(roots: readonly Node[], shift: Shift): void {
  let places = placesByRoots.get(roots);
  if (!places) placesByRoots.set(roots, (places = new Places(roots)));
  places.move(shift);
}

/** All that holds an offset at or below some nodes, in flat lists, which move far faster than a tree is walked. */
class Places {
  /** Two in three are names, their parts or bare spans. V8 runs a loop much faster if it meets so few layouts. */
  private readonly plain: Span[] = [];
  private readonly others: Span[] = [];
  private readonly functions: FunctionNode[] = [];

  constructor(roots: readonly Node[]) {
    const stack = roots.slice();
    for (let node = stack.pop(); node; node = stack.pop()) {
      this.add(node);
      addChildren(node, stack);
    }
  }

  move(shift: Shift): void {
    for (const each of this.functions) if (each.end > shift.offset) each.moveParts(shift);
    shift.moveSpans(this.others);
    movePlain(this.plain, shift);
  }

  private add(node: Node): void {
    const { plain, others } = this;
    (node.kind === "name" || node.kind === "namedType" ? plain : others).push(node);
    if ("parentheses" in node && node.parentheses) plain.push(node.parentheses);
    if (node.kind === "name" && !node.isPlain) plain.push(...node.parts);
    else if (node.kind === "variable") plain.push(node.declarator);
    else if (node.kind === "macroUse") for (const each of node.arguments) plain.push(each);
    else if (node.kind === "class") {
      if (node.braces) plain.push(node.braces);
      for (const each of node.accessLabels) others.push(each);
    } else if (node.kind === "function") {
      this.functions.push(node as FunctionNode);
      plain.push(node.parameterList);
      if (node.bodySpan) plain.push(node.bodySpan);
      if (node.exceptionSpecification) others.push(node.exceptionSpecification);
    }
  }
}

function movePlain(spans: readonly Span[], { offset, characters }: Shift): void {
  for (let index = 0; index < spans.length; index++) {
    const span = spans[index]!;
    if (span.end <= offset) continue;
    span.end += characters;
    if (span.start >= offset) span.start += characters;
  }
}
