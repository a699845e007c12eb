import { asZeroTest } from "../../model/expressions";
import type { Adoption } from "../../model/memory/adoptions";
import { allUsesOf } from "../../model/memory/uses";
import { originsOf } from "../../model/memory/origins";
import type { Model } from "../../model/model";
import { asClass, isSameType } from "../../model/types";
import type { Expression, Name, Node, Variable } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import { insertAfter, insertAt, outerSpanOf } from "../edits";
import { safeFix, type Fix } from "../fix";

/** Makes a `unique_ptr` or `shared_ptr` that is given `new T[n]` release it with `delete[]`. */
export function arrayOwner(model: Model, { type, family, pointer, variable, spelling }: Adoption): Fix | undefined {
  const { allocations } = originsOf(model, pointer);
  const node = allocations[0]?.node;
  const owner = asClass(type, "std::unique_ptr", "std::shared_ptr");
  if (family !== "new" || !owner || node?.kind !== "new" || !node.count || !model.supports("c++11")) return undefined;
  if (!isSameType(owner.arguments[0]!, model.typeFrom(node.type))) return undefined;
  if (owner.name === "std::shared_ptr") {
    const deleter = `std::default_delete<${textOf(node.type)}[]>()`;
    if (node.type.kind === "pointerType" || node.type.isConst || node.parent !== pointer.parent) return undefined;
    return safeFix(`Pass ${deleter}`, insertAt(model.file.tree, outerSpanOf(pointer).end, `, ${deleter}`));
  }
  const declared = variable?.type.kind === "namedType" ? variable.type.name : undefined;
  if (!variable || variable.sharesStatement || !(declared ?? spelling) || !worksAsArray(model, variable)) return;
  const elements = [declared, spelling].filter((name) => name !== undefined).map(soleArgumentOf);
  if (!elements.every((element) => element !== undefined)) return undefined;
  const edits = elements.map((element) => insertAfter(element, "[]"));
  return safeFix(`Own it as unique_ptr<${textOf(elements[0]!)}[]>`, edits);
}

function soleArgumentOf(name: Name): Node | undefined {
  const [element, deleter] = name.parts.at(-1)!.templateArguments ?? [];
  return name.text === "unique_ptr" && !deleter && element && !("isConst" in element && element.isConst)
    ? element
    : undefined;
}

/** `unique_ptr<T[]>` has no `*` and no `->`, and does not convert to `unique_ptr<T>`. */
function worksAsArray(model: Model, variable: Variable): boolean {
  const uses = allUsesOf(model, variable);
  const holdsArrays = (there: Model, values: readonly Expression[]): boolean =>
    values.every((value) => {
      const { allocations, stores, hasUnknown } = originsOf(there, value);
      return !hasUnknown && stores.length === 0 && allocations.every(({ family }) => family === "new[]");
    });
  const [initial] = variable.initializer?.arguments ?? [];
  if (initial && !holdsArrays(model, initial.kind === "call" ? initial.arguments : [initial])) return false;
  if (!uses || uses.hasUnseen || variable.parent?.kind === "function") return false;
  return uses.places.every(({ node, model: there }) => {
    const { parent } = node;
    if (parent?.kind === "memberInitializer") return holdsArrays(there, parent.initializer.arguments);
    if (parent?.kind === "member") {
      const call = parent.parent?.kind === "call" && !parent.isArrow ? parent.parent : undefined;
      return !!call && ["get", "release", "reset"].includes(parent.name.text) && holdsArrays(there, call.arguments);
    }
    if (parent?.kind === "if" || parent?.kind === "while") return true;
    return (parent?.kind === "unary" || parent?.kind === "binary") && asZeroTest(there, parent).operand === node;
  });
}
