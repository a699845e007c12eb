import { acceptsCount } from "../../model/calls";
import { objectNeededBy } from "../../model/constness/const-methods";
import { usesOfMethod } from "../../model/hierarchy/method-uses";
import { namesakesIn, type Method } from "../../model/hierarchy/overrides";
import type { Model } from "../../model/model";
import { entriesOfClass } from "../../model/symbols";
import type { FunctionDeclaration } from "../../syntax/tree";
import type { Edit } from "../../text/edit";
import { addMethodConst, editEverywhere } from "./qualifiers";

/** Adds `const` to a method's declaration and definitions, if they and all its uses are sure to compile. */
export function makeMethodConst(model: Model, { declaration, owner }: Method): Edit[] | undefined {
  // A call that fits two overloads becomes ambiguous if one wins on its arguments and the other on its object.
  const rivals = namesakesIn(owner, declaration).filter(
    ({ declaration: other }) => other !== declaration && !other.isConst && canTakeSameCount(other, declaration),
  );
  const entries = entriesOfClass(owner.declaration).get(declaration.name.text) ?? [];
  if (rivals.length > 0 || entries.some(({ kind }) => kind === "using")) return undefined;
  if (!usesOfMethod(model, declaration)) return undefined;
  return editEverywhere(model, declaration, ({ node, model: there }) =>
    objectNeededBy(there, node, "bitwise") === "writable" ? undefined : addMethodConst(node),
  );
}

function canTakeSameCount(first: FunctionDeclaration, second: FunctionDeclaration): boolean {
  const counts = Array.from({ length: first.parameters.length + second.parameters.length + 1 }, (_, count) => count);
  return counts.some((count) => acceptsCount(first, count) && acceptsCount(second, count));
}
