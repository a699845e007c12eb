import { standardContainerNames } from "../../knowledge/container-methods";
import type { Name } from "../../syntax/tree";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { typeOfName } from "../type-resolution";
import { asClass, noBindings, type Type } from "../types";
import { containerNameOf } from "./element-uses";

/** Whether a name spells the standard library's `auto_ptr`, and not a project's own. */
export function namesAutoPtr(model: Model, name: Name): boolean {
  if (name.text !== "auto_ptr") return false;
  const declarations = model.declarationsOf(name);
  return declarations.length > 0 && declarations.every(isFromLibrary);
}

export function isAutoPtr(type: Type): boolean {
  const pointer = asClass(type, "std::auto_ptr");
  return pointer !== undefined && isFromLibrary(pointer.declaration);
}

/** Whether a name spells a standard container whose elements are `auto_ptr`s, directly or through a typedef. */
export function namesContainerOfAutoPtr(model: Model, name: Name): boolean {
  if (!standardContainerNames.has(name.text) || !name.parts.at(-1)!.templateArguments) return false;
  return holdsAutoPtr(typeOfName(model, name, noBindings));
}

export function holdsAutoPtr(type: Type): boolean {
  const isOrPairs = (each: Type): boolean =>
    isAutoPtr(each) || (asClass(each, "std::pair")?.arguments.some(isOrPairs) ?? false);
  return type.kind === "class" && containerNameOf(type) !== undefined && type.arguments.some(isOrPairs);
}
