import type { HeapFamily } from "../../knowledge/allocators";
import type { Call, Expression, FunctionDeclaration, New } from "../../syntax/tree";
import { hiddenUsesOf } from "../access";
import { ancestorsOf } from "../classes";
import type { Placed } from "../definitions";
import { destructorOf } from "../hierarchy/polymorphism";
import { isFromLibrary } from "../library";
import { findMember, ownerOf } from "../lookup";
import { perProject } from "../memo";
import type { Model } from "../model";
import { symbolsOf } from "../symbols";
import { elementOf } from "../types";
import { isUnitTest } from "../unit-tests";
import type { Allocation } from "./allocations";
import { interfaceNamesOf } from "./allocator-calls";
import { freshOutputOf, freshResultOf } from "./origins";
import { releasesIn } from "./releases";
import { replacementsOf } from "./replaced-new";

/** Whether the project's own code stands behind the allocation or the release, and makes the two agree. */
export function agreeInProject(model: Model, pointer: Expression, family: HeapFamily, allocation: Allocation): boolean {
  const { node, out } = allocation;
  const there = model.project.modelAt(node) ?? model;
  if (family === "new" && isTakenByClass(model, pointer, there, allocation)) return true;
  if (node.kind === "call" && out !== undefined && isFilledByOwnMethod(there, node, out, family)) return true;
  const isDelete = family === "new" || family === "new[]";
  if (node.kind === "new") return !isDelete && isMadeByReplacedNew(there, node, family);
  return isDelete && isFreedByReplacedDelete(model, allocation);
}

/** An object of variable size is built in raw memory, which its class's own `operator delete` gives back. */
function isTakenByClass(model: Model, pointer: Expression, there: Model, { node, family }: Allocation): boolean {
  const type = elementOf(model.typeOf(pointer));
  if (type?.kind !== "class") return false;
  const isRaw = node.kind === "new" ? there.typeFrom(node.type).kind !== "class" : family !== "new[]";
  return isRaw && findMember(model, type, "operator delete").some(({ declaration }) => !isFromLibrary(declaration));
}

/** COM's rules tell what a method hands out unless the project's implementation says otherwise, or cannot be read. */
function isFilledByOwnMethod(model: Model, { callee }: Call, out: number, family: HeapFamily): boolean {
  if (callee.kind !== "member") return false;
  const interfaces = interfaceNamesOf(model, callee.object);
  return definitionsNamed(model, callee.name.text).some(({ node, model: there }) => {
    const owner = ownerOf(there, node);
    const parameter = node.parameters[out];
    if (!owner || !parameter) return false;
    const mayImplement =
      interfaces.length === 0 ||
      [owner, ...ancestorsOf(there, owner).map(({ type }) => type)]
        .flatMap((type) => (type.kind === "class" || type.kind === "unknown" ? [type, ...type.arguments] : []))
        .some((type) => "name" in type && type.name === interfaces[0]);
    if (!mayImplement) return false;
    const isUnreadable = node.bodies.some((body) => hiddenUsesOf(there, parameter, body).length > 0);
    return isUnreadable || freshOutputOf(there, parameter).allocations.some((each) => each.family === family);
  });
}

const definitionsNamed = perProject([], ({ project }, name: string): Placed<FunctionDeclaration>[] =>
  (project.filesMentioning(name) ?? []).flatMap((file) =>
    (symbolsOf(file.tree).functionsByName.get(name) ?? [])
      .filter(({ bodySpan }) => bodySpan)
      .map((node) => ({ node, model: project.modelOf(file) })),
  ),
);

/** Only `delete` runs a destructor, whichever heap the memory is from. */
function isMadeByReplacedNew(model: Model, creation: New, family: HeapFamily): boolean {
  const type = model.typeFrom(creation.type);
  if (type.kind === "class" && (isFromLibrary(type.declaration) || destructorOf(type.declaration))) return false;
  return productsOwn(model, "operator new").some(({ node, model: there }) =>
    freshResultOf(there, node).allocations.some((each) => each.family === family),
  );
}

function isFreedByReplacedDelete(model: Model, { family }: Allocation): boolean {
  return productsOwn(model, "operator delete").some(({ node, model: there }) =>
    node.bodies.some((body) => releasesIn(there, body).some((each) => each.family === family)),
  );
}

/** A test that counts allocations replaces the operator in its own program alone. */
function productsOwn(model: Model, operator: string): Placed<FunctionDeclaration>[] {
  return replacementsOf(model, operator).filter((each) => !isUnitTest(each.model.file));
}
