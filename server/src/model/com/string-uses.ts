import {
  methodOnlyReadsText,
  onlyReadsText,
  soundsLikeTakingOver,
  textCopyingClasses,
  textCopyingMessages,
} from "../../knowledge/com";
import { returnsPartOfArgument, writesFirstArgument } from "../../knowledge/text-pointers";
import type { Body, Call, Expression, Name, Node, Variable } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { destinationsOf, hiddenUsesOf, initializedTypeOf, isDiscarded, usesOf } from "../access";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, overloadsOf } from "../calls";
import { containerNameOf } from "../containers/element-uses";
import { definitionsOf } from "../definitions";
import { withCasts } from "../expressions";
import { flowAround, reach, stepOf } from "../flow";
import { isFromLibrary } from "../library";
import { perModel } from "../memo";
import { variableGiven } from "../memory/adoptions";
import { allocationThrough } from "../memory/allocations";
import { releaseTaking } from "../memory/releases";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { asClass, withoutReference, type Type } from "../types";

/** The uses of the string that a call puts into a local, if all of them only read it. Undefined if one may free it. */
export function readsAfter(model: Model, call: Call, variable: Variable): Name[] | undefined {
  const body = enclosing(call, "body");
  const start = stepOf(model, call);
  if (!body || !start || enclosing(variable, "body") !== body || isReleasedInAnotherBuild(model, body, variable))
    return;
  const uses = usesOf(model, variable, body);
  const refills = uses.filter((use) => isRefill(model, use));
  const others = uses.filter((use) => !refills.includes(use));
  // A guard that was set up earlier, by a lambda, a macro or a reference, may free it at the end of the scope.
  const isWatched = (use: Name): boolean => {
    const release = releaseTaking(model, use)?.node;
    return enclosing(use, "body") !== body || (release ? !isDiscarded(release) : !isOnlyRead(model, use));
  };
  if (others.some(isWatched) || hiddenUsesOf(model, variable, body).length > 0) return undefined;
  const barriers = refills.map((use) => stepOf(model, use));
  const later = reach(start, "next", (step) => barriers.includes(step));
  // Where no path returns or fills the variable again, the process ends, and that frees everything.
  const { exit, unwind } = flowAround(model, call)!;
  if (![exit, unwind, ...barriers].some((end) => end && later.has(end))) return undefined;
  later.add(start);
  const reads = others.filter((use) => later.has(stepOf(model, use) ?? start));
  return reads.every((use) => isOnlyRead(model, use)) ? reads : undefined;
}

function isRefill(model: Model, { parent }: Name): boolean {
  return parent?.kind === "unary" && parent.operator === "&" && allocationThrough(model, parent) !== undefined;
}

function isReleasedInAnotherBuild(model: Model, body: Body, variable: Variable): boolean {
  const bodies = body.parent?.kind === "function" ? body.parent.bodies : (enclosing(body, "function")?.bodies ?? []);
  return bodies.some(
    (other) =>
      bodies.length > 1 &&
      descendants(other, "name").some(
        (use) =>
          use.text === variable.name?.text &&
          use.parent?.kind !== "variable" &&
          !isRefill(model, use) &&
          !isOnlyRead(model, use),
      ),
  );
}

