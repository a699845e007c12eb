import type { Call, FileNode, FunctionDeclaration, Name } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { filesThatMayName, occurrencesOf, type Placed } from "../definitions";
import { objectTypeOf } from "../expression-types";
import { perModel, perObject } from "../memo";
import type { Model } from "../model";
import { indexWordOf, isDeclaringName, symbolsOf } from "../symbols";
import { isDependent } from "../types";

export interface MethodUses {
  calls: Placed<Call>[];
  /** A call of that name stands on an object of unknown type, in a macro or in unreadable code. */
  mayHaveOtherCalls: boolean;
}

/** The calls of a method by name. Undefined if its address may be taken or the project is not indexed. */
export function usesOfMethod(model: Model, method: FunctionDeclaration): MethodUses | undefined {
  const { text } = method.name;
  const { path } = fileOf(method);
  if (!model.project.isIndexed || mayHaveAddressTaken(model, method)) return undefined;
  if (indexWordOf(text) !== text) return { calls: [], mayHaveOtherCalls: true };
  const { names, hasUnseen } = occurrencesOf(model, text, path)!;
  const uses: MethodUses = { calls: [], mayHaveOtherCalls: hasUnseen };
  for (const { node: name, model: there } of names) {
    if (name.text !== text || isDeclaringName(name) || name.parent?.kind === "using") continue;
    const meanings = there.declarationsOf(name);
    if (meanings.length > 0 && !meanings.includes(method)) continue;
    const call = callNamedBy(name);
    if (!call && (meanings.length > 0 || name.parts.length > 1)) return undefined;
    if (call && meanings.length > 0) uses.calls.push({ node: call, model: there });
    else if (call) uses.mayHaveOtherCalls ||= mayBeOnAnyObject(there, call);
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
  const callee = name.parent?.kind === "member" && name.parent.name === name ? name.parent : name;
  return callee.parent?.kind === "call" && callee.parent.callee === callee ? callee.parent : undefined;
}

function mayBeOnAnyObject(model: Model, { callee }: Call): boolean {
  if (callee.kind !== "member") return true;
  const object = objectTypeOf(model, callee);
  return object.kind !== "class" || !object.isDefined || isDependent(object);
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
