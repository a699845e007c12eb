import { basesOf } from "../../model/classes";
import type { Method } from "../../model/hierarchy/overrides";
import { derivesFrom, lineageOf } from "../../model/hierarchy/polymorphism";
import { expandsToWord } from "../../model/macros";
import type { Model } from "../../model/model";
import type { Node } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { insertAt } from "../edits";
import { safeFix, type Fix } from "../fix";

export function addOverride(model: Model, method: Method, overridden: readonly Method[]): Fix | undefined {
  const { declaration } = method;
  if (!overridden.some((each) => isOverriddenInEveryBuild(model, method, each))) return undefined;
  const file = fileOf(declaration);
  const at = declaration.declaratorEnd;
  const tail = file.tokensIn({ start: at, end: declaration.bodySpan?.start ?? declaration.end });
  // `override` must follow `[[…]]` and whatever a macro adds to the declarator, and precede GCC's attributes.
  const [next] = tail;
  if (next?.text === "[" || (next?.kind === "word" && !mayFollowOverride(model, next.text))) return undefined;
  return safeFix(
    "Add 'override'",
    insertAt(file, at, next?.start === at && next.text !== ";" ? " override " : " override"),
  );
}

function mayFollowOverride(model: Model, word: string): boolean {
  if (word === "__attribute__") return true;
  const isPartOfDeclarator = (each: string): boolean => ["throw", "noexcept", "const", "[", "[["].includes(each);
  return model.macros(word).length > 0 && !expandsToWord(model.macros, word, isPartOfDeclarator);
}

/** An `#if` may take away the base's function, its `virtual`, or a base class on the way to it. */
function isOverriddenInEveryBuild(model: Model, method: Method, target: Method): boolean {
  if (!target.declaration.isVirtual) return false;
  const own = new Set(conditionsAround(method.declaration));
  const holdsWith = (node: Node, holder: Node): boolean => {
    const shared = conditionsAround(holder, holder.end - 1);
    return conditionsAround(node).every((condition) => own.has(condition) || shared.includes(condition));
  };
  const isOptionalVirtual = (marker: string): boolean =>
    new Set(model.macros(marker).map(({ replacement }) => replacement.includes("virtual"))).size > 1;
  const links = lineageOf(model, method.owner)
    .flatMap((each) => basesOf(model, each))
    .filter(
      ({ type }) =>
        type.kind === "class" &&
        (type.declaration === target.owner.declaration || derivesFrom(model, type, target.owner)),
    );
  return (
    !target.declaration.markers.some(isOptionalVirtual) &&
    [target.declaration, ...links.map(({ specifier }) => specifier)].every((node) => holdsWith(node, node.parent!))
  );
}

/** Each `#if` branch around a node, as the text of the directives that lead to it. */
function conditionsAround(node: Node, offset = node.start): string[] {
  return fileOf(node)
    .branchesAt(offset)
    .map(({ group, opener }) =>
      group
        .slice(0, group.indexOf(opener) + 1)
        .map(({ name, tokens }) => [name, ...tokens.map(({ text }) => text)].join(" "))
        .join("\n"),
    );
}
