import type { Expression, FunctionDeclaration, Variable } from "../../syntax/tree";
import { overloadsOf } from "../calls";
import { definitionsOf, type Placed } from "../definitions";
import { isFromLibrary } from "../library";
import { perProject } from "../memo";
import type { Model } from "../model";

/** The parameter that takes an argument in each definition. Undefined if the call may reach code that is not seen. */
export function parametersTaking(model: Model, argument: Expression): Placed<Variable>[] | undefined {
  const call = argument.parent;
  if (call?.kind !== "call") return undefined;
  const parameters: Placed<Variable>[] = [];
  for (const { declaration } of overloadsOf(model, call)) {
    const definitions = mayBeSupplanted(model, declaration) ? [] : definitionsOf(model, declaration);
    if (definitions.length === 0) return undefined;
    for (const { node, model: there } of definitions) {
      const parameter = node.parameters[call.arguments.indexOf(argument)];
      if (!parameter) return undefined;
      parameters.push({ node: parameter, model: there });
    }
  }
  return parameters.length > 0 ? parameters : undefined;
}

/** Whether a call may run another body than this function's: an override, or a specialisation that a macro writes. */
export function mayBeSupplanted(model: Model, declaration: FunctionDeclaration): boolean {
  const { isVirtual, isOverride, templateParameters, name } = declaration;
  if (isVirtual || isOverride) return true;
  return !!templateParameters && !isFromLibrary(declaration) && isSpecialisedByMacro(model, name.text);
}

const specialisationHead = ["template", "<", ">"];

const isSpecialisedByMacro = perProject(false, ({ project }, name: string): boolean =>
  (project.filesMentioning(name, "template") ?? [])
    .flatMap(({ outline }) => outline.macros)
    .some(
      ({ replacement }) =>
        specialisationHead.every((word, at) => replacement[at] === word) && replacement.includes(name),
    ),
);
