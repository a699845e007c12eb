import { locationOf } from "../../fixes/edits";
import { forbidCopying } from "../../fixes/memory/forbid-copying";
import { isOrDerivesFrom, methodsOf, typeOfClass } from "../../model/classes";
import { isHiddenNode, mayBeCopied } from "../../model/memory/copy-sites";
import { memberwiseCopiesOf } from "../../model/memory/copying";
import { freedMembersOf } from "../../model/memory/owners";
import { enclosing } from "../../syntax/walk";
import type { Rule } from "../rule";

export const shallowCopyOfOwner: Rule = {
  id: "shallow-copy-of-owner",
  level: "info",
  aliases: ["cppcoreguidelines-special-member-functions", "hicpp-special-member-functions"],
  on: {
    class(owner, { model, report }) {
      const methods = methodsOf(owner);
      const destructor = methods.find((method) => method.role === "destructor");
      if (!owner.name || destructor?.access !== "public" || destructor.isDefaulted) return;
      // Abstract classes and COM objects are handled through pointers alone.
      const type = typeOfClass(owner);
      if (methods.some((method) => method.isPure) || isOrDerivesFrom(model, type, "IUnknown")) return;
      const operations = memberwiseCopiesOf(model, type);
      const [freed] = operations.length > 0 ? freedMembersOf(model, owner) : [];
      if (!freed) return;
      // All that will ever use a local class stands in its function, and a hidden node serves its outer class.
      if ((isHiddenNode(model, owner) || enclosing(owner, "body")) && !mayBeCopied(model, owner)) return;

      const what = `${freed.isElement ? "the pointers in " : ""}'${freed.member.name?.text}'`;
      const copy = operations.includes("construction") ? "a copy" : "an assigned copy";
      report(
        owner.name,
        `'${owner.name.text}' frees ${what} in its destructor, so ${copy} frees the same memory again.`,
        {
          related: [{ ...locationOf(freed.release.node), message: "Freed here." }],
          fix: () => forbidCopying(model, owner, operations),
        },
      );
    },
  },
};
