import { isMoveOnlyName } from "../../knowledge/polymorphism";
import { fieldsOf, methodsOf } from "../../model/classes";
import { descendantsOf, occurrencesOf } from "../../model/definitions";
import { destructorOf, isLikeComInterface, isPolymorphic } from "../../model/hierarchy/polymorphism";
import { isFromLibrary } from "../../model/library";
import type { Model } from "../../model/model";
import type { ClassType, Type } from "../../model/types";
import type { Call, ClassDeclaration, Name, Node } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { isInside } from "../../text/paths";
import { replaceSpan } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { addPublicMember } from "./add-public-member";

/** Makes a class's destructor virtual, and declares it first if the class has none. */
export function makeDestructorVirtual(model: Model, type: ClassType): Fix | undefined {
  const { declaration } = type;
  const file = fileOf(declaration);
  const name = declaration.name?.text;
  if (!name || isFromLibrary(declaration) || !isInside(model.project.host.root, file.path)) return undefined;
  if (isLikeComInterface(model, type) || wouldBreakUses(model, type)) return undefined;
  const destructor = destructorOf(declaration);
  if (destructor) {
    if (destructor.isDeleted || file.touchesMacro(destructor.name)) return undefined;
    // Replacing the name, and not inserting before it, keeps two findings from both adding the word.
    const written = file.text.slice(destructor.name.start, destructor.name.end);
    return unsafeFix(`Make '~${name}' virtual`, replaceSpan(file, destructor.name, `virtual ${written}`));
  }
  if (reliesOnImplicitMove(model, declaration, new Set())) return undefined;
  const supportsDefault = (model.project.modelAt(declaration) ?? model).supports("c++11") && model.supports("c++11");
  const edit = addPublicMember(declaration, `virtual ~${name}() ${supportsDefault ? "= default;" : "{}"}`);
  return edit && unsafeFix(`Add a virtual destructor to '${name}'`, edit);
}

function wouldBreakUses(model: Model, type: ClassType): boolean {
  const family = [type.declaration, ...descendantsOf(model, type.declaration).map(({ node }) => node)];
  const mayThrow = (each: ClassDeclaration): boolean => {
    const specification = destructorOf(each)?.exceptionSpecification;
    return specification !== undefined && (specification.condition !== undefined || specification.types.length > 0);
  };
  if (family.slice(1).some(mayThrow)) return true;
  if (family.some((each) => methodsOf(each).some((it) => it.role === "constructor" && it.isConstexpr))) return true;
  if (isPolymorphic(model, type)) return false;
  // The class is about to get its first vtable pointer.
  const includers = model.project.includes.includersOf(fileOf(type.declaration).path);
  if (!includers || includers.some((path) => model.project.kindOf(path) === "c")) return true;
  return family.some((each) => {
    const occurrences = each.name && occurrencesOf(model, each.name.text, fileOf(each).path);
    return !occurrences || occurrences.hasUnseen || occurrences.names.some(({ node }) => needsPlainData(node, each));
  });
}

/** Whether a class's name stands where only plain data will do: in an aggregate's braces, a union or an assertion. */
function needsPlainData(name: Name, declaration: ClassDeclaration): boolean {
  if (enclosing(name, "otherDeclaration")) return true;
  if (name.parent?.kind === "call") return isOffsetOf(name.parent);
  let user: Node | undefined = name.parent;
  while (user?.kind === "namedType" || user?.kind === "arrayType") user = user.parent;
  const isAggregate = !methodsOf(declaration).some(({ role }) => role === "constructor");
  if (user?.kind === "braces") return isAggregate && user.elementCount > 0;
  if (user?.kind !== "variable" && user?.kind !== "new") return false;
  if (
    user.kind === "variable" &&
    (user.isConstexpr || (user.parent?.kind === "class" && user.parent.keyword === "union"))
  )
    return true;
  const { style, arguments: values = [] } = user.initializer ?? {};
  return isAggregate && values.length > 0 && (style === "braces" || values[0]!.kind === "braces");
}

function isOffsetOf({ callee }: Call): boolean {
  return callee.kind === "name" && ["offsetof", "FIELD_OFFSET"].includes(callee.text);
}

/** Declaring a destructor takes away the implicit move operations, which a member that cannot be copied needs. */
function reliesOnImplicitMove(model: Model, declaration: ClassDeclaration, seen: Set<ClassDeclaration>): boolean {
  if (seen.has(declaration)) return false;
  seen.add(declaration);
  const isMoveOnly = (type: Type): boolean => {
    if (type.kind === "array") return isMoveOnly(type.target);
    if (type.kind !== "class" && type.kind !== "unknown") return false;
    if (isMoveOnlyName(type.name ?? "") || type.arguments.some(isMoveOnly)) return true;
    if (type.kind !== "class" || isFromLibrary(type.declaration)) return false;
    const movesItself = methodsOf(type.declaration).some(
      ({ role, parameters: [first] }) =>
        role === "constructor" && first?.type.kind === "referenceType" && first.type.isRvalue,
    );
    return movesItself || reliesOnImplicitMove(model, type.declaration, seen);
  };
  return [...declaration.bases, ...fieldsOf(declaration)].some(({ type }) => isMoveOnly(model.typeFrom(type)));
}
