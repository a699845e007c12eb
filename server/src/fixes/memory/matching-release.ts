import { families, isHeapFamily, type HeapFamily } from "../../knowledge/allocators";
import { isDiscarded } from "../../model/access";
import { classAround, methodsOf } from "../../model/classes";
import { withoutCasts } from "../../model/expressions";
import { isFromLibrary } from "../../model/library";
import { findMember } from "../../model/lookup";
import type { Allocation } from "../../model/memory/allocations";
import type { Mismatch } from "../../model/memory/mismatches";
import { macroReleaseOf } from "../../model/memory/macro-releases";
import type { Release } from "../../model/memory/releases";
import type { Model } from "../../model/model";
import { declaredAs } from "../../model/namespaces";
import { elementOf, isSameType, isVoidPointer, withConst } from "../../model/types";
import type { Call, Delete, Expression } from "../../syntax/tree";
import { fileOf, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { asOperand, holdsMoreThanCode, insertAt, outerSpanOf, replace, replaceSpan } from "../edits";
import { safeFix, unsafeFix, type Fix } from "../fix";
import { addInclude } from "../includes";
import { removeStatement } from "../layout";

/** Puts the release that the allocations need in the place of a wrong one. */
export function matchingRelease(model: Model, release: Release, mismatch: Mismatch): Fix | undefined {
  const fix = replacementFor(model, release, mismatch);
  return fix && mismatch.mayHoldOthers ? { ...fix, isSafe: false } : fix;
}

function replacementFor(model: Model, release: Release, { allocations, isWhole }: Mismatch): Fix | undefined {
  const allocation = allocations[0]!;
  const { family } = allocation;
  if (release.form === "reallocation" || release.form === "wrapper") return undefined;
  if (!isWhole || allocations.some((each) => each.family !== family)) return;
  if (!isHeapFamily(family)) return removal(release);
  const { node } = release;
  if (release.form === "macro") return siblingMacro(model, node as Call, family);
  const title = `Release with ${families[family].release}`;
  const isOperator = family === "new" || family === "new[]";
  if (node.kind === "delete" && isOperator) {
    if (family === "new" && isVoidPointer(model.typeOf(node.operand))) return undefined; // That is undefined too.
    // `delete[]` is only right for the type that was allocated, not for its base.
    const isFit = family === "new" || holdsAllocatedType(model, node.operand, allocations);
    const edit = isFit ? brackets(node) : undefined;
    return edit ? safeFix(title, edit) : isFit ? undefined : asRawBytes(model, release, allocations);
  }
  if (!isDiscarded(node) || holdsMoreThanCode(fileOf(node), node)) return undefined;
  const pointer = withoutCasts(release.pointer);
  if (isOperator) {
    if (!holdsAllocatedType(model, pointer, allocations)) return asRawBytes(model, release, allocations);
    if (!isDeletable(model, pointer)) return undefined;
    return safeFix(title, replace(node, `${families[family].release} ${asDeleteOperand(pointer)}`));
  }
  const callee = calleeFor(model, release, allocation, family);
  const argument = argumentFor(model, pointer, family);
  if (!callee || !argument) return undefined;
  // `delete` also ran a destructor, which may have been wanted.
  const build = node.kind === "delete" && mayHaveDestructor(model, node.operand) ? unsafeFix : safeFix;
  return build(title, replace(node, `${callee.name}(${argument})`), callee.includes);
}

function removal({ node }: Release): Fix | undefined {
  const statement = node.parent;
  if (statement?.kind !== "expressionStatement" || fileOf(node).commentsIn(statement).length > 0) return undefined;
  return unsafeFix("Remove the release", removeStatement(statement));
}

/** Adds or removes the brackets of a `delete`. */
function brackets(node: Delete): Edit | undefined {
  const file = fileOf(node);
  const operand = outerSpanOf(node.operand);
  const keyword = file.tokensIn({ start: node.start, end: operand.start }).find((token) => token.text === "delete");
  if (!keyword) return undefined;
  if (!node.isArray) return insertAt(file, keyword.end, "[]");
  const between = { start: keyword.end, end: operand.start };
  return holdsMoreThanCode(file, between) ? undefined : replaceSpan(file, between, " ");
}

/** A structure of variable size is often made as `new BYTE[size]`, and has to be deleted as that. */
function asRawBytes(model: Model, { node, pointer }: Release, allocations: readonly Allocation[]): Fix | undefined {
  const [element, ...others] = new Set(allocations.map((each) => plainElementOf(model, each)));
  if (!element || others.length > 0 || holdsMoreThanCode(fileOf(node), node)) return undefined;
  const type = model.typeOf(pointer);
  if (type.kind !== "pointer" && type.kind !== "unknown") return undefined;
  // Of an SDK typedef, only the name tells whether it points to `const`.
  const isConst = type.kind === "pointer" ? type.target.isConst : /^L?PC/.test(type.name ?? "");
  const cast = `reinterpret_cast<${isConst ? "const " : ""}${element}*>(${textOf(pointer)})`;
  const build = mayHaveDestructor(model, pointer) || (type.kind === "unknown" && !type.name) ? unsafeFix : safeFix;
  return build(`Release as the array of ${element} that it is`, replace(node, `delete[] ${cast}`));
}

/** The element type of a `new[]` as written, if it is a built-in type under a name that this file knows too. */
function plainElementOf(model: Model, { node }: Allocation): string | undefined {
  if (node.kind !== "new" || !node.count || node.type.isConst) return undefined;
  const there = model.project.modelAt(node) ?? model;
  const name = node.type.kind === "namedType" ? node.type.name : undefined;
  const isKnown = !name || (there === model && model.declarationsOf(name).every(isFromLibrary));
  return there.typeFrom(node.type).kind === "builtin" && isKnown ? textOf(node.type) : undefined;
}

/** `SAFE_DELETE_ARRAY` for `SAFE_DELETE`: the one macro beside it that releases the family and is written alike. */
function siblingMacro(model: Model, call: Call, family: HeapFamily): Fix | undefined {
  const [used] = call.callee.kind === "name" ? model.macros(call.callee.text) : [];
  const home = model.project.filesAt(model.visiblePaths).find(({ outline }) => used && outline.macros.includes(used));
  const siblings = home?.outline.macros.filter(
    ({ name, parameters, replacement }) =>
      parameters?.length === 1 &&
      macroReleaseOf(model, name)?.family === family &&
      replacement.includes("=") === used!.replacement.includes("="),
  );
  const [sibling, ...others] = new Set(siblings?.map(({ name }) => name));
  if (!sibling || others.length > 0 || call.arguments.length !== 1) return undefined;
  const type = model.typeOf(call.arguments[0]!);
  if (type.kind !== "pointer" || (type.target.isConst && !family.startsWith("new"))) return undefined;
  // One may expand to a block and the other to an `if`, which matters only before an `else`.
  const build = call.parent?.parent?.kind === "block" ? safeFix : unsafeFix;
  return build(`Release with ${sibling}`, replace(call.callee, sibling));
}

function holdsAllocatedType(model: Model, pointer: Expression, allocations: readonly Allocation[]): boolean {
  const held = elementOf(model.typeOf(pointer));
  return allocations.every(({ node }) => {
    if (!held || node.kind !== "new") return held?.kind === "builtin" && held.name !== "void";
    const made = (model.project.modelAt(node) ?? model).typeFrom(node.type);
    const element = !node.count && made.kind === "array" ? made.target : made;
    return isSameType(withConst(held, false), withConst(element, false)) ?? held.kind === element.kind;
  });
}

function isDeletable(model: Model, pointer: Expression): boolean {
  const target = elementOf(model.typeOf(pointer));
  if (target?.kind !== "class") return true;
  const isOpen = methodsOf(target.declaration).every(
    ({ role, access, isDeleted }) => role !== "destructor" || (access === "public" && !isDeleted),
  );
  return target.isDefined && isOpen;
}

function mayHaveDestructor(model: Model, pointer: Expression): boolean {
  const target = elementOf(model.typeOf(pointer));
  if (target?.kind !== "class") return false;
  return (
    isFromLibrary(target.declaration) ||
    target.declaration.bases.length > 0 ||
    target.declaration.members.some((member) =>
      member.kind === "variable"
        ? model.declaredTypeOf(member).kind === "class"
        : member.kind === "function" && member.role === "destructor",
    )
  );
}

function asDeleteOperand(pointer: Expression): string {
  return pointer.kind === "unary" ? textOf(pointer) : asOperand(pointer);
}

/** How to name the family's release function here, and the include that it needs. */
function calleeFor(
  model: Model,
  release: Release,
  { node, name: allocator }: Allocation,
  family: HeapFamily,
): { name: string; includes: Edit[] } | undefined {
  const { release: name, header } = families[family];
  if (family.startsWith("operator")) return { name: `::${name}`, includes: [] };
  if (!header || model.macros(name).length > 0) return undefined;
  const written = node.kind === "call" ? textOf(node.callee) : "";
  const owner = classAround(model, release.node);
  const isHidden = owner !== undefined && findMember(model, owner, name).length > 0;
  const qualifier = written.startsWith("std::") ? "std::" : written.startsWith("::") || isHidden ? "::" : "";
  const isProjects = (word: string): boolean => declaredAs(model, word).some(({ entry }) => !isFromLibrary(entry));
  // A file that writes the allocator's prototype itself has no header for the release either.
  if (isProjects(allocator) || isProjects(name)) return isProjects(name) ? { name, includes: [] } : undefined;
  const isAtHand = model.visiblePaths.has(fileOf(node).path) && comesWithRelease(allocator, family);
  const isInUse = model.file.outline.includes.some(
    (each) => each.name === header || each.name === `c${header.slice(0, -2)}`,
  );
  if (isAtHand || isInUse) return { name: qualifier + name, includes: [] };
  const includes = addInclude(model, qualifier === "std::" ? "<cstdlib>" : `<${header}>`);
  return includes && { name: qualifier + name, includes };
}

/** Whether the header that declares an allocator brings its release too. `strdup` is in another header than `free`. */
function comesWithRelease(allocator: string, family: HeapFamily): boolean {
  return family !== "malloc" || allocator.endsWith("alloc");
}

/** The pointer as the release takes it, which is without `const`. */
function argumentFor(model: Model, pointer: Expression, family: HeapFamily): string | undefined {
  const type = model.typeOf(pointer);
  const text = textOf(pointer);
  if (type.kind !== "pointer") return undefined;
  const isWide = type.target.kind === "builtin" && type.target.name === "wchar_t";
  if (family === "bstr" && !isWide) return undefined;
  if (!type.target.isConst) return text;
  if (family === "bstr") return model.file.kind === "c" ? `(BSTR)${asOperand(pointer)}` : `const_cast<BSTR>(${text})`;
  if (type.target.kind !== "builtin" || model.file.kind === "c") return `(void*)${asOperand(pointer)}`;
  return `const_cast<${type.target.name}*>(${text})`;
}
