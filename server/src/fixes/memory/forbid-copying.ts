import { methodsOf } from "../../model/classes";
import { filesThatMayName } from "../../model/definitions";
import { mayBeCopied } from "../../model/memory/copy-sites";
import { declaredCopyOf, type CopyOperation } from "../../model/memory/copying";
import type { Model } from "../../model/model";
import type { ClassDeclaration } from "../../syntax/tree";
import { fileOf, someDescendant, textOf } from "../../syntax/walk";
import { insertAt } from "../edits";
import { unsafeFix, type Fix } from "../fix";
import { indentationOf, startsLine } from "../layout";

/** Declares the copy operations deleted, or private before C++11, unless the project copies such objects. */
export function forbidCopying(model: Model, owner: ClassDeclaration, operations: CopyOperation[]): Fix | undefined {
  const methods = methodsOf(owner);
  const destructor = methods.find((method) => method.role === "destructor");
  const name = owner.name?.text;
  const file = fileOf(owner);
  if (!destructor || !name || file.branchesAt(destructor.start).length > file.branchesAt(owner.start).length) return;
  if (operations.some((each) => declaredCopyOf(model, owner, each)) || mayBeCopied(model, owner)) return undefined;
  const heads = operations.map((each) => `${each === "construction" ? name : `${name}& operator=`}(const ${name}&)`);
  // Declaring any constructor takes away the implicit default one, and the right to be an aggregate.
  const losesDefault = operations.includes("construction") && !methods.some(({ role }) => role === "constructor");
  const hasOpenFields = owner.members.every((member) => member.kind !== "variable" || member.access === "public");
  if (losesDefault && (!model.supports("c++11") || (hasOpenFields && isBraceInitialized(model, owner, name))))
    return undefined;

  const separator = startsLine(destructor) ? `\n${indentationOf(destructor)}` : " ";
  const title = `Forbid copying '${name}'`;
  if (model.supports("c++11")) {
    const lines = [...(losesDefault ? [`${name}() = default;`] : []), ...heads.map((head) => `${head} = delete;`)];
    const rest = { start: destructor.end, end: file.lines.endOf(file.lines.lineAt(destructor.end)) };
    const next = file.tokensIn(rest);
    const end =
      next.length === 0 && startsLine(destructor) ? (file.commentsIn(rest).at(-1)?.end ?? rest.start) : rest.start;
    const at = next[0]?.text === ";" ? next[0].end : end;
    return unsafeFix(title, insertAt(file, at, lines.map((line) => separator + line).join("")));
  }
  const closing = owner.braces!.end - 1;
  const lineStart = file.lines.startOf(file.lines.lineAt(closing));
  const standsAlone = startsLine(destructor) && file.text.slice(lineStart, closing).trim() === "";
  const isPrivate =
    (owner.accessLabels.at(-1)?.access ?? (owner.keyword === "class" ? "private" : "public")) === "private";
  const label = isPrivate ? "" : standsAlone ? `\n${indentationOf(owner)}private:` : " private:";
  const text = label + heads.map((head) => `${standsAlone ? separator : " "}${head};`).join("");
  return unsafeFix(title, insertAt(file, standsAlone ? lineStart : closing, text + (standsAlone ? "\n" : " ")));
}

function isBraceInitialized(model: Model, owner: ClassDeclaration, name: string): boolean {
  return (filesThatMayName(model, owner) ?? []).some(({ tree }) =>
    someDescendant(tree, (node) => {
      if (node.kind !== "variable" && node.kind !== "new") return false;
      const { style, arguments: values = [] } = node.initializer ?? {};
      return style === "braces" && values.length > 0 && textOf(node.type).includes(name);
    }),
  );
}
