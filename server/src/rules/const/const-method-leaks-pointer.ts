import { makeResultConst } from "../../fixes/const/make-result-const";
import { locationOf } from "../../fixes/edits";
import { hasUnknownAncestry } from "../../model/classes";
import {
  hasReadOnlyAccessor,
  isCollaborator,
  isHiddenPart,
  isLikeSmartPointer,
  ownedMemberBehind,
  promisesWriting,
} from "../../model/constness/exposed-members";
import { declarationOf } from "../../model/definitions";
import { asMethod } from "../../model/hierarchy/overrides";
import { enclosing } from "../../syntax/walk";
import type { Rule } from "../rule";
import { subjectOf } from "./wording";

export const constMethodLeaksPointer: Rule = {
  id: "const-method-leaks-pointer",
  level: "info",
  on: {
    return(statement, { model, report }) {
      const definition = enclosing(statement, "function", "lambda");
      if (definition?.kind !== "function" || !definition.isConst || definition.role !== "ordinary") return;
      const result = definition.returnType && model.typeFrom(definition.returnType);
      if (!statement.value || result?.kind !== "pointer" || result.target.isConst) return;
      // A handle has no read-only form to return instead.
      if (result.aliases.some((alias) => /^(BSTR|POSITION|H[A-Z]+)$/.test(alias))) return;
      // These are the names of a view's methods, and a view's `const` says nothing about what it shows.
      if (["begin", "end"].includes(definition.name.text)) return;
      const declaration = declarationOf(model, definition);
      const method = declaration?.access === "public" ? asMethod(declaration) : undefined;
      const member = method && ownedMemberBehind(model, statement.value);
      if (!member || promisesWriting(definition, member)) return;
      // The signature of an override is not its author's to choose, if the base is a library's.
      if (declaration!.isOverride && hasUnknownAncestry(model, method.owner)) return;
      if (isLikeSmartPointer(model, method.owner) || isHiddenPart(result.target, method.owner)) return;
      // Whoever casts `const` away beside a read-only accessor means to offer both.
      if (statement.value.kind === "cast" && hasReadOnlyAccessor(model, method.owner, member)) return;
      const held = model.declaredTypeOf(member);
      if (isCollaborator(model, result.target) || (held.kind === "pointer" && isCollaborator(model, held.target)))
        return;

      report(
        statement,
        `${subjectOf(definition)} is const, yet its caller can change what '${member.name?.text}' holds through this pointer.`,
        {
          related: [{ ...locationOf(member.name!), message: "The member is declared here." }],
          fix: () => makeResultConst(model, method),
        },
      );
    },
  },
};
