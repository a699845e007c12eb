import type { ClassDeclaration, Expression, FileNode, Name, Node } from "../../syntax/tree";
import { enclosing, fileOf, walk } from "../../syntax/walk";
import { destinationsOf } from "../access";
import { fieldsOf } from "../classes";
import { occurrencesOf } from "../definitions";
import { isFromLibrary } from "../library";
import { perModel } from "../memo";
import type { Model } from "../model";
import { isDeclaringName, isParameter } from "../symbols";
import type { Type } from "../types";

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
    if (mentions.names.some(({ model: there }) => classesCopiedIn(there, there.file.tree).has(each))) return true;
  }
  return false;
}

/** Whether a class is nested out of its users' reach, and no copy of the outer class would copy it along. */
export function isHiddenNode(model: Model, declaration: ClassDeclaration): boolean {
  const { parent, access } = declaration;
  const isIt = (type: Type): boolean =>
    type.kind === "array" ? isIt(type.target) : type.kind === "class" && type.declaration === declaration;
  return (
    parent?.kind === "class" && access !== "public" && !fieldsOf(parent).some((it) => isIt(model.declaredTypeOf(it)))
  );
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

/** The project's classes whose objects a file uses for more than their members, their address or a reference. */
const classesCopiedIn = perModel(
  new Set<ClassDeclaration>(),
  (model, file: FileNode): ReadonlySet<ClassDeclaration> => {
    const copied = new Set<ClassDeclaration>();
    walk(file, (node) => {
      if (!isPassedOn(node)) return;
      const type = model.typeOf(node);
      if (type.kind !== "class" || isFromLibrary(type.declaration) || isOnlyBound(model, node)) return;
      copied.add(type.declaration);
    });
    return copied;
  },
);

const objectKinds = new Set(["name", "member", "unary", "subscript", "call"]);
const takerKinds = new Set(["assignment", "call", "initializer", "return", "braces", "throw", "conditional", "lambda"]);

function isPassedOn(node: Node): node is Expression {
  const { parent } = node;
  if (!parent || !objectKinds.has(node.kind) || !takerKinds.has(parent.kind)) return false;
  return parent.kind !== "call" || parent.callee !== node;
}

function isOnlyBound(model: Model, object: Expression): boolean {
  const { parent } = object;
  // A library template such as `std::make_pair` takes a reference, and then copies.
  const isTemplate = parent?.kind === "call" && parent.callee.kind === "name" && parent.callee.parts.length > 1;
  const destinations = parent?.kind === "assignment" || isTemplate ? undefined : destinationsOf(model, object);
  return (
    !!destinations?.length &&
    destinations.every((type) => type.kind === "reference" && type.target.kind === "class" && !type.isRvalue)
  );
}
