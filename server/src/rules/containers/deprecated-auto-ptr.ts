import { toUniquePtr } from "../../fixes/containers/replace-auto-ptr";
import { standardContainerNames } from "../../knowledge/container-methods";
import { isInCompatibilityBranch } from "../../model/compatibility";
import { namesAutoPtr, namesContainerOfAutoPtr } from "../../model/containers/auto-ptr";
import { lacksUniquePtr } from "../../model/evident-standard";
import type { Model } from "../../model/model";
import type { Name } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import type { Rule } from "../rule";

export const deprecatedAutoPtr: Rule = {
  id: "deprecated-auto-ptr",
  level: "info",
  tag: "deprecated",
  aliases: ["modernize-replace-auto-ptr"],
  on: {
    name(name, { model, report }) {
      if (!namesAutoPtr(model, name) || isContainersElement(model, name) || isFallback(model, name)) return;
      if (lacksUniquePtr(model)) return;
      report(name, "'auto_ptr' gives up its object whenever it is copied, and C++17 removes it.", {
        fix: () => toUniquePtr(model, name),
      });
    },
  },
};

/** That is for auto-ptr-in-container, which `vector<auto_ptr<T> >::iterator` would only repeat. */
function isContainersElement(model: Model, name: Name): boolean {
  for (let outer = enclosing(name, "name"); outer; outer = enclosing(outer, "name")) {
    const isQualifier = outer.parts.slice(0, -1).some((part) => standardContainerNames.has(part.text));
    if (isQualifier || namesContainerOfAutoPtr(model, outer)) return true;
  }
  return false;
}

/** It stands in for `unique_ptr` on old compilers: in a class of that name, or under an `#if` that tells them apart. */
function isFallback({ file: { tree } }: Model, name: Name): boolean {
  if (enclosing(name, "class")?.name?.text === "unique_ptr" || isInCompatibilityBranch(tree, name.start)) return true;
  return (
    tree.branchesAt(name.start).length > 0 &&
    tree.placesOf("unique_ptr").some(({ start }) => !tree.canCoexist(start, name.start))
  );
}
