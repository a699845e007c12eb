import { unsafeFix, type Fix } from "../../fixes/fix";
import { newGuardName } from "../../fixes/headers/guard-names";
import { renameMacro } from "../../fixes/headers/guards";
import { guardOf } from "../../model/headers/guards";
import { isNamedAfter } from "../../model/headers/macro-names";
import { clashesOf, defineTheSameName } from "../../model/headers/shared-guards";
import type { Model } from "../../model/model";
import type { SourceFile } from "../../model/source-file";
import { fileNameOf, folderOf, relativePath } from "../../text/paths";
import type { Rule } from "../rule";

export const duplicateIncludeGuard: Rule = {
  id: "duplicate-include-guard",
  level: "warning",
  appliesToC: true,
  aliases: ["llvm-header-guard"],
  on: {
    file(tree, { model, report }) {
      const guard = model.file.kind === "header" ? guardOf(tree) : undefined;
      if (!guard || guard.fault) return;
      const macro = guard.tested.text;
      const clashes = clashesOf(model, macro);
      if (clashes.length === 0) return;

      const { other, meeting } = clashes[0]!;
      const message =
        `'${relativePath(folderOf(tree.path), other.path)}' uses the guard '${macro}' too, ` +
        `so '${fileNameOf(meeting.path)}' gets only the first of the two headers.`;
      report(guard.group.openers[0]!, message, {
        fix: () =>
          clashes.some((it) => defineTheSameName(model.file, it.other)) ? undefined : rename(model, other, macro),
        related: clashes.map(({ other }) => {
          const { start, end } = guardOf(other.tree)!.tested;
          return { path: other.path, start, end, message: "The same guard." };
        }),
      });
    },
  },
};

/** The header that the guard is named after keeps it. */
function rename(model: Model, other: SourceFile, macro: string): Fix {
  const isOurs = isNamedAfter(macro, model.file.path) && !isNamedAfter(macro, other.path);
  const { path, tree } = isOurs ? other : model.file;
  const name = newGuardName(model, path);
  return unsafeFix(`Rename the guard of '${fileNameOf(path)}' to ${name}`, renameMacro(tree, macro, name));
}
