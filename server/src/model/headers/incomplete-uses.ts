import type {
  ClassDeclaration,
  Expression,
  FileNode,
  Name,
  NamedType,
  NamePart,
  Node,
  TypeSyntax,
} from "../../syntax/tree";
import { enclosing, nodesAt } from "../../syntax/walk";
import { ancestorsOf, classAround, hasUnknownAncestry, methodsOf } from "../classes";

import type { Model } from "../model";

import { isDeclaringName, qualifiedNameOf } from "../symbols";
import { isScalar, type Type } from "../types";
import { isInDirective } from "./standard-uses";

/** Whether the model's file would compile, as far as it spells the class, if that were only declared. */
export function isDeclarationEnough(model: Model, declaration: ClassDeclaration): boolean {
  const { text } = declaration.name!;
  return everySpelling(model.file.tree, text, ({ text: last, parent }) => {
    if (last !== text) return false;
    if (parent?.kind === "class") return !parent.braces;
    if (parent?.kind !== "namedType") return false;
    return allowsIncomplete(model, parent, declaration) && isTheClass(model.typeFrom(parent), declaration);
  });
}

/** Whether a function of the file returns the class by value or by reference, which its callers cannot use undefined. */
export function isHandedOut({ file: { tree } }: Model, declaration: ClassDeclaration): boolean {
  const isReturned = ({ parent: type }: Node): boolean => {
    const outer = type?.parent?.kind === "referenceType" ? type.parent : type;
    return outer?.parent?.kind === "function" && outer.parent.returnType === outer;
  };
  return tree.placesOf(declaration.name!.text).some(({ start }) => nodesAt(tree, start).some(isReturned));
}

/** Whether the file only stores, returns or tests what it gets from the variables and functions of this name. */
export function isOnlyPassedOn(model: Model, word: string, classes: ReadonlySet<string>): boolean {
  return everySpelling(
    model.file.tree,
    word,
    (name) => isDeclaringName(name) || isHarmless(model, valueOf(name), classes),
  );
}

/** Whether the file does no more with a word than declare things of that name. */
export function isOnlyDeclared(tree: FileNode, word: string): boolean {
  return everySpelling(tree, word, (name) => isDeclaringName(name) && name.parts.length === 1);
}

/** False if the word also stands where the tree does not show it: in a directive, a macro or unparsed code. */
function everySpelling(tree: FileNode, word: string, test: (name: Name) => boolean): boolean {
  if (isInDirective(tree, word)) return false;
  const spells = ({ text }: NamePart): boolean => text === word || text === `~${word}`;
  return tree
    .placesOf(word)
    .every(({ start }) =>
      nodesAt(tree, start).every((node) => node.kind === "name" && node.parts.some(spells) && test(node)),
    );
}

const containersOfPointers = new Set(["deque", "list", "map", "set", "unordered_map", "unordered_set", "vector"]);

function allowsIncomplete(model: Model, type: NamedType, declaration: ClassDeclaration): boolean {
  let outer: TypeSyntax = type;
  while (outer.parent?.kind === "pointerType" || outer.parent?.kind === "referenceType") outer = outer.parent;
  const isIndirect = outer !== type;
  const isPointer = type.parent?.kind === "pointerType";
  while (isPointer && outer.parent?.kind === "arrayType") outer = outer.parent;
  const user = outer.parent;
  switch (user?.kind) {
    case "otherDeclaration":
      return model.file.tree.tokensIn(user)[0]?.text === "friend";
    case "name": {
      const holder = user.parent?.parent;
      const isStored =
        holder?.kind === "variable" || holder?.kind === "referenceType" || holder?.kind === "pointerType";
      return (
        isPointer && isStored && containersOfPointers.has(user.text) && areUsesHarmless(model, holder, declaration)
      );
    }
    case "function":
      // What an operator returns is used with no name to show it.
      if (user.role === "conversion" || /^operator\W/.test(user.name.text)) return false;
      if (!isIndirect) return !user.bodySpan && !user.isVirtual;
      return declaration.bases.length === 0 || !mayOverride(model, user);
    case "variable": {
      const owner = user.parent;
      if (owner?.kind === "handler" || (user.initializer && !isPointer)) return false;
      // Whoever calls or implements an interface needs what it takes by value.
      if (!isIndirect) return owner?.kind === "function" && !owner.bodySpan && !owner.isPure;
      return areUsesHarmless(model, user, declaration);
    }
    default:
      return false;
  }
}

