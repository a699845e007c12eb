import { threeWayFunctions, threeWayMethods } from "../../knowledge/string-comparisons";
import type { Call, Expression } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { usesOf } from "../access";
import { libraryCalleeOf } from "../calls";
import { isOrDerivesFrom } from "../classes";
import { objectTypeOf } from "../expression-types";
import { writesReaching } from "../flow";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import type { Model } from "../model";

/** Whether it is a call of `strcmp`, a library string's `compare` or their kin, of whose result only the sign counts. */
export function isThreeWayCall(model: Model, expression: Expression | undefined): boolean {
  if (expression?.kind !== "call") return false;
  const { callee } = expression;
  if (callee.kind !== "member") return threeWayFunctions.has(libraryCalleeOf(model, expression) ?? "");
  const owners = threeWayMethods.get(callee.name.text);
  if (!owners) return false;
  const type = objectTypeOf(model, callee);
  const isLibrarys = findMember(model, type, callee.name.text).every(({ declaration }) => isFromLibrary(declaration));
  return isLibrarys && owners.some((owner) => isOrDerivesFrom(model, type, owner));
}

/** The expressions whose value is a three-way call's result: itself, and the local that holds nothing else. */
export function carriersOfResult(model: Model, call: Call): Expression[] {
  const { parent } = call;
  const assignment =
    parent?.kind === "assignment" && parent.operator === "=" && parent.right === call ? parent : undefined;
  const declared = parent?.kind === "initializer" && parent.parent?.kind === "variable" ? parent.parent : undefined;
  const variable = declared ?? model.variableOf(assignment?.left);
  const body = enclosing(call, "body");
  const type = variable && model.declaredTypeOf(variable);
  // An `auto` of unknown type holds the `int` of a function that our sketches lack.
  const keepsSign = type?.kind === "builtin" ? signedTypes.has(type.name) : variable?.type.kind === "autoType";
  if (!variable || !body || !keepsSign) return [call];
  const holdsResult = (use: Expression): boolean => {
    const values = writesReaching(model, variable, use)?.map(({ value }) => value) ?? [];
    return values.includes(call) && values.every((value) => isThreeWayCall(model, value));
  };
  const isTested = ({ parent }: Expression): boolean => parent?.kind === "binary" || parent?.kind === "switch";
  return [
    ...(assignment ? [assignment] : []),
    ...usesOf(model, variable, body).filter((use) => isTested(use) && holdsResult(use)),
  ];
}

const signedTypes = new Set(["int", "long", "long long", "short", "ptrdiff_t"]);
