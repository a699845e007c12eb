import { firstStandardWith, isCHeader } from "../../knowledge/standard-headers";
import type { StandardUse } from "../../model/headers/standard-uses";
import type { Model } from "../../model/model";

/** `<deque>`. A name from C that has no `std::` gets `<stdio.h>`, unless the file prefers the `<cstdio>` kind. */
export function headerFor({ file }: Model, { name, isQualified }: StandardUse): string {
  const prefersCpp = file.outline.includes.some((each) => !each.isConditional && isCHeader(each.name ?? ""));
  return isCHeader(name.header) && !isQualified && !prefersCpp ? `<${name.header.slice(1)}.h>` : `<${name.header}>`;
}

/** An `#if` around the use may be there to keep older compilers away from a header that they lack. */
export function isSureToExist(model: Model, use: StandardUse): boolean {
  const isGuarded = use.isInDirective || use.isConditional;
  const standard = firstStandardWith(use.name.header);
  return !isGuarded || standard === "c++03" || model.supports(standard);
}
