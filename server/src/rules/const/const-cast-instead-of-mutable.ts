import { makeMutable } from "../../fixes/const/make-mutable";
import { constEscapeAt, memberWrittenByCall } from "../../model/constness/const-casts";
import { isOwnObject } from "../../model/hierarchy/own-object";
import type { Rule } from "../rule";

export const constCastInsteadOfMutable: Rule = {
  id: "const-cast-instead-of-mutable",
  level: "info",
  aliases: ["cppcoreguidelines-pro-type-const-cast"],
  on: {
    cast(cast, { model, report }) {
      if (cast.style !== "const_cast" && cast.style !== "c") return;
      const escape = constEscapeAt(model, cast);
      if (!escape) return;
      const field = escape.accesses.find(({ isWritten }) => isWritten)?.field ?? memberWrittenByCall(model, escape);
      if (!field) return;
      // A cast of a mutable member itself removes no `const`, at most a `volatile`.
      if (field.isMutable && !isOwnObject(cast.operand)) return;

      const name = field.name?.text;
      const message = field.isMutable
        ? `'${name}' is already mutable, so this cast only opens the rest of the object to writes.`
        : `This casts away 'const' to write '${name}', which is undefined if the object was declared const.`;
      report(cast, message, { fix: () => makeMutable(model, escape) });
    },
  },
};
