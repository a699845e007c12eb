import type { ClassDeclaration, Expression, Name, Node } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { destinationsOf } from "../access";
import { occurrencesOf } from "../definitions";
import type { Model } from "../model";
import { isDeclaringName, isParameter } from "../symbols";

/** Whether the project may copy an object of a class, or of one that holds it or derives from it. */
export function mayBeCopied(model: Model, declaration: ClassDeclaration): boolean {
  const classes = new Set([declaration]);
  for (const each of classes) {
    const mentions = each.name && occurrencesOf(model, each.name.text, fileOf(each).path);
    if (!mentions || mentions.hasUnseen) return true;
    for (const { node } of mentions.names) {
      const holder = holderByValue(node, each.name!.text);
      if (holder === "unknown") return true;
      if (holder) classes.add(holder);
    }
    for (const there of new Set(mentions.names.map((mention) => mention.model))) {
      if (someDescendant(there.file.tree, (node) => isCopyOf(there, node, each))) return true;
    }
  }
  return false;
}

const pointerTemplates = new Set(
  "unique_ptr shared_ptr weak_ptr auto_ptr scoped_ptr CAutoPtr make_unique make_shared".split(" "),
);

/** The class that a mention makes hold an object by value. Unknown where it may ask for copies, as `vector<T>` does. */
function holderByValue(name: Name, className: string): ClassDeclaration | "unknown" | undefined {
  if (isDeclaringName(name) || name.text !== className) return undefined;
  let type: Node | undefined = name.parent;
  if (type?.kind !== "namedType") return undefined;
  while (type.parent?.kind === "arrayType") type = type.parent;
  const user: Node | undefined = type.parent;
  switch (user?.kind) {
    case "pointerType":
    case "referenceType":
    case "sizeof":
    case "otherDeclaration":
      return undefined;
    case "base":
      return enclosing(user, "class");
    case "name":
      return pointerTemplates.has(user.text) ? undefined : "unknown";
    case "new":
    case "variable": {
      const style = user.initializer?.style;
      if (style === "copy" || (user.kind === "variable" && isParameter(user))) return "unknown";
      return user.parent?.kind === "class" ? user.parent : undefined;
    }
    default:
      return "unknown";
  }
}

/** An object of the class that is used for more than its members, its address or a reference to it. */
function isCopyOf(model: Model, node: Node, declaration: ClassDeclaration): boolean {
  if (!["name", "member", "unary", "subscript", "call"].includes(node.kind)) return false;
  const { parent } = node;
  if (
    !parent ||
    !["assignment", "call", "initializer", "return", "braces", "throw", "conditional"].includes(parent.kind)
  ) {
    return parent?.kind === "lambda" && isObjectOf(model, node as Expression, declaration);
  }
  if ((parent.kind === "call" && parent.callee === node) || !isObjectOf(model, node as Expression, declaration)) {
    return false;
  }
  const destinations = parent.kind === "assignment" ? undefined : destinationsOf(model, node as Expression);
  const binds = destinations?.every(
    (type) => type.kind === "reference" && type.target.kind === "class" && !type.isRvalue,
  );
  const isTemplate = parent.kind === "call" && parent.callee.kind === "name" && parent.callee.parts.length > 1;
  return !destinations?.length || !binds || isTemplate;
}

function isObjectOf(model: Model, expression: Expression, declaration: ClassDeclaration): boolean {
  const type = model.typeOf(expression);
  return type.kind === "class" && type.declaration === declaration;
}