function areUsesHarmless(model: Model, node: Node, declaration: ClassDeclaration): boolean {
  const variable = node.kind === "variable" ? node : node.parent;
  if (variable?.kind !== "variable") return variable?.kind === "function";
  return !variable.name || isOnlyPassedOn(model, variable.name.text, new Set([declaration.name!.text]));
}

/** An override may return a pointer to a class derived from the one that its base returns, and must then show that. */
function mayOverride(model: Model, method: Node & { kind: "function" }): boolean {
  const owner = classAround(model, method);
  if (!owner || owner.declaration.bases.length === 0 || method.isStatic) return false;
  if (method.isVirtual || method.isOverride || hasUnknownAncestry(model, owner)) return true;
  return ancestorsOf(model, owner).some(
    ({ type }) => type.kind === "class" && methodsOf(type.declaration).some((it) => it.name.text === method.name.text),
  );
}

function valueOf(name: Name): Expression {
  let value: Expression = name;
  if (name.parent?.kind === "member" && name.parent.name === name) value = name.parent;
  return value.parent?.kind === "call" && value.parent.callee === value ? value.parent : value;
}

function isHarmless(model: Model, value: Expression, classes: ReadonlySet<string>): boolean {
  const { parent } = value;
  if (parent?.kind === "memberInitializer") return isIndirect(declaredType(model, value));
  const type = model.typeOf(value);
  // A call may make a temporary of the class for a parameter.
  if (value.kind === "call" && value.arguments.length > 0) return false;
  const target = type.kind === "pointer" ? type.target : type;
  if (target.kind !== "class" || !classes.has(target.declaration.name?.text ?? "")) {
    return isScalar(target) && target.kind !== "pointer";
  }
  if (type.kind !== "pointer" && value.kind === "call") return false;
  const keepsType = (destination: Type): boolean =>
    (destination.kind === "pointer" || destination.kind === "reference") &&
    isTheClass(destination.target, target.declaration) &&
    (destination.kind === "pointer") === (type.kind === "pointer");
  switch (parent?.kind) {
    case "return": {
      const returned = enclosing(parent, "function", "lambda")?.returnType;
      return returned !== undefined && keepsType(model.typeFrom(returned));
    }
    case "initializer": {
      const owner = parent.parent;
      if (owner?.kind === "memberInitializer") return keepsType(declaredType(model, owner.name));
      return owner?.kind === "variable" && keepsType(model.declaredTypeOf(owner));
    }
    case "assignment":
      return type.kind === "pointer" && parent.operator === "=" && keepsType(model.typeOf(parent.left));
    case "unary":
      if (parent.operator === "!") return type.kind === "pointer";
      return parent.operator === (type.kind === "pointer" ? "*" : "&") && isHarmless(model, parent, classes);
    case "binary": {
      const other = parent.left === value ? parent.right : parent.left;
      if (type.kind !== "pointer") return false;
      if (parent.operator === "&&" || parent.operator === "||") return true;
      const isComparable = other.kind === "null" || other.kind === "number" || keepsType(model.typeOf(other));
      return (parent.operator === "==" || parent.operator === "!=") && isComparable;
    }
    default:
      return type.kind === "pointer" && parent?.kind === "if";
  }
}

function declaredType(model: Model, name: Expression): Type {
  const variable = model.variableOf(name);
  return variable ? model.declaredTypeOf(variable) : model.typeOf(name);
}

function isIndirect({ kind }: Type): boolean {
  return kind === "pointer" || kind === "reference" || kind === "builtin";
}

function isTheClass(type: Type, declaration: ClassDeclaration): boolean {
  return type.kind === "class" && qualifiedNameOf(type.declaration) === qualifiedNameOf(declaration);
}
