import { isDiscarded } from "../../model/access";
import { overloadsOf, returnTypeOf } from "../../model/calls";
import { holdsAutoPtr, isAutoPtr, namesAutoPtr } from "../../model/containers/auto-ptr";
import { elementUsesOf } from "../../model/containers/element-uses";
import { isNullConstant } from "../../model/expressions";
import { variableGiven } from "../../model/memory/adoptions";
import { allUsesOf } from "../../model/memory/uses";
import type { Model } from "../../model/model";
import { isAutomatic, isParameter, symbolsOf } from "../../model/symbols";
import type { Type } from "../../model/types";
import type { Expression, Name, Node, Variable } from "../../syntax/tree";
import { descendants, enclosing, fileOf, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { insertAfter, insertBefore, replaceSpan } from "../edits";
import { safeFix, unsafeFix, type Fix } from "../fix";
import { addInclude } from "../includes";

/** Turns a local `auto_ptr` into a `unique_ptr`, together with the locals that it gives to or takes from. */
export function toUniquePtr(model: Model, name: Name): Fix | undefined {
  const first = enclosing(name, "variable");
  if (!first || !model.supports("c++11") || spellingOf(first) !== name) return undefined;
  const group = new Set([first]);
  const spellings = new Set<Name>();
  const transfers = new Set<Expression>();
  const takes = (target: Variable, value: Expression): boolean => {
    const source = value.kind === "name" ? model.variableOf(value) : undefined;
    if (!isAutoPtr(model.typeOf(value))) return value.parent?.kind === "initializer" && isRawPointer(model, value);
    if (value.kind === "call" && value.callee.kind === "name" && namesAutoPtr(model, value.callee)) {
      spellings.add(value.callee);
      return value.arguments.every((each) => isRawPointer(model, each));
    }
    // `unique_ptr` takes over from an `auto_ptr` that a function returns.
    if (value.kind === "call")
      return value.parent?.kind === "initializer" && isAutoPtr(returnTypeOf(model, overloadsOf(model, value)));
    if (!source) return false;
    transfers.add(value);
    group.add(source).add(target);
    return true;
  };
  for (const variable of group) {
    const spelling = spellingOf(variable);
    const uses = allUsesOf(model, variable);
    if (!spelling || !namesAutoPtr(model, spelling) || !isAutomatic(variable) || isParameter(variable))
      return undefined;
    if (!uses || uses.hasUnseen || !isDeletable(model.declaredTypeOf(variable))) return undefined;
    spellings.add(spelling);
    for (const sibling of variable.sharesStatement ? descendants(variable.parent!, "variable") : []) group.add(sibling);
    if (!(variable.initializer?.arguments ?? []).every((value) => takes(variable, value))) return undefined;
    const works = ({ node }: { node: Expression }): boolean => {
      if (
        enclosing(node, "lambda") !== enclosing(variable, "lambda") &&
        enclosing(node, "lambda")?.defaultCapture !== "&"
      )
        return false;
      const { parent } = node;
      if (parent?.kind === "assignment" && parent.left === node)
        return isDiscarded(parent) && takes(variable, parent.right);
      const target = variableGiven(model, node);
      return target ? takes(target, node) : isPointerUse(node, ["get", "reset", "release"]);
    };
    if (!uses.places.every(works)) return undefined;
  }
  const include = transfers.size > 0 ? addInclude(model, "<utility>") : [];
  if (!include) return undefined;
  const edits = [
    ...[...spellings].map((each) => renamed(each, "unique_ptr")),
    ...[...transfers].flatMap(moved),
    ...include,
  ];
  return safeFix("Replace with std::unique_ptr", distinct(edits));
}

/** Turns a container of `auto_ptr` into one of `shared_ptr`, which can be copied as a container expects. */
export function toSharedPtrs(model: Model, name: Name): Fix | undefined {
  const container = enclosing(name, "variable");
  if (!container || spellingOf(container) !== name || !model.supports("c++11")) return undefined;
  if (isParameter(container) || container.sharesStatement || container.initializer) return undefined;
  const uses = (enclosing(container, "function")?.bodies.length ?? 1) > 1 ? undefined : elementUsesOf(model, container);
  const spellings = autoPtrsIn(model, name);
  if (!uses || spellings.length === 0) return undefined;
  const edits: Edit[] = [];
  const takes = (there: Model, value: Expression): boolean => {
    if (!isAutoPtr(there.typeOf(value)))
      return there.typeOf(value).kind !== "unknown" && autoPtrsIn(there, value).length === 0;
    if (value.kind === "call") {
      const isTemporary = value.callee.kind === "name" && namesAutoPtr(there, value.callee);
      if (isTemporary) spellings.push(value.callee as Name);
      return isTemporary && value.arguments.every((each) => isRawPointer(there, each));
    }
    // A `shared_ptr` can take over from an `auto_ptr` that is moved.
    const include = addInclude(there, "<utility>");
    if (!include) return false;
    edits.push(...moved(value), ...include);
    return value.kind === "name" && !there.typeOf(value).isConst;
  };
  const isSound =
    uses.insertions.every(({ node, model: there }) =>
      node.arguments.every((each) => !isPairOfAutoPtr(there, each) && takes(there, each)),
    ) &&
    uses.elements.every(({ node, model: there }) => {
      const { parent } = node;
      if (parent?.kind === "assignment" && parent.left === node) return takes(there, parent.right);
      const isThroughIterator = !isAutoPtr(there.typeOf(node)) && parent?.kind === "member";
      return isThroughIterator ? ["get", "reset"].includes(parent.name.text) : isPointerUse(node, ["get", "reset"]);
    });
  for (const variable of uses.variables) {
    // A function's other declarations and callers would have to change too.
    if (variable.parent?.kind === "function") return undefined;
    const spelled = autoPtrsIn(model.project.modelAt(variable) ?? model, variable.type);
    if (spelled.length === 0 && !textOf(variable.type).includes("auto")) return undefined;
    spellings.push(...spelled);
  }
  edits.push(...spellings.map((each) => renamed(each, "shared_ptr")));
  return isSound ? unsafeFix("Hold std::shared_ptr instead", distinct(edits)) : undefined;
}

function isPairOfAutoPtr(model: Model, value: Expression): boolean {
  const type = model.typeOf(value);
  return holdsAutoPtr(type) || (type.kind === "class" && type.arguments.some(isAutoPtr));
}

function spellingOf({ type }: Variable): Name | undefined {
  return type.kind === "namedType" ? type.name : undefined;
}

function autoPtrsIn(model: Model, root: Node): Name[] {
  return descendants(root, "name").filter((each) => namesAutoPtr(model, each));
}

/** Some libraries cannot tell which constructor of `unique_ptr` a literal 0 means. */
function isRawPointer(model: Model, value: Expression): boolean {
  return !isNullConstant(value) && model.typeOf(value).kind === "pointer";
}

/** `auto_ptr` deletes an incomplete type with a warning, where `unique_ptr` refuses. */
function isDeletable(owner: Type): boolean {
  const element = owner.kind === "class" ? owner.arguments[0] : undefined;
  if (element?.kind === "class") return element.declaration.braces !== undefined;
  return element !== undefined && !(element.kind === "builtin" && element.name === "void");
}

/** `p->x`, `*p`, or one of the methods. */
function isPointerUse({ parent }: Expression, methods: readonly string[]): boolean {
  if (parent?.kind === "unary") return parent.operator === "*";
  return parent?.kind === "member" && (parent.isArrow || methods.includes(parent.name.text));
}

/** A bare name may come from `using std::auto_ptr`, which does not bring the new one. */
function renamed(name: Name, replacement: string): Edit {
  const { start } = name.parts.at(-1)!;
  const file = fileOf(name);
  const isOpen = symbolsOf(file).usingNamespaces.some(
    (each) => each.name.text === "std" && each.parent === file && each.end < start,
  );
  const qualifier = name.parts.length > 1 || isOpen ? "" : "std::";
  return replaceSpan(file, { start, end: start + "auto_ptr".length }, qualifier + replacement);
}

function moved(value: Expression): Edit[] {
  return [insertBefore(value, "std::move("), insertAfter(value, ")")];
}

/** In one order, so that the fixes of a group's members are the same fix. */
function distinct(edits: Edit[]): Edit[] {
  const byPlace = new Map(edits.map((edit) => [`${edit.path}:${edit.start}`, edit]));
  return [...byPlace.values()].sort((a, b) => a.path.localeCompare(b.path) || a.start - b.start);
}
