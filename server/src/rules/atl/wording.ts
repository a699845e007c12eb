import type { Build } from "../../knowledge/atl-conversions";
import type { Node } from "../../syntax/tree";
import { enclosing, textOf } from "../../syntax/walk";

/** The words that limit a message to one build, or none if it holds in both. */
export function inBuilds(builds: readonly Build[]): string {
  return builds.length !== 1 ? "" : builds[0] === "ANSI" ? " in an ANSI build" : " in a Unicode build";
}

/** The function around a node, for a message. */
export function functionAround(node: Node, quote = "'"): string {
  const owner = enclosing(node, "function", "lambda");
  if (owner?.kind === "lambda") return "the lambda";
  return owner && owner.role !== "macro" ? quote + owner.name.text + quote : "the function";
}

/** Code in quotes, or a stand-in where it is too long for a message. */
export function quoted(node: Node, otherwise: string): string {
  const text = textOf(node);
  return text.length <= 40 && !text.includes("\n") ? `'${text}'` : otherwise;
}
