import { locationOf } from "../../fixes/edits";
import { insertionTaking, type Insertion } from "../../model/containers/insertions";
import { isOnlyBorrowed, keepsPointersToItself, mayManageItself } from "../../model/containers/ownership";
import { keepsElementsForGood } from "../../model/containers/singletons";
import { withCasts } from "../../model/expressions";
import { variableGiven } from "../../model/memory/adoptions";
import { allocatesMemory } from "../../model/memory/operators";
import { originsOf } from "../../model/memory/origins";
import { allUsesOf } from "../../model/memory/uses";
import type { Model } from "../../model/model";
import { isAutomatic } from "../../model/symbols";
import type { New } from "../../syntax/tree";
import { enclosing, textOf } from "../../syntax/walk";
import type { Rule } from "../rule";

export const leakedContainerPointers: Rule = {
  id: "leaked-container-pointers",
  level: "warning",
  on: {
    new(creation, { model, report }) {
      const insertion = allocatesMemory(creation) ? insertionOf(model, creation) : undefined;
      if (!insertion || !isOnlyBorrowed(model, creation, insertion.container)) return;
      const { node, container } = insertion;
      if (!keepsPointersToItself(model, container) || mayManageItself(model, creation)) return;
      // Nothing shows that such an object ends before the process does. A syntax tree, for one, often does not.
      if (insertion.isElsewhere || keepsElementsForGood(model, insertion, model.typeFrom(creation.type))) return;

      const message = `Nothing deletes the '${textOf(creation.type)}' put into '${container.name?.text}': a container destroys its pointers, not what they point to.`;
      report(node, message, { related: [{ ...locationOf(container), message: "The container is declared here." }] });
    },
  },
};

/** The insertion that takes a new object, at once or from a local. */
function insertionOf(model: Model, creation: New): Insertion | undefined {
  const direct = insertionTaking(model, creation);
  const local = direct ? undefined : variableGiven(model, withCasts(creation));
  if (!local || !isAutomatic(local) || enclosing(creation, "function")?.bodies.length !== 1) return direct;
  return allUsesOf(model, local)
    ?.places.filter(({ node }) => insertionTaking(model, node))
    .filter(({ node }) => originsOf(model, node).allocations.some((each) => each.node === creation))
    .map(({ node }) => insertionTaking(model, node))[0];
}
