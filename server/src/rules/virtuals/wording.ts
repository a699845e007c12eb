import { locationOf } from "../../fixes/edits";
import { isFromLibrary } from "../../model/library";
import type { FunctionDeclaration, Node } from "../../syntax/tree";
import type { RelatedPlace } from "../rule";

/** `Shape::area`, for a method that stands in its class. */
export function labelOf({ parent, name }: FunctionDeclaration): string {
  return parent?.kind === "class" && parent.name ? `${parent.name.text}::${name.text}` : name.text;
}

/** The second place of a finding. A library's sketch is no place that the user can open. */
export function placeOf(node: Node, message: string): RelatedPlace[] {
  if (isFromLibrary(node)) return [];
  return [{ ...locationOf(node.kind === "function" || node.kind === "class" ? (node.name ?? node) : node), message }];
}
