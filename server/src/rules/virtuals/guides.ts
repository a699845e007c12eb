import { methodsOf, typeOfClass } from "../../model/classes";
import { isVirtual, overriddenBy, overridersOf } from "../../model/hierarchy/overrides";
import {
  derivesFrom,
  hasVirtualDestructor,
  isLikeComInterface,
  isPolymorphic,
  pureFunctionsOf,
} from "../../model/hierarchy/polymorphism";
import { isFromLibrary } from "../../model/library";
import type { Model } from "../../model/model";
import { describeType, withConst, type ClassType, type Type } from "../../model/types";
import type { Cast, FunctionDeclaration, Name } from "../../syntax/tree";
import type { Guide } from "../rule";
import { labelOf } from "./wording";

const mostFunctions = 12;
const mostNames = 4;

/** On a class's name: its virtual functions, who overrides each, and what keeps it abstract. */
export const classGuide: Guide = (node, _, model) => {
  const type = node.kind === "name" ? classNamedBy(model, node) : undefined;
  if (!type || isFromLibrary(type.declaration) || !isPolymorphic(model, type)) return undefined;
  const name = `\`${type.declaration.name?.text}\``;
  const pures = pureFunctionsOf(model, type).map(({ declaration }) => labelOf(declaration));
  const paragraphs = [
    pures.length > 0
      ? `${name} is abstract, because ${listOf(pures)} ${pures.length === 1 ? "is" : "are"} still pure in it.`
      : `${name} has virtual functions: a call through a pointer or a reference runs the version of the object's own class.`,
  ];
  if (isLikeComInterface(model, type))
    paragraphs.push("As in COM, the order of its virtual functions is a binary contract.");
  else if (hasVirtualDestructor(model, type) === false)
    paragraphs.push("Its destructor is not virtual, so a derived object must not be deleted through it.");
  const virtuals = methodsOf(type.declaration).filter(
    (declaration) => declaration.role !== "destructor" && isVirtual(model, { declaration, owner: type }),
  );
  const items = virtuals.slice(0, mostFunctions).map((each) => describeVirtual(model, each, type));
  if (virtuals.length > mostFunctions) items.push(`and ${virtuals.length - mostFunctions} more`);
  const section = pures.length > 0 ? "pure-virtual-functions" : "how-a-virtual-call-works";
  return { start: node.start, end: node.end, paragraphs, items, section };
};

/** On `dynamic_cast` and `static_cast`: what this one checks, and what it gives for the wrong object. */
export const castGuide: Guide = (node, offset, model) => {
  if (node.kind !== "cast" || (node.style !== "dynamic_cast" && node.style !== "static_cast")) return undefined;
  const end = node.start + node.style.length;
  const paragraphs = offset < end ? describeCast(model, node) : undefined;
  return paragraphs && { start: node.start, end, paragraphs, section: "casts" };
};

function classNamedBy(model: Model, name: Name): ClassType | undefined {
  const { parent } = name;
  if (parent?.kind === "class") return parent.braces && typeOfClass(parent);
  const type = parent?.kind === "namedType" ? model.typeFrom(parent) : undefined;
  return type?.kind === "class" && type.isDefined ? type : undefined;
}

function describeVirtual(model: Model, declaration: FunctionDeclaration, owner: ClassType): string {
  const base = overriddenBy(model, { declaration, owner })[0]?.declaration;
  const overriders = overridersOf(model, declaration, owner.declaration).flatMap(({ node: { parent } }) =>
    parent?.kind === "class" && parent.name ? parent.name.text : [],
  );
  const facts = [
    declaration.isPure && "pure",
    base && `overrides \`${labelOf(base)}\``,
    declaration.isFinal && "final",
    overriders.length > 0 && `overridden in ${listOf(overriders)}`,
  ].filter(Boolean);
  if (facts.length === 0 && model.project.isIndexed) facts.push("no override found");
  return `\`${declaration.name.text}\`${facts.length > 0 ? `: ${facts.join("; ")}` : ""}`;
}

function describeCast(model: Model, cast: Cast): string[] | undefined {
  const wanted = model.typeFrom(cast.type);
  if (!("target" in wanted)) return undefined;
  const given = model.typeOf(cast.operand);
  const from = wanted.kind === "pointer" && given.kind === "pointer" ? given.target : given;
  const to = wanted.target;
  if (to.kind === "class" && derivesFrom(model, from, to))
    return [`Every ${spell(from)} is a ${spell(to)}, so this cast cannot fail, and the conversion needs none.`];
  if (cast.style === "static_cast") {
    if (from.kind !== "class" || !derivesFrom(model, to, from)) return undefined;
    return [
      `This takes your word that the ${spell(from)} is a ${spell(to)}: it checks nothing, and is undefined if you are wrong.`,
      "It never reports a wrong type, with null or otherwise. To ask, use `dynamic_cast`.",
    ];
  }
  if (to.kind === "builtin")
    return ["This gives the address of the whole object, whichever base the pointer leads to."];
  return [
    `This checks at run time whether the object is a ${spell(to)}.`,
    wanted.kind === "pointer"
      ? "If it is not, the result is null, so test it before you use it."
      : "If it is not, the cast throws `std::bad_cast`, because a reference cannot be null.",
  ];
}

function spell(type: Type): string {
  return `\`${describeType(withConst(type, false))}\``;
}

function listOf(names: readonly string[]): string {
  const shown = names.slice(0, mostNames).map((name) => `\`${name}\``);
  if (names.length > mostNames) shown.push(`${names.length - mostNames} more`);
  return shown.length === 1 ? shown[0]! : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
