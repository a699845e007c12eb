import type { Expression, FunctionDeclaration, Name, Variable } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { initializedTypeOf } from "../access";
import { calleeNameOf, constructedTypeOf, constructorsFor, overloadsOf } from "../calls";
import { declarationOf, occurrencesOf, type Placed } from "../definitions";
import { withObject } from "../expressions";
import { perProject } from "../memo";
import type { Model } from "../model";
import { indexWordOf, isDeclaringName } from "../symbols";

/** What the calls in the project pass for a parameter. Those that may reach another overload are left out. */
export function argumentsFor(model: Model, parameter: Variable): Expression[] {
  const definition = parameter.parent?.kind === "function" ? parameter.parent : undefined;
  const first = definition && declarationOf(model, definition);
  if (!first) return [];
  const index = definition.parameters.indexOf(parameter);
  return (invocationsNaming(model, first) ?? []).flatMap(({ callees, values, model: there }) =>
    callees.length > 0 && callees.every((callee) => declarationOf(there, callee) === first)
      ? (values[index] ?? [])
      : [],
  );
}

/** Likewise, but with every call that may reach it, `make_unique` included. Undefined until the project is indexed. */
export const possibleArgumentsFor = perProject(undefined, (model, parameter: Variable): Expression[] | undefined => {
  const definition = parameter.parent?.kind === "function" ? parameter.parent : undefined;
  if (!definition) return undefined;
  const first = declarationOf(model, definition) ?? definition;
  const index = definition.parameters.indexOf(parameter);
  const mayBeOurs = (there: Model, callee: FunctionDeclaration): boolean =>
    (declarationOf(there, callee) ?? callee) === first || (callee.isVirtual && first.role !== "constructor");
  return invocationsNaming(model, first)?.flatMap(({ callees, values, model: there }) => {
    const mayReach = callees.length === 0 || callees.some((callee) => mayBeOurs(there, callee));
    return mayReach && values.length <= definition.parameters.length ? (values[index] ?? []) : [];
  });
});

interface Invocation {
  /** The overloads that it may mean, if any are known. */
  callees: FunctionDeclaration[];
  values: Expression[];
}

/** The calls and constructions that spell a function's name, whichever function they mean. */
function invocationsNaming(model: Model, first: FunctionDeclaration): (Invocation & { model: Model })[] | undefined {
  return occurrencesOf(model, first.name.text, fileOf(first).path)?.names.flatMap(({ node, model: there }) => {
    const made = first.role === "constructor" ? argumentsOfMaker(node) : undefined;
    const invocation = invocationAt(there, node) ?? (made && { callees: [], values: made });
    return invocation ? { ...invocation, model: there } : [];
  });
}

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

/** Whether any macro spells a function's name. What it passes, such as `__FILE__`, is out of sight. */
export function isCalledByMacro(model: Model, { name }: FunctionDeclaration): boolean {
  return (model.project.filesMentioning(indexWordOf(name.text)) ?? []).some(({ outline }) =>
    outline.macros.some(({ replacement }) => replacement.includes(name.text)),
  );
}

/** The call or the construction that a name begins. */
function invocationAt(model: Model, name: Name): Invocation | undefined {
  const callee = withObject(name);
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
