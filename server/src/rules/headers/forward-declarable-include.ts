import { dropInclude } from "../../fixes/headers/drop-include";
import { needlessIncludesOf } from "../../model/headers/needless-includes";
import type { Rule } from "../rule";

export const forwardDeclarableInclude: Rule = {
  id: "forward-declarable-include",
  level: "hint",
  on: {
    file(_, { model, report }) {
      for (const needless of needlessIncludesOf(model, model.file)) {
        if (needless.classes.length === 0) continue;
        const { include, classes } = needless;
        const quoted = [...new Set(classes.map(({ name }) => `'${name!.text}'`))];
        const names = [quoted.slice(0, -1).join(", "), quoted.at(-1)].filter(Boolean).join(" and ");
        report(
          include,
          `Declaring ${names} is enough here, and spares this header's users a rebuild when '${include.name}' changes.`,
          { fix: () => dropInclude(model, needless, `Forward-declare ${names}`) },
        );
      }
    },
  },
};
