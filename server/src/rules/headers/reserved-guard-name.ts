import { safeFix, type Fix } from "../../fixes/fix";
import { firstUnusedName, legalGuardName, newGuardName } from "../../fixes/headers/guard-names";
import { renameMacro } from "../../fixes/headers/guards";
import { isSystemHeader } from "../../knowledge/system-headers";
import { isGenerated } from "../../model/headers/contents";
import { guardOf } from "../../model/headers/guards";
import { holdsGuid, isNamedAfter, isReservedName, looksLikeGuard } from "../../model/headers/macro-names";
import { otherFilesNaming } from "../../model/headers/shared-guards";
import type { Model } from "../../model/model";
import { fileNameOf } from "../../text/paths";
import type { Rule } from "../rule";

export const reservedGuardName: Rule = {
  id: "reserved-guard-name",
  level: "hint",
  appliesToC: true,
  aliases: [
    "bugprone-reserved-identifier",
    "cert-dcl37-c",
    "cert-dcl51-cpp",
    "clang-diagnostic-reserved-macro-identifier",
  ],
  on: {
    file(tree, { model, report }) {
      const guard = model.file.kind === "header" ? guardOf(tree) : undefined;
      if (!guard || guard.fault || !isReservedName(guard.tested.text) || isGenerated(tree)) return;
      const macro = guard.tested.text;
      if (holdsGuid(macro)) return; // A wizard wrote it, and no compiler will pick the same name.
      const reason = macro.includes("__")
        ? "holds two underscores in a row"
        : "starts with an underscore and a capital";
      report(guard.tested, `'${macro}' ${reason}, so it is reserved and may clash with the compiler's own macros.`, {
        fix: () => rename(model, macro),
      });
    },
  },
};

function rename(model: Model, macro: string): Fix | undefined {
  const { tree, path } = model.file;
  if (otherFilesNaming(model, macro)?.length !== 0 || macro in model.options.macros) return undefined;
  if (tree.tokensIn(tree).some(({ text }) => text === macro)) return undefined;
  // A stand-in for a system header, or for one of its types, takes the system's guard to keep the real one out.
  if (isSystemHeader(fileNameOf(path)) || !(isNamedAfter(macro, path) || looksLikeGuard(macro, path))) return undefined;
  const name = firstUnusedName(model, [legalGuardName(macro), newGuardName(model, path)]);
  return safeFix(`Rename the guard to ${name}`, renameMacro(tree, macro, name));
}
