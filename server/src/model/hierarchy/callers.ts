import type { Expression, FunctionDeclaration, Name, Variable } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { initializedTypeOf } from "../access";
import { calleeNameOf, constructedTypeOf, constructorsFor, overloadsOf } from "../calls";
import { declarationOf, occurrencesOf, type Placed } from "../definitions";
import { perProject } from "../memo";
import type { Model } from "../model";
import { isDeclaringName } from "../symbols";

/** What the calls in the project pass for a parameter. Those that may reach another overload are left out. */
export function argumentsFor(model: Model, parameter: Variable): Expression[] {
  const definition = parameter.parent?.kind === "function" ? parameter.parent : undefined;
  const first = definition && declarationOf(model, definition);
  if (!first) return [];
  const index = definition.parameters.indexOf(parameter);
  const isOurs = (there: Model, callee: FunctionDeclaration): boolean => declarationOf(there, callee) === first;
  return (occurrencesOf(model, first.name.text, fileOf(first).path)?.names ?? []).flatMap(({ node, model: there }) => {
    const { callees = [], values = [] } = invocationAt(there, node) ?? {};
    return callees.length > 0 && callees.every((callee) => isOurs(there, callee)) ? (values[index] ?? []) : [];
  });
}

/** Likewise, but with every call that may reach it, `make_unique` included. Undefined until the project is indexed. */
export const possibleArgumentsFor = perProject(undefined, (model, parameter: Variable): Expression[] | undefined => {
  const definition = parameter.parent?.kind === "function" ? parameter.parent : undefined;
  if (!definition) return undefined;
  const first = declarationOf(model, definition) ?? definition;
  const index = definition.parameters.indexOf(parameter);
  const mayBeOurs = (there: Model, callee: FunctionDeclaration): boolean =>
    (declarationOf(there, callee) ?? callee) === first || (callee.isVirtual && first.role !== "constructor");
  return occurrencesOf(model, first.name.text, fileOf(first).path)?.names.flatMap(({ node, model: there }) => {
    const made = first.role === "constructor" ? argumentsOfMaker(node) : undefined;
    const { callees = [], values = made ?? [] } = invocationAt(there, node) ?? {};
    const mayReach = callees.length === 0 || callees.some((callee) => mayBeOurs(there, callee));
    return mayReach && values.length <= definition.parameters.length ? (values[index] ?? []) : [];
  });
});

/** The arguments of `make_unique<Name>(…)` or `make_shared<Name>(…)`. */
function argumentsOfMaker(name: Name): Expression[] | undefined {
  const call = enclosing(name, "call");
  const isMaker = call && name.end <= call.callee.end && /^make_(unique|shared)$/.test(calleeNameOf(call)?.text ?? "");
  return isMaker ? call.arguments : undefined;
}

/** Whether nothing but so many known calls names a function: no macro, no table of callbacks, no doubtful overload. */
export function isNamedOnlyByCalls(model: Model, definition: FunctionDeclaration, calls: number): boolean {
  const first = declarationOf(model, definition) ?? definition;
  if (first.role === "constructor") return true; // Its name is also the type's.
  const found = occurrencesOf(model, first.name.text, fileOf(first).path);
  const mayMeanIt = ({ node, model: there }: Placed<Name>): boolean =>
    !isDeclaringName(node) && there.declarationsOf(node).some((each) => each === first || each === definition);
  return !!found && !found.hasUnseen && found.names.filter(mayMeanIt).length <= calls;
}

/** The call or the construction that a name begins. */
function invocationAt(model: Model, name: Name): { callees: FunctionDeclaration[]; values: Expression[] } | undefined {
  const callee = name.parent?.kind === "member" && name.parent.name === name ? name.parent : name;
  const { parent } = callee;
  if (parent?.kind === "call" && parent.callee === callee) {
    const constructed = constructedTypeOf(model, parent);
    const overloads = constructed ? constructorsFor(model, constructed, parent.arguments) : overloadsOf(model, parent);
    return { callees: overloads.map(({ declaration }) => declaration), values: parent.arguments };
  }
  const subject = parent?.kind === "namedType" ? parent.parent : parent;
  const isConstruction =
    subject?.kind === "variable" || subject?.kind === "new" || subject?.kind === "memberInitializer";
  const initializer = isConstruction ? subject.initializer : undefined;
  if (!initializer) return undefined;
  const overloads = constructorsFor(model, initializedTypeOf(model, initializer), initializer.arguments);
  return { callees: overloads.map(({ declaration }) => declaration), values: initializer.arguments };
}
