import { quotingMacros } from "../knowledge/control-flow";
import type { Node } from "../syntax/tree";
import type { Model } from "./model";

/** Whether a node is a macro's argument that looks like a call but never runs as one, as in Qt's `SLOT(save())`. */
export function isQuoted(model: Model, node: Node): boolean {
  const call = node.parent;
  if (call?.kind !== "call" || call.callee === node || call.callee.kind !== "name") return false;
  const macros = model.macros(call.callee.text);
  if (macros.length === 0) return quotingMacros.has(call.callee.text);
  const index = call.arguments.findIndex((argument) => argument === node);
  return macros.every(({ parameters, replacement }) => {
    const parameter = parameters?.[index];
    if (parameter === undefined || parameter.endsWith("...")) return false;
    return replacement.every((token, at) => token !== parameter || replacement[at - 1] === "#");
  });
}
