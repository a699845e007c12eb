import { readOnlyTwins } from "../../knowledge/polymorphism";
import { redeclarationsOf, type Placed } from "../../model/definitions";
import type { Model } from "../../model/model";
import type { FunctionDeclaration, TypeSyntax } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { holdsDirective, insertAt, insertBefore, replace, replaceSpan } from "../edits";

/**
 * One edit in each declaration and definition of a method. Undefined if any of them declines, or if the definition
 * is out of sight and would be left behind.
 */
export function editEverywhere(
  model: Model,
  method: FunctionDeclaration,
  edit: (each: Placed<FunctionDeclaration>) => Edit | undefined,
): Edit[] | undefined {
  const family = model.project.isIndexed ? redeclarationsOf(model, method) : [];
  const isPrivateToFile = model.project.kindOf(fileOf(method).path) === "source";
  if (family.length === 0 || !(isPrivateToFile || family.some(({ node }) => node.bodySpan))) return undefined;
  if (family.some(({ node }) => holdsDirective(fileOf(node), { start: node.start, end: node.declaratorEnd })))
    return undefined;
  const edits = family.map(edit);
  return edits.every((each) => each !== undefined) ? edits : undefined;
}

/** Whether the parameter list is the user's own text, and not the product of a macro. */
export function isWrittenOut(method: FunctionDeclaration): boolean {
  const { end } = method.parameterList;
  return !fileOf(method).touchesMacro({ start: end - 1, end });
}

export function addMethodConst(method: FunctionDeclaration): Edit | undefined {
  return isWrittenOut(method) ? insertAt(fileOf(method), method.parameterList.end, " const") : undefined;
}

export function removeMethodConst(method: FunctionDeclaration): Edit | undefined {
  const file = fileOf(method);
  const start = method.parameterList.end;
  const keyword = file.tokensIn({ start, end: method.declaratorEnd }).find(({ text }) => text === "const");
  if (!keyword || !isWrittenOut(method)) return undefined;
  const isAdjacent = file.text.slice(start, keyword.start).trim() === "";
  return replaceSpan(file, { start: isAdjacent ? start : keyword.start, end: keyword.end }, "");
}

/** Turns `T*` into `const T*`, `T&` into `const T&` and `LPSTR` into `LPCSTR`. */
export function addTargetConst(type: TypeSyntax | undefined): Edit | undefined {
  if (!type || fileOf(type).touchesMacro(type)) return undefined;
  if (type.kind === "namedType") {
    const twin = readOnlyTwins.get(type.name?.text ?? "");
    return twin && !type.isConst ? replace(type, twin) : undefined;
  }
  if (type.kind !== "pointerType" && type.kind !== "referenceType") return undefined;
  const { target } = type;
  if (target.kind !== "builtinType" && (target.kind !== "namedType" || target.keyword)) return undefined;
  const before = fileOf(type).tokensIn({ start: type.parent!.start, end: target.start }).at(-1);
  return before?.text === "typename" ? undefined : insertBefore(target, "const ");
}
