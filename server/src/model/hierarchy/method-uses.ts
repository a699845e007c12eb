import type { Call, FileNode, FunctionDeclaration, Name } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { filesThatMayName, occurrencesOf, type Placed } from "../definitions";
import { objectTypeOf } from "../expression-types";
import { withObject } from "../expressions";
import { perModel, perObject } from "../memo";
import type { Model } from "../model";
import { indexWordOf, isDeclaringName, symbolsOf, type Named } from "../symbols";
import { isDependent } from "../types";

export interface MethodUses {
  calls: Placed<Call>[];
  /** A use of that name cannot be resolved for certain: it depends on the build, a template, a macro or unread code. */
  mayHaveOtherCalls: boolean;
}

/**
 * The calls of a method by name. Undefined if its address may be taken or the project is not indexed.
 * `everywhere` also reads the files that do not include the class, as a template that is given it need not.
 */
export function usesOfMethod(
  model: Model,
  method: FunctionDeclaration,
  scope: "includers" | "everywhere" = "includers",
): MethodUses | undefined {
  const { text } = method.name;
  const { path } = fileOf(method);
  if (!model.project.isIndexed || mayHaveAddressTaken(model, method)) return undefined;
  if (indexWordOf(text) !== text) return { calls: [], mayHaveOtherCalls: true };
  const { names, hasUnseen } = occurrencesOf(model, text, scope === "includers" ? path : undefined)!;
  const uses: MethodUses = { calls: [], mayHaveOtherCalls: hasUnseen };
  for (const { node: name, model: there } of names) {
    if (name.text !== text || isDeclaringName(name) || name.parent?.kind === "using") continue;
    const meanings = there.declarationsOf(name);
    const call = callNamedBy(name);
    if (meanings.includes(method)) {
      if (!call) return undefined;
      uses.calls.push({ node: call, model: there });
    } else if (call) {
      uses.mayHaveOtherCalls ||= meanings.length === 0 || meanings.some((it) => mayStandFor(there, call, it, method));
    } else if (meanings.length === 0 && name.parts.length > 1) return undefined;
    else uses.mayHaveOtherCalls ||= isMacroArgument(there, name);
  }
  return uses;
}

/** A quick test that parses no function body: `Class::name` or `&name` with no call after it, or the name in a message map. */
export function mayHaveAddressTaken(model: Model, method: FunctionDeclaration): boolean {
  const word = indexWordOf(method.name.text);
  if (pastedPrefixesOf(model, undefined).some((prefix) => word.startsWith(prefix))) return true;
  const files = method.parent?.kind === "class" ? filesThatMayName(model, method.parent, word) : [model.file];
  return files?.some((file) => isUncalledIn(file.tree, word)) ?? true;
}

/** `get_` for a visible macro that has `&Class::get_##name`. */
const pastedPrefixesOf = perModel([], ({ project, visiblePaths }, _: undefined): string[] =>
  project
    .filesAt(visiblePaths)
    .flatMap(({ outline }) => outline.macros)
    .flatMap(({ replacement }) =>
      replacement.filter((_, at) => replacement[at - 1] === "::" && replacement[at + 1] === "##"),
    ),
);

function callNamedBy(name: Name): Call | undefined {
  const callee = withObject(name);
  return callee.parent?.kind === "call" && callee.parent.callee === callee ? callee.parent : undefined;
}

/** Whether a call that was resolved to a namesake may reach the method in another build or instance of a template. */
function mayStandFor(model: Model, { callee }: Call, meaning: Named, method: FunctionDeclaration): boolean {
  if (callee.kind === "member" && isDependent(objectTypeOf(model, callee))) return true;
  const [owner, own] = [meaning.parent, method.parent];
  return owner?.kind === "class" && own?.kind === "class" && owner.name?.text === own.name?.text;
}

/** A macro may put its argument after a `.` of its own. */
function isMacroArgument(model: Model, { parent }: Name): boolean {
  return parent?.kind === "call" && parent.callee.kind === "name" && model.macros(parent.callee.text).length > 0;
}

function isUncalledIn(file: FileNode, word: string): boolean {
  const isUncalled = (near: (distance: number) => string | undefined): boolean =>
    near(-1) === "::"
      ? near(-2) !== "std" && (word === "operator" ? near(-3) === "&" : near(1) !== "(")
      : near(-1) === "&" && /^[,({=]$/.test(near(-2) ?? "") && /^[,)};]$/.test(near(1) ?? "");
  return (
    wordsInMacroUses(file).has(word) ||
    file.placesOf(word).some(({ start }) => isUncalled((distance) => file.tokenNear(start, distance)?.text)) ||
    file.directives.some(({ tokens }) =>
      tokens.some(({ text }, at) => text === word && isUncalled((distance) => tokens[at + distance]?.text)),
    )
  );
}

const wordsInMacroUses = perObject((file: FileNode): ReadonlySet<string> => {
  const words = new Set<string>();
  for (const member of [file, ...symbolsOf(file).classes].flatMap(({ members }) => members)) {
    if (member.kind === "macroUse") for (const { text } of file.tokensIn(member)) words.add(text);
  }
  return words;
});
