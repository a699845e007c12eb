import type { Expression, Name, Variable } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { hiddenUsesOf, usesOf } from "../access";
import { functionsSpelling, occurrencesOf, type Placed } from "../definitions";
import { withObject } from "../expressions";
import { isFromLibrary } from "../library";
import { perModel, perProject } from "../memo";
import type { Model } from "../model";
import { isAutomatic, isDeclaringName } from "../symbols";

/** The places that name a variable, each as its whole expression: `a->x`, not `x`. */
export interface Uses {
  places: Placed<Expression>[];
  /** A macro, unparsed code or an object of unknown type may name it too. */
  hasUnseen: boolean;
}

/** The uses of a local in its function, or of a member or global in the project. Undefined until that is indexed. */
export const allUsesOf = perProject(undefined, (model, variable: Variable): Uses | undefined => {
  if (!variable.name || isFromLibrary(variable)) return undefined;
  const local = enclosing(variable, "body") ? enclosing(variable, "function") : undefined;
  if (local || isAutomatic(variable)) {
    const bodies = enclosing(variable, "function")?.bodies ?? [];
    return {
      places: bodies.flatMap((body) => usesOf(model, variable, body)).map((name) => placeOf(model, name)),
      hasUnseen: bodies.some((body) => hiddenUsesOf(model, variable, body).length > 0),
    };
  }
  const occurrences = occurrencesOf(model, variable.name.text, fileOf(variable).path);
  if (!occurrences) return undefined;
  const names = occurrences.names.filter(({ node }) => !isDeclaringName(node));
  const isUnresolved = ({ node, model: there }: Placed<Name>): boolean => there.declarationsOf(node).length === 0;
  return {
    places: names
      .filter(({ node, model: there }) => there.variableOf(node) === variable)
      .map(({ node, model: there }) => placeOf(there, node)),
    hasUnseen: occurrences.hasUnseen || variable.isExtern || names.some(isUnresolved),
  };
});

/** The uses of a variable in the model's own file: a cheap first look before `allUsesOf`. */
export const nearbyUsesOf = perModel([], (model, variable: Variable): Placed<Expression>[] => {
  const { tree } = model.file;
  const word = variable.name?.text;
  if (!word) return [];
  return functionsSpelling(tree, word)
    .flatMap(({ bodies }) => bodies.flatMap((body) => usesOf(model, variable, body)))
    .map((name) => placeOf(model, name));
});

/** Whether an expression names a member of the object whose method it stands in: `x` or `this->x`. */
export function isOwnMember(place: Expression): boolean {
  return place.kind === "name" || (place.kind === "member" && place.object.kind === "this");
}

function placeOf(model: Model, name: Name): Placed<Expression> {
  return { model, node: withObject(name) };
}
