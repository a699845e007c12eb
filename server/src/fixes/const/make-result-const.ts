import { ConstTolerance } from "../../model/constness/const-tolerance";
import { usesOfMethod } from "../../model/hierarchy/method-uses";
import { isVirtual, type Method } from "../../model/hierarchy/overrides";
import type { Model } from "../../model/model";
import { unsafeFix, type Fix } from "../fix";
import { addTargetConst, editEverywhere } from "./qualifiers";

/** Makes a method return a pointer to `const`, if every caller can be seen and only reads through it. */
export function makeResultConst(model: Model, method: Method): Fix | undefined {
  const { declaration } = method;
  if (declaration.role !== "ordinary" || isVirtual(model, method) !== false) return undefined;
  const uses = usesOfMethod(model, declaration, "everywhere");
  if (!uses || uses.mayHaveOtherCalls) return undefined;
  if (!uses.calls.every(({ node, model: there }) => new ConstTolerance(there, "bitwise").ofPointer(node)))
    return undefined;
  const edits = editEverywhere(model, declaration, ({ node }) => addTargetConst(node.returnType));
  return edits && unsafeFix("Return a pointer to 'const'", edits);
}
