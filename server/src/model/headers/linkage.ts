import type { Declaration } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";

/** A function that is neither inline nor a template belongs in a source file, and so does a test's body. */
export function isCompiledOnce(definition: Declaration): boolean {
  if (definition.kind !== "function" || definition.isInline || definition.isConstexpr) return false;
  return !definition.templateParameters && !definition.markers.some((marker) => /inline/i.test(marker));
}

export function isStatic(definition: Declaration): boolean {
  const scope = enclosing(definition, "namespace");
  if (scope && !scope.name) return true;
  return (definition.kind === "function" || definition.kind === "variable") && definition.isStatic;
}

/** A variable that every includer would define under one linker name. */
export function isSharedGlobal(declaration: Declaration): boolean {
  return isPlainVariable(declaration) && !isStatic(declaration);
}

/** A variable of which every includer would get a copy of its own. */
export function isPrivateState(declaration: Declaration): boolean {
  return isPlainVariable(declaration) && isStatic(declaration);
}

/** The storage of a variable that is neither constant, inline nor a template. */
function isPlainVariable(declaration: Declaration): boolean {
  if (declaration.kind !== "variable" || declaration.isExtern) return false;
  const { name, markers, templateParameters } = declaration;
  if (!name || markers.length > 0 || templateParameters) return false;
  const words = fileOf(declaration).tokensIn({ start: declaration.start, end: name.start });
  return !words.some(({ text }) => text === "const" || text === "constexpr" || text === "inline");
}

/** Whether it is a function under an `#if` that one source file switches on, as with `#ifdef LIB_IMPLEMENTATION`. */
export function isInImplementationSection(definition: Declaration): boolean {
  return (
    isLinkedOnce(definition) &&
    fileOf(definition)
      .branchesAt(definition.start)
      .some(({ opener }) => opener.tokens.some(({ text }) => /IMPL(EMENT(ATION)?)?(_|$)/.test(text)))
  );
}

export function isLinkedOnce(definition: Declaration): boolean {
  return definition.kind === "function" && !definition.isStatic && isCompiledOnce(definition);
}
