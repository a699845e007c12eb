import { safeFix, type Fix } from "../../fixes/fix";
import { firstUnusedName, legalGuardName, newGuardName } from "../../fixes/headers/guard-names";
import { renameMacro } from "../../fixes/headers/guards";
import { copiedPlatformHeaders } from "../../knowledge/header-conventions";
import { isSystemHeader } from "../../knowledge/system-headers";
import { isBorrowed } from "../../model/headers/borrowed";
import { isGenerated } from "../../model/headers/contents";
import { guardOf, type Guard } from "../../model/headers/guards";
import {
  holdsGuid,
  holdsTimestamp,
  isNamedAfter,
  isReservedName,
  looksLikeGuard,
} from "../../model/headers/macro-names";
import { otherFilesNaming } from "../../model/headers/shared-guards";
import type { Model } from "../../model/model";
import type { FileNode } from "../../syntax/tree";
import { fileNameOf, stemOf } from "../../text/paths";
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
      if (holdsGuid(macro) || holdsTimestamp(macro)) return; // No compiler will pick the same name.
      if (isPlatformsOwn(tree, guard) || isBorrowed(model)) return;
      const reason = macro.includes("__")
        ? "holds two underscores in a row"
        : "starts with an underscore and a capital";
      report(guard.tested, `'${macro}' ${reason}, so it is reserved and may clash with the compiler's own macros.`, {
        fix: () => rename(model, macro),
      });
    },
  },
};

/** Whether the name must stay: a copy of a platform's header or type keeps the real one out, and a switch is read there. */
function isPlatformsOwn(tree: FileNode, { tested: { text: macro }, group }: Guard): boolean {
  const { path } = tree;
  const isOwnName = isNamedAfter(macro, path);
  if (isOwnName && copiedPlatformHeaders.has(stemOf(path).toLowerCase())) return true;
  if (!isOwnName && /_(T|DEFINED|DECLARED)_*$/.test(macro)) return true;
  const onlyIncludes =
    tree.tokensIn(group).length === 0 && group.inner.filter(({ name }) => name === "define").length === 1;
  return onlyIncludes && !looksLikeGuard(macro, path);
}

function rename(model: Model, macro: string): Fix | undefined {
  const { tree, path } = model.file;
  if (otherFilesNaming(model, macro)?.length !== 0 || macro in model.options.macros) return undefined;
  if (tree.tokensIn(tree).some(({ text }) => text === macro)) return undefined;
  // A stand-in for a system header, or for one of its types, takes the system's guard to keep the real one out.
  if (isSystemHeader(fileNameOf(path)) || !(isNamedAfter(macro, path) || looksLikeGuard(macro, path))) return undefined;
  const name = firstUnusedName(model, [legalGuardName(macro), newGuardName(model, path)]);
  return safeFix(`Rename the guard to ${name}`, renameMacro(tree, macro, name));
}
