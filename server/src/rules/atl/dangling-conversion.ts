import { nameTemporary } from "../../fixes/atl/name-temporary";
import { locationOf } from "../../fixes/edits";
import { conversionMacros } from "../../knowledge/atl-conversions";
import { macroConversionAt } from "../../model/atl/macro-uses";
import { lenderOf } from "../../model/com/lenders";
import { outStringAt } from "../../model/com/out-strings";
import { keptTemporaryAt, returnedLocalAt } from "../../model/lifetimes/dangling";
import type { Sink } from "../../model/lifetimes/pointer-sinks";
import { mayShareText } from "../../model/lifetimes/shared-text";
import type { Expression } from "../../syntax/tree";
import { forCallees, type Rule, type RuleContext } from "../rule";
import { functionAround, inBuilds, quoted } from "./wording";

export const danglingConversion: Rule = {
  id: "dangling-conversion",
  level: "error",
  aliases: ["bugprone-dangling-handle", "clang-diagnostic-dangling-gsl", "clang-analyzer-cplusplus.InnerPointer"],
  on: {
    call: checkTemporary,
    binary: checkTemporary,
    braces: checkTemporary,
    cast: checkTemporary,
    conditional: checkTemporary,
    return(statement, { model, report }) {
      const text = returnedLocalAt(model, statement);
      if (!text) return;
      const owner = quoted(text.owner, "a local");
      report(
        text.pointer,
        `${functionAround(statement)} returns a pointer into ${owner}, which is destroyed as it returns${inBuilds(text.builds)}.`,
        {
          related: [{ ...locationOf(model.variableOf(text.owner)!.name!), message: `${owner} is declared here.` }],
        },
      );
    },
  },
  onCall: forCallees(conversionMacros.keys(), (call, { model, report }) => {
    const use = macroConversionAt(model, call);
    if (use?.trouble !== "returned") return;
    report(
      call,
      `'${use.macro.name}' puts its text on the stack${inBuilds(use.builds)}, so the pointer that ${functionAround(call)} returns dangles.`,
      {
        related: [{ ...locationOf(use.cause!), message: "It is returned here." }],
      },
    );
  }),
};

function checkTemporary(expression: Expression, { model, report }: RuleContext): void {
  const kept = keptTemporaryAt(model, expression);
  if (!kept) return;
  const { text, sink } = kept;
  // That is com-out-parameter-allocator's: the caller frees the text, so naming the temporary would not mend it.
  if (sink.at.kind === "assignment" && outStringAt(model, sink.at) && lenderOf(model, sink.at.right)) return;
  if (mayShareText(model, text)) return;
  const temporary = `The temporary ${quoted(expression, "object")}`;
  const message = `${temporary} frees its text at the end of this statement, so ${holderOf(sink)} dangles${inBuilds(text.builds)}.`;
  report(expression, message, { fix: () => nameTemporary(model, text) });
}

function holderOf({ kind, at, target }: Sink): string {
  if (kind === "returned") return `the pointer that ${functionAround(at)} returns`;
  if (at.kind === "call") return `the pointer in ${target ? quoted(target, "the container") : "the container"}`;
  const holder = target ?? (at.kind === "variable" || at.kind === "memberInitializer" ? at.name : undefined);
  return holder ? quoted(holder, "the pointer") : "the pointer";
}
