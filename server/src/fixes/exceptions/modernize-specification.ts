import { ancestorsOf, hasUnknownAncestry, methodsOf } from "../../model/classes";
import { declarationOf, redeclarationsOf, type Placed } from "../../model/definitions";
import { ownerOf } from "../../model/lookup";
import type { Model } from "../../model/model";
import type { FunctionDeclaration } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { holdsMoreThanCode, replaceSpan } from "../edits";
import { safeFix, type Fix } from "../fix";

/** Replaces `throw(…)` in every declaration that has to agree with this one. */
export function modernizeSpecification(model: Model, declaration: FunctionDeclaration): Fix | undefined {
  const isEmpty = declaration.exceptionSpecification?.types.length === 0;
  const saysMayThrow = declaration.role === "destructor" && model.supports("c++11");
  const replacement = isEmpty ? "noexcept" : saysMayThrow ? "noexcept(false)" : "";
  const family = familyOf(model, declaration, isEmpty);
  if (!family || (replacement && family.some((each) => !each.model.supports("c++11")))) return undefined;
  const edits: Edit[] = [];
  for (const { node } of family) {
    const written = node.exceptionSpecification;
    if (written?.keyword !== "throw" || (written.types.length === 0) !== isEmpty) continue;
    const file = fileOf(node);
    if (holdsMoreThanCode(file, written)) return undefined;
    const before = {
      start: file.tokensIn({ start: node.parameterList.start, end: written.start }).at(-1)!.end,
      end: written.start,
    };
    const start = replacement || holdsMoreThanCode(file, before) ? written.start : before.start;
    edits.push(replaceSpan(file, { start, end: written.end }, replacement));
  }
  return safeFix(replacement ? `Replace with '${replacement}'` : "Remove the exception specification", edits);
}

/** An override may not throw more than what it overrides, so loosening it loosens those too. */
function familyOf(
  model: Model,
  declaration: FunctionDeclaration,
  isEmpty: boolean,
): Placed<FunctionDeclaration>[] | undefined {
  const first = declarationOf(model, declaration);
  // `throw()` and `noexcept` agree, so declarations that are out of sight may keep the old spelling.
  if (isEmpty)
    return [
      { node: declaration, model },
      ...(first ? redeclarationsOf(model, first) : []).filter(({ node }) => node !== declaration),
    ];
  if (!first || !model.project.isIndexed) return undefined;
  const owner = ownerOf(model, first);
  // Before C++11, <new> declares the global allocation functions with a specification of its own.
  if (!owner && first.name.text.startsWith("operator new") && !model.supports("c++11")) return undefined;
  const mayOverride = owner !== undefined && first.role !== "constructor" && !first.isStatic;
  if (mayOverride && hasUnknownAncestry(model, owner)) return undefined;
  const inherited = (mayOverride ? ancestorsOf(model, owner) : []).flatMap(({ type }) =>
    type.kind === "class"
      ? methodsOf(type.declaration).filter(
          (each) => each.role === first.role && (each.role === "destructor" || each.name.text === first.name.text),
        )
      : [],
  );
  const overridden = inherited.some((each) => each.isVirtual) ? inherited : [];
  const family = [first, ...overridden].flatMap((each) => redeclarationsOf(model, each));
  return family.some(({ node }) => node === declaration) ? family : undefined;
}
