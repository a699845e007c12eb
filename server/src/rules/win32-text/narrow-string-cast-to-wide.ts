import { holdsMoreThanCode, replace } from "../../fixes/edits";
import type { Fix } from "../../fixes/fix";
import { constructedTypeOf } from "../../model/calls";
import { withoutCasts } from "../../model/expressions";
import { isReadAsCString } from "../../model/text/c-strings";
import { isAscii } from "../../model/text/sizes";
import { isKnownText, textWidthOf } from "../../model/text/text-evidence";
import type { Pointer, Type } from "../../model/types";
import type { Call, Cast, Expression } from "../../syntax/tree";
import { fileOf, textOf } from "../../syntax/walk";
import type { Rule, RuleContext } from "../rule";

export const narrowStringCastToWide: Rule = {
  id: "narrow-string-cast-to-wide",
  level: "error",
  appliesToC: true,
  on: {
    cast(cast, context) {
      if (cast.style === "c" || cast.style === "reinterpret_cast")
        check(cast, context.model.typeFrom(cast.type), cast.operand, context);
    },
    call(call, context) {
      const isCast = call.arguments.length === 1 && call.callee.kind === "name" && call.callee.text.endsWith("STR");
      const type = isCast ? constructedTypeOf(context.model, call) : undefined;
      if (type) check(call, type, call.arguments[0]!, context);
    },
  },
};

function check(cast: Cast | Call, type: Type, operand: Expression, { model, report }: RuleContext): void {
  const to = type.kind === "pointer" ? textWidthOf(type) : undefined;
  if (type.kind !== "pointer" || !to || to === "tchar" || cast.parent?.kind === "cast") return;
  const from = textWidthOf(model.typeOf(operand));
  if (!from || from === to || from === "tchar" || !isKnownText(model, operand)) return;
  // `char*` is also how bytes are passed, so that way round the cast must feed something that wants text.
  if (to === "narrow" && !isReadAsCString(model, cast)) return;

  const outcome =
    to === "wide"
      ? "its bytes are read in pairs, as garbage that runs past its end"
      : "it is read only up to its first character";
  report(cast, `A cast does not convert '${textOf(operand)}': ${outcome}.`, {
    fix: () => respell(cast, type, operand),
  });
}

function respell(cast: Cast | Call, type: Pointer, operand: Expression): Fix | undefined {
  const literal = withoutCasts(operand);
  const file = fileOf(cast);
  // A BSTR has a length in front of it, which no literal has.
  if (
    literal !== operand ||
    literal.kind !== "string" ||
    type.aliases.includes("BSTR") ||
    holdsMoreThanCode(file, cast)
  )
    return undefined;
  const pieces = file.tokensIn(literal);
  const widens = literal.encoding === "narrow";
  if (!pieces.every(({ text }) => text.startsWith(widens ? '"' : 'L"'))) return undefined;
  const isOle = widens && pieces.length === 1 && type.aliases.some((alias) => alias.endsWith("OLESTR"));
  const spelled = isOle
    ? `OLESTR(${textOf(literal)})`
    : pieces.map(({ text }) => (widens ? `L${text}` : text.slice(1))).join(" ");
  const title = `Write ${isOle ? 'OLESTR("…")' : widens ? 'L"…"' : "a narrow literal"}`;
  // A cast to a writable pointer also removes the literal's const, so it has to stay.
  return {
    title,
    isSafe: isAscii(literal.value ?? ""),
    edits: [replace(type.target.isConst ? cast : literal, spelled)],
  };
}