/** Whether the code around a string pointer reads or copies the text, and neither frees nor keeps the pointer. */
const isOnlyRead = perModel(false, (model, pointer: Expression): boolean => {
  const value = withCasts(pointer);
  const { parent } = value;
  if (isDiscarded(value) || (value.kind === "cast" && copiesText(model.typeOf(value)))) return true;
  switch (parent?.kind) {
    case "if":
    case "while":
    case "for":
    case "subscript":
      return !isAddressed(parent);
    case "unary":
      if (parent.operator === "++" || parent.operator === "--") return isOnlyRead(model, parent);
      return parent.operator === "!" || (parent.operator === "*" && !isAddressed(parent));
    case "conditional":
      return parent.condition === value || isOnlyRead(model, parent);
    case "binary":
      return model.typeOf(parent).kind !== "pointer" || isOnlyRead(model, parent);
    case "call":
      return isReadByCall(model, parent, value);
    case "braces":
      return parent.type !== undefined && isCopiedInto(model.typeFrom(parent.type), parent.elements);
    case "assignment":
    case "initializer":
    case "return": {
      if (parent.kind === "assignment" && parent.left === value) return true;
      const copy = variableGiven(model, value);
      const type = parent.kind === "initializer" ? initializedTypeOf(model, parent) : destinationsOf(model, value)?.[0];
      if (type && copiesText(type)) return parent.kind !== "initializer" || isCopiedInto(type, parent.arguments);
      return (
        !!copy && type?.kind === "pointer" && !isParameter(copy) && isAutomatic(copy) && isOnlyReadThrough(model, copy)
      );
    }
    default:
      return false;
  }
});

function isReadByCall(model: Model, call: Call, argument: Expression): boolean {
  const constructed = constructedTypeOf(model, call);
  if (constructed && copiesText(constructed)) return isCopiedInto(constructed, call.arguments);
  const name = calleeNameOf(call)?.text ?? "";
  if (soundsLikeTakingOver(name)) return false;
  const platforms = libraryCalleeOf(model, call);
  const index = call.arguments.indexOf(argument);
  if (platforms && (onlyReadsText(platforms) || textCopyingClasses.has(platforms))) {
    const returnsIt = index === 0 && (returnsPartOfArgument(platforms) || writesFirstArgument(platforms));
    return !returnsIt || isOnlyRead(model, call);
  }
  if (/^Send(DlgItem)?Message[AW]?$/.test(name)) {
    return call.arguments.some((each) => each.kind === "name" && textCopyingMessages.has(each.text));
  }
  const overloads = overloadsOf(model, call);
  const destinations = destinationsOf(model, argument);
  if (call.callee.kind === "member" && holdsCopies(model.typeOf(call.callee.object))) return true;
  if (!destinations || overloads.length === 0) {
    const isMethod = call.callee.kind === "member" || calleeNameOf(call)?.parts.length === 2;
    return isMethod && argument.kind !== "cast" && methodOnlyReadsText(name);
  }
  if (destinations.every(copiesText)) return true;
  return overloads.every(({ declaration }) => {
    const definitions = definitionsOf(model, declaration);
    // With no body to look at, a pointer to `const` is the promise not to free.
    if (definitions.length === 0) return destinations.every((it) => it.kind === "pointer" && it.target.isConst);
    return definitions.every(({ node, model: there }) => {
      const parameter = node.parameters[index];
      return !parameter || isOnlyReadThrough(there, parameter);
    });
  });
}

function isOnlyReadThrough(model: Model, variable: Variable): boolean {
  return (enclosing(variable, "function")?.bodies ?? []).every(
    (body) =>
      hiddenUsesOf(model, variable, body).length === 0 &&
      usesOf(model, variable, body).every((use) => isOnlyRead(model, use)),
  );
}

function isAddressed({ parent }: Node): boolean {
  return parent?.kind === "unary" && parent.operator === "&";
}

/** `_bstr_t(text, false)` takes the string over. */
function isCopiedInto(type: Type, [, copies]: readonly Expression[]): boolean {
  const adopts = asClass(type, "_bstr_t") && copies && !(copies.kind === "boolean" && copies.value);
  return copiesText(type) && !adopts;
}

/** A string, or a container of strings. */
function holdsCopies(type: Type): boolean {
  const [element] = type.kind === "class" && containerNameOf(type) && !type.name.endsWith("map") ? type.arguments : [];
  return copiesText(element ?? type);
}

function copiesText(declared: Type): boolean {
  const type = withoutReference(declared);
  if (type.kind === "class") return isFromLibrary(type.declaration) && isCopying(type.name);
  return type.kind === "unknown" && isCopying(type.name ?? "");
}

function isCopying(qualifiedName: string): boolean {
  const name = qualifiedName.split("::").at(-1)!;
  return textCopyingClasses.has(name) || onlyReadsText(name);
}
