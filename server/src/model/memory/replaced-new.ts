import { alwaysThrows, terminatingFunctions } from "../../knowledge/control-flow";
import type { FunctionDeclaration, Node } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { calleeNameOf, overloadsOf } from "../calls";
import { constantOf } from "../constants";
import { definitionsOf, type Placed } from "../definitions";
import { perIncludeGraph, perProject, rememberIn } from "../memo";
import type { Model } from "../model";
import type { Project } from "../project";
import type { SourceFile } from "../source-file";
import { symbolsOf } from "../symbols";

/**
 * Whether some build of the project gives a plain `new` a global operator that has no way to fail but null.
 * The linker finds a replacement in any file, and `#define new new (__FILE__, __LINE__)` reaches the placement forms.
 */
export function mayReachQuietOperator(model: Model): boolean {
  if (model.project.filesMentioning("DriverEntry")?.length) return true; // The Windows kernel has no exceptions.
  if (model.options.configurations.some(({ source }) => linksNothrowNew(model, source.path))) return true;
  const isRedefined = model.macros("new").length > 0;
  return quietOperators(model, undefined).some(({ parameters }) => parameters.length === 1 || isRedefined);
}

/** Whether a class's own operator is seen to have no way to fail but null. */
export function isQuietOperator(model: Model, declaration: FunctionDeclaration): boolean {
  return definitionsOf(model, declaration).some((each) => mayGiveNull(each.model, each.node));
}

export function promisesNotToThrow(model: Model, { exceptionSpecification, markers }: FunctionDeclaration): boolean {
  if (!exceptionSpecification) return markers.some((marker) => /no_?(throw|except)/i.test(marker));
  const { keyword, types, condition } = exceptionSpecification;
  return keyword === "throw" ? types.length === 0 : !condition || constantOf(model, condition) !== 0;
}

function linksNothrowNew(model: Model, path: string): boolean {
  return rememberIn(linkAnswers(model), path, () => /nothrownew\.obj/i.test(model.project.host.read(path) ?? ""));
}

/** A change to a project file makes a new include graph, and an edit of the code leaves these answers alone. */
const linkAnswers = perIncludeGraph(() => new Map<string, unknown>());

const operatorNames = ["operator new", "operator new[]"];

/** A file that replaces the operator spells one of these too, which spares reading most files that say `new`. */
const allocatorWords = ["delete", "malloc", "_malloc_dbg", "HeapAlloc"];

function filesThatMayReplaceNew(project: Project): SourceFile[] {
  const usual = allocatorWords.flatMap((word) => project.filesMentioning("operator", "new", "size_t", word) ?? []);
  // Code for one platform may spell the size's type as what it is there.
  return [...new Set([...usual, ...(project.filesMentioning("operator", "new", "unsigned", "malloc") ?? [])])];
}

const quietOperators = perProject([], ({ project }, _: undefined): FunctionDeclaration[] =>
  filesThatMayReplaceNew(project).flatMap((file) =>
    operatorNames
      .flatMap((name) => globalDefinitionsIn(file, name))
      .filter((each) => !isForPlaceOrNothrow(project.modelOf(file), each))
      .filter((each) => mayGiveNull(project.modelOf(file), each)),
  ),
);

/** The project's definitions of the plain form of a global `operator new`, `operator delete[]` or their kin. */
export const replacementsOf = perProject([], ({ project }, name: string): Placed<FunctionDeclaration>[] => {
  const files = name.includes("new") ? filesThatMayReplaceNew(project) : project.filesMentioning("operator", "delete");
  return (files ?? []).flatMap((file) =>
    globalDefinitionsIn(file, name)
      .filter(({ parameters }) => parameters.length === 1)
      .map((node) => ({ node, model: project.modelOf(file) })),
  );
});

function globalDefinitionsIn({ tree }: SourceFile, operator: string): FunctionDeclaration[] {
  return (symbolsOf(tree).functionsByName.get(operator) ?? []).filter(
    ({ parent, name, bodySpan }) => parent?.kind === "file" && name.parts.length === 1 && bodySpan,
  );
}

function isForPlaceOrNothrow(model: Model, { parameters }: FunctionDeclaration): boolean {
  if (parameters.length !== 2) return false;
  const type = model.declaredTypeOf(parameters[1]!);
  return type.kind === "reference" || (type.kind === "pointer" && !type.target.isConst);
}

function mayGiveNull(model: Model, definition: FunctionDeclaration): boolean {
  return promisesNotToThrow(model, definition) || !reportsFailure(model, definition, deepestHelper);
}

const deepestHelper = 2;

/** Whether each build of a function throws, ends the program, or leaves the work to another `operator new`. */
function reportsFailure(model: Model, definition: FunctionDeclaration, depth: number): boolean {
  const reports = (node: Node): boolean => {
    if (node.kind !== "call") return node.kind === "throw";
    const name = calleeNameOf(node)?.text ?? "";
    if (alwaysThrows(name) || terminatingFunctions.has(name) || operatorNames.includes(name)) return true;
    const helpers = depth > 0 ? overloadsOf(model, node).flatMap((it) => definitionsOf(model, it.declaration)) : [];
    return helpers.some((helper) => reportsFailure(helper.model, helper.node, depth - 1));
  };
  return definition.bodies.every((body) => someDescendant(body, reports));
}
