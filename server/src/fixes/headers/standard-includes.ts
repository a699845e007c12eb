import { firstStandardWith, isCHeader } from "../../knowledge/standard-headers";
import { needsOnlyStreamNames, type StandardUse } from "../../model/headers/standard-uses";
import type { Model } from "../../model/model";
import { hashWord, mayMention } from "../../syntax/outline";

/** `<deque>`. A name from C that has no `std::` gets `<stdio.h>`, unless the file prefers the `<cstdio>` kind. */
export function headerFor({ file }: Model, { name, isQualified }: StandardUse): string {
  const prefersCpp = file.outline.includes.some((each) => !each.isConditional && isCHeader(each.name ?? ""));
  return isCHeader(name.header) && !isQualified && !prefersCpp ? `<${name.header.slice(1)}.h>` : `<${name.header}>`;
}

/** `<iosfwd>` where that is enough, else as `headerFor`. */
export function lightestHeaderFor(model: Model, use: StandardUse): string {
  return needsOnlyStreamNames(model.file, use) ? "<iosfwd>" : headerFor(model, use);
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
