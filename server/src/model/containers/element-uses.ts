import {
  blindMethods,
  elementMethods,
  frameworkContainerNames,
  insertingMethods,
  iteratorMethods,
  rearrangingAlgorithms,
  standardContainerNames,
  visitingAlgorithms,
} from "../../knowledge/container-methods";
import type { Call, Expression, Variable } from "../../syntax/tree";
import { isDiscarded } from "../access";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import type { Placed } from "../definitions";
import { isFromLibrary } from "../library";
import { perProject } from "../memo";
import { variableGiven } from "../memory/adoptions";
import { parametersTaking } from "../memory/parameters";
import { allUsesOf } from "../memory/uses";
import type { Model } from "../model";
import { isAutomatic } from "../symbols";
import { withoutReference, type Type } from "../types";

/** All that a project does with the elements of one container. */
export interface ElementUses {
  /** Each expression that stands for an element: `v[i]`, `v.back()`, `*it`, `it->second`, a loop's variable. */
  elements: Placed<Expression>[];
  insertions: Placed<Call>[];
  /** The container itself, the parameters that take it, and the variables that hold its iterators and elements. */
  variables: Variable[];
}

/** The unqualified name of a standard, MFC or ATL container. */
export function containerNameOf(type: Type): string | undefined {
  if (type.kind === "unknown") return frameworkContainerNames.has(type.name ?? "") ? type.name : undefined;
  const name = type.kind === "class" && isFromLibrary(type.declaration) ? type.declaration.name?.text : undefined;
  return name && (standardContainerNames.has(name) || frameworkContainerNames.has(name)) ? name : undefined;
}

/** Undefined if the container, an iterator or an entry goes where it cannot be followed. */
export const elementUsesOf = perProject(undefined, (model, container: Variable): ElementUses | undefined => {
  const follower = new Follower(containerNameOf(model.declaredTypeOf(container))?.endsWith("map") ?? false);
  return follower.variable(model, container, "container") ? follower.uses : undefined;
});

/** An entry is a map's pair of key and element. */
type Role = "container" | "iterator" | "entry" | "element";

/** Each method returns false where it loses sight of the value. */
class Follower {
  readonly uses: ElementUses = { elements: [], insertions: [], variables: [] };
  private readonly item: Role;

  constructor(isMap: boolean) {
    this.item = isMap ? "entry" : "element";
  }

  variable(model: Model, variable: Variable, role: Role): boolean {
    if (this.uses.variables.includes(variable) || !variable.name) return true;
    this.uses.variables.push(variable);
    const uses = allUsesOf(model, variable);
    return !!uses && !uses.hasUnseen && uses.places.every((use) => this.value(use.model, use.node, role));
  }

  private value(model: Model, node: Expression, role: Role): boolean {
    if (role === "element") return this.uses.elements.push({ node, model }) > 0;
    if (role === "container") return this.container(model, node);
    if (role === "iterator") return this.iterator(model, node);
    const { parent } = node;
    if (parent?.kind !== "member") return false;
    return parent.name.text === "first" || this.value(model, parent, "element");
  }

  private container(model: Model, node: Expression): boolean {
    const { parent } = node;
    if (parent?.kind === "subscript") return parent.object === node && this.value(model, parent, "element");
    if (parent?.kind === "memberInitializer") return parent.initializer.arguments.length === 0;
    if (parent?.kind === "rangeFor") {
      const role = parent.variables.length > 1 ? "element" : this.item;
      return this.variable(model, parent.variables.at(-1)!, role);
    }
    if (parent?.kind === "call") {
      return parametersTaking(model, node)?.every((each) => this.variable(each.model, each.node, "container")) ?? false;
    }
    if (parent?.kind !== "member" || parent.parent?.kind !== "call") return false;
    const call = parent.parent;
    const method = parent.name.text;
    if (insertingMethods.has(method)) return this.uses.insertions.push({ node: call, model }) > 0 && isDiscarded(call);
    if (elementMethods.has(method)) return this.value(model, call, "element");
    return iteratorMethods.has(method) ? this.iterator(model, call) : blindMethods.has(method);
  }

  private iterator(model: Model, node: Expression): boolean {
    const { parent } = node;
    if (isDiscarded(node)) return true;
    const holder = variableGiven(model, node);
    if (holder) return isAutomatic(holder) && this.variable(model, holder, "iterator");
    switch (parent?.kind) {
      case "assignment":
        return parent.left === node;
      case "unary":
        if (parent.operator === "*") return this.value(model, parent, this.item);
        return (parent.operator === "++" || parent.operator === "--") && this.iterator(model, parent);
      case "binary":
        return ["==", "!=", "<"].includes(parent.operator) || this.iterator(model, parent);
      case "member":
        // `it->` reaches a member of the entry, or a method of a smart pointer.
        return this.value(model, node, this.item);
      case "call": {
        const name = calleeNameOf(parent)?.text ?? "";
        const isPosition = name === "erase" || (name === "insert" && parent.arguments[0] === node && !isRange(parent));
        if (parent.callee.kind === "member") return isPosition;
        if (!libraryCalleeOf(model, parent)) return false;
        const isHarmless = visitingAlgorithms.has(name) ? this.visitor(model, parent) : rearrangingAlgorithms.has(name);
        return isHarmless && (!/^(find|remove|next$|prev$)/.test(name) || this.iterator(model, parent));
      }
      default:
        return false;
    }
  }

  private visitor(model: Model, { arguments: [, , visitor] }: Call): boolean {
    const [parameter] = visitor?.kind === "lambda" ? visitor.parameters : [];
    const type = parameter && withoutReference(model.declaredTypeOf(parameter));
    // A parameter of class type could be a smart pointer that takes the element over.
    return (
      !!parameter && (this.item === "entry" || type?.kind !== "class") && this.variable(model, parameter, this.item)
    );
  }
}

/** `other.insert(v.begin(), v.end())` copies the elements. */
function isRange({ arguments: [, second] }: Call): boolean {
  return second?.kind === "call" && iteratorMethods.has(calleeNameOf(second)?.text ?? "");
}
