import { readingMacros } from "../../knowledge/control-flow";
import type { FunctionDeclaration, Name, Node } from "../../syntax/tree";
import { fileOf, someDescendant, walk } from "../../syntax/walk";
import { hasHiddenMembers, hasUnknownAncestry } from "../classes";
import { lineageOf } from "../hierarchy/polymorphism";
import { isFromLibrary } from "../library";
import { findMember, ownerOf } from "../lookup";
import { expandsToWord } from "../macros";
import type { Model } from "../model";
import { isDeclaringName, isField, type Named } from "../symbols";
import type { ClassType } from "../types";
import { ConstTolerance, type Constness } from "./const-tolerance";

/** What the definition of a method needs of its object. `writable` also stands for "cannot be told". */
export function objectNeededBy(
  model: Model,
  definition: FunctionDeclaration,
  constness: Constness,
): "none" | "const" | "writable" {
  const owner = ownerOf(model, definition);
  if (!owner || definition.bodies.some((body) => someDescendant(body, isUnreadable))) return "writable";
  const tolerance = new ConstTolerance(model, constness);
  let needed: "none" | "const" | "writable" = "none";
  const visit = (node: Node): boolean => {
    if (needed === "writable") return false;
    const meaning = node.kind === "name" && isFreeStanding(node) ? meaningOf(model, node, owner) : undefined;
    if (meaning === "unknown") needed = "writable";
    else if (meaning === "member") needed = tolerance.ofMember(node as Name) ? "const" : "writable";
    else if (node.kind === "this" && node.parent?.kind !== "lambda")
      needed = tolerance.ofPointer(node) ? "const" : "writable";
    return node.kind !== "class";
  };
  for (const body of definition.bodies) walk(body, visit);
  return includesCode(definition) ? "writable" : needed;
}

/** Whether part of a function comes from another file, as with X macros. */
function includesCode(definition: FunctionDeclaration): boolean {
  return fileOf(definition).directives.some(
    ({ name, start }) => name === "include" && start > definition.start && start < definition.end,
  );
}

function meaningOf(model: Model, name: Name, owner: ClassType): "member" | "other" | "unknown" {
  if (model.macros(name.text).length > 0) {
    const isOwn = (word: string): boolean => word === "this" || word === "##" || isMemberName(model, owner, word);
    return expandsToWord(model.macros, name.text, isOwn) ? "unknown" : "other";
  }
  const meanings = model.declarationsOf(name);
  if (meanings.some(isInstanceMember)) return "member";
  if (meanings.length > 0 && !meanings.some(isFromLibrary)) return "other";
  if (name.isGlobal || name.parts[0]!.text === "std" || readingMacros.has(name.text)) return "other";
  if (name.text === "operator=") return "unknown"; // The compiler declares it.
  const isCalled = name.parent?.kind === "call" && name.parent.callee === name;
  const isUpperCase = name.text === name.text.toUpperCase();
  const isStatement = (isCalled ? name.parent : name)?.parent?.kind === "expressionStatement";
  // A macro from a header out of sight may do anything, where it stands as a statement.
  if (isUpperCase) return meanings.length === 0 && isStatement ? "unknown" : "other";
  const mayBeInherited =
    hasUnknownAncestry(model, owner) || lineageOf(model, owner).some(({ declaration }) => isFromLibrary(declaration));
  const mayBeHidden = meanings.length === 0 && lineageOf(model, owner).some((it) => hasHiddenMembers(it.declaration));
  return mayBeInherited || mayBeHidden ? "unknown" : "other";
}

function isMemberName(model: Model, owner: ClassType, word: string): boolean {
  return findMember(model, owner, word).some(({ declaration }) => isInstanceMember(declaration));
}

function isInstanceMember(declaration: Named): boolean {
  if (declaration.kind !== "function") return isField(declaration);
  return declaration.parent?.kind === "class" && !declaration.isStatic && declaration.role !== "constructor";
}

/** A name in an expression that does not follow `.` or `->`. */
function isFreeStanding(name: Name): boolean {
  const { parent } = name;
  return !isDeclaringName(name) && parent?.kind !== "namedType" && !(parent?.kind === "member" && parent.name === name);
}

function isUnreadable({ kind }: Node): boolean {
  return kind === "opaque" || kind === "macroUse";
}
