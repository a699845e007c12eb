import { dropInclude } from "../../fixes/headers/drop-include";
import { needlessIncludesOf } from "../../model/headers/needless-includes";
import { fileNameOf } from "../../text/paths";
import type { Rule } from "../rule";

export const unusedInclude: Rule = {
  id: "unused-include",
  level: "hint",
  aliases: ["misc-include-cleaner"],
  tag: "unnecessary",
  on: {
    file(tree, { model, report }) {
      for (const needless of needlessIncludesOf(model, model.file)) {
        if (needless.classes.length > 0) continue;
        const { include } = needless;
        report(
          include,
          `'${fileNameOf(tree.path)}' uses nothing from '${include.name}', yet makes each of its users compile it.`,
          { fix: () => dropInclude(model, needless, "Remove the #include") },
        );
      }
    },
  },
};
