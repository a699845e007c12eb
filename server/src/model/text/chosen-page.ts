import { utf8CodePage } from "../../knowledge/text-apis";
import type { Expression, Node, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { occurrencesOf } from "../definitions";
import { withObject, withoutCasts } from "../expressions";
import { argumentsFor } from "../hierarchy/callers";
import { perProject } from "../memo";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { asConstant } from "./amounts";
import type { Conversion } from "./conversions";
import { sizeOf } from "./sizes";

/** Whether the project keeps UTF-8 out of a code page that is a parameter or a setting. It reads other files. */
export function isNeverGivenUtf8(model: Model, { page }: Conversion): boolean {
  const variable = model.variableOf(withoutCasts(page));
  if (!variable) return false;
  if (!isParameter(variable)) return !isAutomatic(variable) && isResetFromUtf8(model, variable);
  const passed = argumentsFor(model, variable);
  return passed.length > 0 && passed.every((each) => isOtherPage(model.project.modelAt(each) ?? model, each));
}

function isOtherPage(model: Model, page: Expression): boolean {
  return (asConstant(sizeOf(model, page)) ?? utf8CodePage) !== utf8CodePage;
}

/** `if (page == CP_UTF8) page = 1252;`, with nothing that sets it to UTF-8. */
const isResetFromUtf8 = perProject(false, (model, setting: Variable): boolean => {
  const names = setting.name && occurrencesOf(model, setting.name.text, fileOf(setting).path)?.names;
  let isReset = false;
  for (const { node, model: there } of names ?? []) {
    const place = withObject(node);
    const store = place.parent;
    if (store?.kind !== "assignment" || store.left !== place || there.variableOf(place) !== setting) continue;
    const isUtf8 = (page: Expression): boolean => asConstant(sizeOf(there, page)) === utf8CodePage;
    if (isUtf8(store.right)) return false;
    const findsUtf8 = (test: Node): boolean =>
      test.kind === "binary" &&
      test.operator === "==" &&
      [test.left, test.right].some((side) => there.variableOf(side) === setting) &&
      [test.left, test.right].some(isUtf8);
    const branch = enclosing(store, "if");
    if (!branch || store.end > branch.whenTrue.end || !isOtherPage(there, store.right)) continue;
    isReset ||= someDescendant(branch.condition, findsUtf8);
  }
  return isReset;
});
