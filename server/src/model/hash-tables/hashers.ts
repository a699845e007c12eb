import { atlElementTraits, hashContainers, hashHooks } from "../../knowledge/hash-containers";
import type { Body, ClassDeclaration, Expression, Name, Node, Return, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant, walk } from "../../syntax/walk";
import { contains } from "../../text/span";
import { hiddenUsesOf, usesOf } from "../access";
import { libraryCalleeOf } from "../calls";
import { ancestorsOf, fieldsOf, hasHiddenMembers } from "../classes";
import { constantOf } from "../constants";
import { occurrencesOf } from "../definitions";
import { objectTypeOf } from "../expression-types";
import { valueOf } from "../flow";
import { isFromLibrary } from "../library";
import { ownerOf } from "../lookup";
import type { Model } from "../model";
import { spellingOf, type Named } from "../symbols";
import { characterWidthOf, isScalar, withoutReference, type Type } from "../types";
import { hashContainerNameOf } from "./containers";

/** All that a function's result takes from its key. */
export type Weakness = "nothing" | "length" | "first character" | "length and first character";

/** Whether a body's result ignores most of a key, with the `return` that shows it. */
export function weaknessOf(model: Model, body: Body, key: Variable): { weakness: Weakness; at: Return } | undefined {
  const returns = returnsIn(body);
  const parts = new Set<string>();
  for (const use of usesOf(model, key, body)) {
    const part = partReadBy(model, use);
    if (!part) return undefined;
    if (part !== "emptiness") parts.add(part);
  }
  const constants = returns.map(({ value }) => value && constantOf(model, valueOf(model, value)));
  const at = returns[constants.lastIndexOf(undefined)] ?? returns.at(-1);
  if (!at || hiddenUsesOf(model, key, body).length > 0) return undefined;
  if (parts.size > 0)
    return { at, weakness: parts.size > 1 ? "length and first character" : ([...parts][0] as Weakness) };
  const isConstant = constants[0] !== undefined && new Set(constants).size === 1;
  return isConstant && !isStub(body) && hasManyValues(model, withoutReference(model.declaredTypeOf(key)))
    ? { at, weakness: "nothing" }
    : undefined;
}

/** The name of the hasher that a body belongs to: a `std::hash`, a class named like one, or what a container is given. */
export function hasherAround(model: Model, { parent }: Body): string | undefined {
  if (parent?.kind === "lambda") {
    const variable = parent.parent?.parent;
    return variable?.kind === "variable" && isGivenToContainer(model, variable) ? variable.name?.text : undefined;
  }
  if (parent?.kind !== "function") return undefined;
  const { text } = parent.name;
  const owner = ownerOf(model, parent)?.declaration;
  if (text === "Hash" && owner?.name && isAtlTraits(owner)) return `${owner.name.text}::Hash`;
  if (text !== "operator()")
    return hashHooks.has(text) || (/hash/i.test(text) && isGivenToContainer(model, parent)) ? text : undefined;
  if (!owner?.name) return undefined;
  return isNamedLikeHasher(owner.name.text) || isGivenToContainer(model, owner) ? owner.name.text : undefined;
}

function isNamedLikeHasher(name: string): boolean {
  return /hash(er|fn|func|function|functor)?(_t)?$|^hash_?(w?str(ing)?|key|name|ptr)$/i.test(name);
}

/** `CAtlMap` calls the `Hash` of its key's traits. */
function isAtlTraits({ name, bases }: ClassDeclaration): boolean {
  const baseNames = bases.map(({ type }) => (type.kind === "namedType" ? type.name : undefined));
  return [name, ...baseNames].some((each) => atlElementTraits.has(each?.text ?? ""));
}

function isGivenToContainer(model: Model, hasher: Named): boolean {
  const names = occurrencesOf(model, hasher.name!.text, fileOf(hasher).path)?.names ?? [];
  return names.some(
    ({ node, model: there }) => isHasherArgument(there, node) && there.declarationsOf(node).includes(hasher),
  );
}

function isHasherArgument(model: Model, use: Name): boolean {
  const template = enclosing(use, "name");
  if (template?.parent?.kind !== "namedType") return false;
  const name = hashContainerNameOf(model, model.typeFrom(template.parent));
  // An alias or a derived class may take its arguments in another order.
  if (!name || !(hashContainers.has(spellingOf(template)) || name.endsWith(`::${template.text}`))) return false;
  const hasher = template.parts.at(-1)!.templateArguments?.[name.endsWith("map") ? 2 : 1];
  return hasher !== undefined && contains(hasher, use);
}

/** What a use of the key reads, if it is no more than one of these. */
function partReadBy(model: Model, use: Expression): "length" | "first character" | "emptiness" | undefined {
  const { parent } = use;
  const asFirst = (element: Expression, index?: Expression): "first character" | undefined => {
    const isRead = !(element.parent?.kind === "unary" && element.parent.operator === "&");
    const isFirst = !index || constantOf(model, index) === 0;
    return isRead && isFirst && characterWidthOf(model.typeOf(element)) ? "first character" : undefined;
  };
  switch (parent?.kind) {
    case "subscript":
      return parent.object === use ? asFirst(parent, parent.index) : undefined;
    case "unary":
      return parent.operator === "*" ? (asFirst(parent) ?? partReadBy(model, parent)) : undefined;
    case "conditional":
      return parent.condition === use && model.typeOf(use).kind === "pointer" ? "emptiness" : undefined;
    case "cast":
      return parent.parent?.kind === "expressionStatement" ? "emptiness" : undefined;
    case "call":
      return ["strlen", "wcslen", "_tcslen", "lstrlen"].includes(libraryCalleeOf(model, parent) ?? "")
        ? "length"
        : undefined;
    case "member": {
      const call = parent.parent?.kind === "call" && parent.parent.callee === parent ? parent.parent : undefined;
      if (!call) return partReadBy(model, parent);
      const owner = objectTypeOf(model, parent);
      const method = owner.kind === "class" && isFromLibrary(owner.declaration) ? parent.name.text : "";
      if (["size", "length", "GetLength"].includes(method)) return "length";
      if (["empty", "IsEmpty"].includes(method)) return "emptiness";
      if (["front", "at", "GetAt"].includes(method)) return asFirst(call, call.arguments[0]);
      return ["c_str", "data", "begin", "GetString"].includes(method) ? partReadBy(model, call) : undefined;
    }
    default:
      return undefined;
  }
}

/** A body that asserts, throws or calls something before its constant only satisfies the compiler, or has another job. */
function isStub(body: Body): boolean {
  return someDescendant(body, ({ kind }) => kind === "call" || kind === "throw" || kind === "macroUse");
}

/** A constant is the only hash there is for a type with one value. */
function hasManyValues(model: Model, type: Type): boolean {
  if (type.kind !== "class") return isScalar(type) && !(type.kind === "builtin" && type.name === "nullptr_t");
  if (isFromLibrary(type.declaration)) return type.name !== "std::tuple" || type.arguments.length > 0;
  if (!type.isDefined || hasHiddenMembers(type.declaration)) return false;
  const lineage = [type, ...ancestorsOf(model, type).map((each) => each.type)];
  return lineage.some((each) => each.kind === "class" && fieldsOf(each.declaration).length > 0);
}

function returnsIn(body: Body): Return[] {
  const returns: Return[] = [];
  walk(body, (node: Node) => {
    if (node.kind === "return") returns.push(node);
    return node.kind !== "lambda" && node.kind !== "class";
  });
  return returns;
}
