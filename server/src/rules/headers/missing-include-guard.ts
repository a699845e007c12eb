import { addGuardFixes } from "../../fixes/headers/guards";
import {
  definesTypeOrFunction,
  firstCodeOf,
  isGenerated,
  isOtherLanguage,
  isTypeOfDataAlone,
  nameOfDefinition,
} from "../../model/headers/contents";
import { isFragment } from "../../model/headers/fragments";
import { endsInGuard, exposedDefinitionsOf, guardOf, saysOnce, startsWithOnceMacro } from "../../model/headers/guards";
import { isGuardedFromOutside, mayBeReadTwiceOnPurpose } from "../../model/headers/inclusion";
import { isInImplementationSection } from "../../model/headers/linkage";
import { isStray } from "../../model/headers/strays";
import { isInUnguardedTree } from "../../model/headers/tree-conventions";
import { isSwitchedOff } from "../../model/switched-off";
import { locationOf } from "../../fixes/edits";
import { fileNameOf } from "../../text/paths";
import type { Rule } from "../rule";

export const missingIncludeGuard: Rule = {
  id: "missing-include-guard",
  level: "warning",
  appliesToC: true,
  aliases: ["llvm-header-guard"],
  on: {
    file(tree, { model, report }) {
      const { file } = model;
      if (file.kind !== "header" || file.outline.guard || saysOnce(file) || guardOf(tree)) return;
      if (startsWithOnceMacro(model)) return;
      const exposed = exposedDefinitionsOf(tree);
      const definitions = exposed
        .filter((each) => definesTypeOrFunction(each) && !isTypeOfDataAlone(each))
        .filter((each) => !isInImplementationSection(each) && !isSwitchedOff(model, each.start));
      if (
        definitions.length === 0 ||
        isGenerated(tree) ||
        model.project.host.optionsFor(file.path).isBuildOutput ||
        isOtherLanguage(tree) ||
        endsInGuard(tree) ||
        isInUnguardedTree(model)
      )
        return;
      if (mayBeReadTwiceOnPurpose(model, exposed) || isGuardedFromOutside(model) || isFragment(model, exposed)) return;
      if (isStray(model)) return;

      const { start } = firstCodeOf(tree)!;
      const line = { start, end: tree.lines.endOf(tree.lines.lineAt(start)) };
      const end = tree.tokensIn(line).at(-1)?.end ?? Math.min(tree.directives[0]?.end ?? line.end, line.end);
      // One under an #if may be in no build.
      const definition = definitions.find((each) => tree.branchesAt(each.start).length === 0) ?? definitions[0]!;
      const name = nameOfDefinition(definition);
      report(
        { start, end },
        `'${fileNameOf(file.path)}' has no include guard, so a second #include redefines ${name}.`,
        {
          fix: () => addGuardFixes(model),
          related:
            definition.start > end ? [{ ...locationOf(definition), message: "This would be defined twice." }] : [],
        },
      );
    },
  },
};
