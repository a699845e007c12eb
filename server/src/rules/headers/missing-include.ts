import { safeFix } from "../../fixes/fix";
import { lightestHeaderFor, mayIncludeAlways } from "../../fixes/headers/standard-includes";
import { addInclude } from "../../fixes/includes";
import { isGenerated, isOtherLanguage } from "../../model/headers/contents";
import { isPastedIntoSource } from "../../model/headers/fragments";
import { isIncludedInsideBraces } from "../../model/headers/inclusion";
import { undeclaredStandardUsesOf } from "../../model/headers/missing-names";
import { isAmongBareHeaders } from "../../model/headers/tree-conventions";
import type { Rule } from "../rule";

export const missingInclude: Rule = {
  id: "missing-include",
  level: "info",
  aliases: ["misc-include-cleaner"],
  on: {
    file(tree, { model, report }) {
      if (model.file.kind !== "header" || !model.project.isIndexed) return;
      const uses = undeclaredStandardUsesOf(model);
      if (uses.length === 0 || isGenerated(tree) || isOtherLanguage(tree) || isAmongBareHeaders(model)) return;
      if (isIncludedInsideBraces(model) || isPastedIntoSource(model)) return;

      for (const use of uses) {
        const name = use.isQualified ? `std::${use.name.text}` : use.name.text;
        const header = lightestHeaderFor(model, use);
        report(use, `'${name}' needs ${header}, so this header compiles only while something else brings that in.`, {
          fix() {
            const edits = mayIncludeAlways(model, use) ? addInclude(model, header) : undefined;
            return edits && safeFix(`Add #include ${header}`, edits);
          },
        });
      }
    },
  },
};
