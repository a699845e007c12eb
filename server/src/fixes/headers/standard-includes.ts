import { declares, firstStandardWith, isCHeader } from "../../knowledge/standard-headers";
import { standardNamesIn, standardUsesOf, type StandardUse } from "../../model/headers/standard-uses";
import type { Model } from "../../model/model";
import { hashWord, mayMention } from "../../syntax/outline";
import { enclosing, nodesAt } from "../../syntax/walk";

/** `<deque>`. A name from C that has no `std::` gets `<stdio.h>`, unless the file prefers the `<cstdio>` kind. */
export function headerFor({ file }: Model, { name, isQualified }: StandardUse): string {
  const prefersCpp = file.outline.includes.some((each) => !each.isConditional && isCHeader(each.name ?? ""));
  return isCHeader(name.header) && !isQualified && !prefersCpp ? `<${name.header.slice(1)}.h>` : `<${name.header}>`;
}

/** `<iosfwd>` where a file only declares functions that take or give streams by reference, else as `headerFor`. */
export function lightestHeaderFor(model: Model, use: StandardUse): string {
  const { file } = model;
  const isOnlyDeclared = ({ name, start, end }: StandardUse): boolean => {
    const [node] = nodesAt(file.tree, start);
    const owner = node && enclosing(node, "function");
    return !!owner && !owner.bodySpan && /^[&*]$/.test(file.tree.tokenNear(end - name.text.length, 1)?.text ?? "");
  };
  const streams = standardNamesIn(file).filter((name) => declares("iosfwd", name));
  const isEnough = streams.includes(use.name) && streams.every((it) => standardUsesOf(file, it).every(isOnlyDeclared));
  return isEnough ? "<iosfwd>" : headerFor(model, use);
}

/** An `#if` around a use may keep C, the resource compiler or an older compiler away from a header that it cannot read. */
export function mayIncludeAlways(model: Model, use: StandardUse): boolean {
  if (!use.isInDirective && !use.isConditional) return true;
  const tests = (macro: string): boolean => mayMention(model.file.outline, hashWord(macro));
  if (tests("RC_INVOKED") || tests("__ASSEMBLER__")) return false;
  if (tests("__cplusplus") && !headerFor(model, use).endsWith(".h>")) return false;
  const standard = firstStandardWith(use.name.header);
  return standard === "c++03" || model.supports(standard);
}
