import { insertAt, locationOf } from "../../fixes/edits";
import { unsafeFix, type Fix } from "../../fixes/fix";
import { addInclude } from "../../fixes/includes";
import { macrosTestedBy } from "../../model/headers/conditionals";
import { nullTestAfter, onlyOpensScope, onlyThrowsTheSame } from "../../model/memory/null-tests";
import { ownOperatorsFor, throwsOnFailure } from "../../model/memory/operators";
import type { Model } from "../../model/model";
import type { New } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import type { Rule } from "../rule";

export const nullCheckAfterNew: Rule = {
  id: "null-check-after-new",
  level: "hint",
  on: {
    new(creation, { model, report }) {
      const test = creation.placement.length === 0 ? nullTestAfter(model, creation) : undefined;
      if (!test || !throwsOnFailure(model, creation) || onlyThrowsTheSame(test) || onlyOpensScope(test)) return;
      // A test below the `#endif` also serves the builds that have no such `new`.
      if (model.file.tree.branchesAt(creation.start).some((branch) => !contains(branch, test))) return;
      const switches = model.file.tree.branchesAt(test.start).flatMap(({ group }) => macrosTestedBy(group));
      if (switches.some((macro) => /EXCEPTIONS|CPPUNWIND/i.test(macro))) return; // It is for builds that cannot throw.

      const made = `new ${textOf(creation.type)}${creation.count ? "[]" : ""}`;
      report(test, `'${made}' throws when memory runs out, so this test never sees null.`, {
        related: [{ ...locationOf(creation), message: "Allocated here." }],
        fix: () => withNothrow(model, creation),
      });
    },
  },
};

function withNothrow(model: Model, creation: New): Fix | undefined {
  // MFC's `#define new DEBUG_NEW` adds placement arguments, and a class's own operator hides the `nothrow` form.
  if (model.macros("new").length > 0 || ownOperatorsFor(model, creation).length > 0) return undefined;
  const { tree } = model.file;
  const keyword = tree.tokensIn(creation).find((token) => token.text === "new");
  const include = addInclude(model, "<new>");
  if (!keyword || !include) return undefined;
  return unsafeFix("Use new (std::nothrow)", insertAt(tree, keyword.end, " (std::nothrow)"), include);
}
