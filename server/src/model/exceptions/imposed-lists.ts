import type { FunctionDeclaration } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { hasUnknownAncestry } from "../classes";
import { declarationOf } from "../definitions";
import { isOverwrittenByTool } from "../generated-files";
import { asMethod, haveSameSignature, inheritedNamesakesOf, saysVirtual } from "../hierarchy/overrides";
import type { Model } from "../model";

/** Whether a method must keep its `throw(X)`: an override may not be looser than a base that nobody can edit. */
export function hasImposedList(model: Model, written: FunctionDeclaration): boolean {
  const declaration = declarationOf(model, written);
  const method = declaration && asMethod(declaration);
  if (!method || declaration.isStatic || declaration.role === "constructor") return false;
  const isImposed = inheritedNamesakesOf(model, method).some(
    (base) =>
      base.declaration.exceptionSpecification?.keyword === "throw" &&
      saysVirtual(base.declaration) &&
      haveSameSignature(model, method, base) !== false &&
      isOverwrittenByTool(fileOf(base.declaration)),
  );
  if (isImposed) return true;
  // A skeleton that the build generates is out of sight, and so are the exceptions that it lists.
  const listed = written.exceptionSpecification?.types ?? [];
  return hasUnknownAncestry(model, method.owner) && listed.every((type) => model.typeFrom(type).kind === "unknown");
}
