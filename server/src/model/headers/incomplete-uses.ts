import type { ClassDeclaration, Expression, FileNode, Name, NamedType, Node, TypeSyntax } from "../../syntax/tree";
import { enclosing, walk } from "../../syntax/walk";
import { classAround, hasUnknownAncestry, ancestorsOf, methodsOf } from "../classes";
import { perObject } from "../memo";
import type { Model } from "../model";
import { append } from "../multimap";
import { isDeclaringName, qualifiedNameOf } from "../symbols";
import { isScalar, type Type } from "../types";
import { tokensOf } from "./contents";

/** Whether the model's file would compile, as far as it spells the class, if that were only declared. */
export function isDeclarationEnough(model: Model, declaration: ClassDeclaration): boolean {
  const names = namesSpelling(model.file.tree, declaration.name!.text);
  return (
    names?.every((name) => {
      const { parent } = name;
      if (name.text !== declaration.name!.text) return false;
      if (parent?.kind === "class") return !parent.braces;
      if (parent?.kind !== "namedType" || !isTheClass(model.typeFrom(parent), declaration)) return false;
      return allowsIncomplete(model, parent, declaration);
    }) ?? false
  );
}

/** Whether the file only stores, returns or tests what it gets from the variables and functions of this name. */
export function isOnlyPassedOn(model: Model, word: string, classes: ReadonlySet<string>): boolean {
  const names = namesSpelling(model.file.tree, word);
  return names?.every((name) => isDeclaringName(name) || isHarmless(model, valueOf(name), classes)) ?? false;
}

/** Whether the file does no more with a word than declare things of that name. */
export function isOnlyDeclared(tree: FileNode, word: string): boolean {
  return namesSpelling(tree, word)?.every((name) => isDeclaringName(name) && name.parts.length === 1) ?? false;
}

/** Undefined if the word also stands where the tree does not show it: in a directive, a macro or unparsed code. */
function namesSpelling(tree: FileNode, word: string): readonly Name[] | undefined {
  const { names, unseen } = spellingsIn(tree);
  return unseen.has(word) ? undefined : (names.get(word) ?? []);
}

export const spellingsIn = perObject((tree: FileNode): { names: Map<string, Name[]>; unseen: Set<string> } => {
  const names = new Map<string, Name[]>();
  const ends = new Set<number>();
  walk(tree, (node) => {
    if (node.kind !== "name") return;
    for (const { text, start, end } of node.parts) {
      append(names, text, node);
      ends.add(text.startsWith("~") ? end : start + text.length);
    }
  });
  const inDirectives = tree.directives.flatMap(({ name, tokens }) => (name === "pragma" ? [] : tokens));
  const unseen = [...tokensOf(tree), ...inDirectives].filter(({ kind, end }) => kind === "word" && !ends.has(end));
  return { names, unseen: new Set(unseen.map(({ text }) => text)) };
});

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
      if (user.role === "conversion") return false;
      if (!isIndirect) return !user.bodySpan && !user.isVirtual;
      return declaration.bases.length === 0 || !mayOverride(model, user);
    case "variable": {
      const owner = user.parent;
      if (owner?.kind === "handler" || (user.initializer && !isPointer)) return false;
      if (!isIndirect) return owner?.kind === "function" && !owner.bodySpan;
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
