import { matchBase } from "../../fixes/virtuals/match-base";
import { nearMissOf, type NearMiss } from "../../model/hierarchy/near-misses";
import { asMethod } from "../../model/hierarchy/overrides";
import { signatureOf } from "../../model/definitions";
import type { Model } from "../../model/model";
import { describeType, type Type } from "../../model/types";
import type { FunctionDeclaration } from "../../syntax/tree";
import type { Rule } from "../rule";
import { labelOf, placeOf } from "./wording";

export const hiddenVirtual: Rule = {
  id: "hidden-virtual",
  level: "warning",
  aliases: ["clang-diagnostic-overloaded-virtual", "bugprone-virtual-near-miss"],
  on: {
    function(declaration, { model, report }) {
      const method = asMethod(declaration);
      const miss = method && nearMissOf(model, method);
      if (!miss) return;

      const base = miss.target.declaration;
      const difference = describeDifference(model, declaration, miss);
      report(
        declaration.name,
        `'${labelOf(declaration)}' hides '${labelOf(base)}' instead of overriding it: ${difference}.`,
        {
          related: placeOf(base, "Calls through the base class still go here."),
          fix: () => matchBase(model, method, miss),
        },
      );
    },
  },
};

function describeDifference(model: Model, own: FunctionDeclaration, { target, parameters: [index] }: NearMiss): string {
  const base = target.declaration;
  if (index !== undefined) {
    const spell = (types: Type[]): string => types[index]!.aliases[0] ?? describeType(types[index]!);
    const wanted = spell(signatureOf(model, base, target.owner.bindings));
    return `parameter ${index + 1} is '${spell(signatureOf(model, own))}' here and '${wanted}' there`;
  }
  if (own.parameters.length < base.parameters.length) return `it lacks parameter ${own.parameters.length + 1}`;
  if (own.isConst === base.isConst) return "their signatures differ";
  return own.isConst ? "only this one is 'const'" : "only the base's is 'const'";
}
