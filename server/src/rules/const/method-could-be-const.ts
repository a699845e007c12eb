import { makeMethodConst } from "../../fixes/const/make-method-const";
import { isWrittenOut } from "../../fixes/const/qualifiers";
import { unsafeFix } from "../../fixes/fix";
import { isCommand } from "../../model/constness/commands";
import { objectNeededBy } from "../../model/constness/const-methods";
import { declarationOf, definitionsOf } from "../../model/definitions";
import { mayHaveAddressTaken } from "../../model/hierarchy/method-uses";
import { asMethod, inheritedNamesakesOf, isVirtual, namesakesIn, type Method } from "../../model/hierarchy/overrides";
import type { Model } from "../../model/model";
import type { Rule } from "../rule";
import { subjectOf } from "./wording";

export const methodCouldBeConst: Rule = {
  id: "method-could-be-const",
  level: "hint",
  aliases: ["readability-make-member-function-const"],
  on: {
    function(definition, { model, report }) {
      if (!definition.bodySpan || definition.isConst || definition.templateParameters) return;
      if (definition.role !== "ordinary" && definition.role !== "conversion") return;
      if (!definition.returnType) return; // A constructor, in a class whose name a macro hides.
      if (definition.parent?.kind !== "class" && definition.name.parts.length === 1) return;
      const declaration = declarationOf(model, definition);
      const method = declaration && asMethod(declaration);
      if (!method || !isFreeToBeConst(model, method) || !isWrittenOut(definition)) return;
      // One that needs no object at all wants to be static instead.
      if (objectNeededBy(model, definition, "logical") !== "const" || isCommand(model, definition)) return;
      if (mayHaveAddressTaken(model, declaration)) return;
      const others = definitionsOf(model, declaration).filter(({ node }) => node !== definition);
      if (others.some(({ node, model: there }) => objectNeededBy(there, node, "logical") === "writable")) return;

      report(definition.name, `${subjectOf(definition)} only reads its object, but cannot be called on a const one.`, {
        fix() {
          const edits = makeMethodConst(model, method);
          return edits && unsafeFix("Make the method 'const'", edits);
        },
      });
    },
  },
};

function isFreeToBeConst(model: Model, method: Method): boolean {
  const { declaration, owner } = method;
  const { name, markers, parameters } = declaration;
  if (declaration.isStatic || declaration.referenceQualifier === "&&" || markers.includes("afx_msg")) return false;
  if (/^On[A-Z]/.test(name.text)) return false; // A handler of messages or events.
  // Another instance of a template may use its object differently, and in C++11 `constexpr` implies `const`.
  if (owner.declaration.templateParameters || (declaration.isConstexpr && !model.supports("c++14"))) return false;
  if (/^operator ?(new|delete|=$)/.test(name.text)) return false;
  const isTwin = ({ declaration: other }: Method): boolean =>
    other.isConst && other.parameters.length === parameters.length;
  if (namesakesIn(owner, declaration).some(isTwin)) return false;
  return inheritedNamesakesOf(model, method).length === 0 && isVirtual(model, method) === false;
}
