import { expandsToWord } from "../model/macros";
import { perModel } from "../model/memo";
import type { Model } from "../model/model";
import { findMember } from "../model/lookup";
import { classAround } from "../model/classes";
import { declaredAs } from "../model/namespaces";
import type { Node } from "../syntax/tree";
import { enclosing, fileOf } from "../syntax/walk";

/** A name for a new local near a node that hides nothing and clashes with nothing: the wish, or it with a number. */
export function freshName(model: Model, near: Node, wish: string): string {
  const { words, macros } = spellingsIn(model, enclosing(near, "function") ?? fileOf(near));
  const owner = classAround(model, near);
  const isTaken = (name: string): boolean =>
    words.has(name) ||
    model.macros(name).length > 0 ||
    macros.some((macro) => expandsToWord(model.macros, macro, (word) => word === name)) ||
    (owner !== undefined && findMember(model, owner, name).length > 0) ||
    declaredAs(model, name).length > 0;
  let name = wish;
  for (let number = 2; isTaken(name); number++) name = `${wish}${number}`;
  return name;
}

const spellingsIn = perModel({ words: new Set<string>(), macros: [] }, (model, scope: Node) => {
  const words = new Set(
    fileOf(scope)
      .tokensIn(scope)
      .map((token) => token.text),
  );
  return { words, macros: [...words].filter((word) => model.macros(word).length > 0) };
});
