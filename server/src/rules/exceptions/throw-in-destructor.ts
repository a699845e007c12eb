import { locationOf } from "../../fixes/edits";
import { swallowExceptions } from "../../fixes/exceptions/swallow-exceptions";
import { unsafeFix } from "../../fixes/fix";
import { statementAround } from "../../fixes/layout";
import { calleeNameOf } from "../../model/calls";
import { isInIdleDefault } from "../../model/exceptions/idle-defaults";
import { escapesFrom, isThrowingDestructor } from "../../model/exceptions/throws";
import { someDescendant } from "../../syntax/walk";
import type { Rule } from "../rule";

export const throwInDestructor: Rule = {
  id: "throw-in-destructor",
  level: "warning",
  aliases: ["bugprone-exception-escape"],
  on: {
    body(body, { model, report }) {
      const destructor = body.parent;
      if (destructor?.kind !== "function" || destructor.role !== "destructor") return;
      const escapes = escapesFrom(model, body).filter(({ node }) => !isInIdleDefault(model, node));
      if (escapes.length === 0 || isThrowingDestructor(model, destructor)) return;
      // Before C++11 a destructor may throw, provided that no other exception is on its way.
      const isModern = model.supports("c++11");
      if (!isModern && someDescendant(body, (node) => node.kind === "name" && node.text === "uncaught_exception"))
        return;

      const outcome = `can leave '${destructor.name.text}', which ends the program${isModern ? "" : " if another exception is on its way"}`;
      const statements = escapes.map(({ node }) => statementAround(node));
      for (const { node, origin } of escapes.filter((_, at) => statements.indexOf(statements[at]) === at)) {
        const subject = node.kind === "call" ? `An exception from '${calleeNameOf(node)?.text}'` : "This exception";
        report(node, `${subject} ${outcome}.`, {
          related: origin === node ? [] : [{ ...locationOf(origin), message: "It is thrown here." }],
          fix() {
            const edits = swallowExceptions(body, node);
            return edits && unsafeFix("Wrap in 'try' and 'catch (...)'", edits);
          },
        });
      }
    },
  },
};
