import { holdsMoreThanCode, replace } from "../../fixes/edits";
import type { Fix } from "../../fixes/fix";
import { usesOf } from "../../model/access";
import { asksForBuildAt, configuredBuilds } from "../../model/atl/builds";
import { constructedTypeOf, overloadsOf } from "../../model/calls";
import { definitionsOf } from "../../model/definitions";
import { withCasts, withoutCasts } from "../../model/expressions";
import { isFromLibrary } from "../../model/library";
import type { Model } from "../../model/model";
import { isReadAsCString } from "../../model/text/c-strings";
import { isAscii, sourceOfText } from "../../model/text/sizes";
import { isKnownText, textWidthOf } from "../../model/text/text-evidence";
import type { Pointer, Type } from "../../model/types";
import type { Call, Cast, Expression, Node } from "../../syntax/tree";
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
  if (type.kind !== "pointer" || cast.parent?.kind === "cast") return;
  const to = builtWidthOf(model, type, cast);
  const from = to && builtWidthOf(model, model.typeOf(operand), cast);
  if (!from || from === to || !isKnownText(model, operand)) return;
  const variable = model.variableOf(sourceOfText(model, operand));
  if (variable && asksForBuildAt(variable) && !asksForBuildAt(cast)) return; // The cast suits the other build's twin.
  // `char*` is also how bytes are passed, so that way round the cast must feed something that wants text.
  if (to === "narrow" && !isReadAsCString(model, cast)) return;
  if (mayFillUnion(model, cast, from) || isCastBack(model, cast, to)) return;

  const outcome =
    to === "wide"
      ? "its bytes are read in pairs, as garbage that runs past its end"
      : "it is read only up to its first character";
  report(cast, `A cast does not convert '${textOf(operand)}': ${outcome}.`, {
    fix: () => respell(cast, type, operand),
  });
}

/**
 * Whether the pointer is stored in a field that shares its place with one of the text's own width. In an ANSI build,
 * a wide field of a structure out of sight is taken for such a one, unless the structure is a `…W` of the platform.
 */
function mayFillUnion(model: Model, cast: Cast | Call, from: "narrow" | "wide"): boolean {
  const place = cast.parent?.kind === "assignment" ? cast.parent.left : undefined;
  if (place?.kind !== "member") return false;
  const field = model.variableOf(place);
  if (!field) {
    const type = model.variableOf(place.object)?.type;
    const isWideForm = type !== undefined && /W\b/.test(textOf(type));
    return from === "narrow" && !isWideForm && configuredBuilds(model, cast, ["Unicode"]).length === 0;
  }
  const owner = field.parent;
  if (owner?.kind !== "class" || owner.keyword !== "union" || isFromLibrary(owner)) return false;
  return owner.members.some((each) => each.kind === "variable" && textWidthOf(model.declaredTypeOf(each)) === from);
}

/** Whether the pointer goes to a function that does nothing with it but cast it back. It reads other files. */
function isCastBack(model: Model, cast: Cast | Call, to: "narrow" | "wide"): boolean {
  const call = cast.parent;
  if (call?.kind !== "call") return false;
  const definitions = overloadsOf(model, call).flatMap(({ declaration }) =>
    isFromLibrary(declaration) ? [] : definitionsOf(model, declaration),
  );
  return (
    definitions.length > 0 &&
    definitions.every(({ node, model: there }) => {
      const parameter = node.parameters[call.arguments.indexOf(cast)];
      const uses = parameter ? node.bodies.flatMap((body) => usesOf(there, parameter, body)) : [];
      const widths = uses.map((use) => builtWidthOf(there, there.typeOf(withCasts(use)), use));
      return widths.length > 0 && widths.every((width) => width !== undefined && width !== to);
    })
  );
}

/** `TCHAR` has a width only where every build is known to be a Unicode one, and no `#if` there asks. */
function builtWidthOf(model: Model, type: Type, place: Node): "narrow" | "wide" | undefined {
  const width = textWidthOf(type);
  if (width !== "tchar") return width;
  return asksForBuildAt(place) || configuredBuilds(model, place, ["ANSI"]).length > 0 ? undefined : "wide";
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
  const macro = widens ? literalMacroFor(type) : undefined;
  // A plain `TCHAR` may come from tchar.h, which has no `TEXT`.
  if (textWidthOf(type) === "tchar" && (!macro || pieces.length > 1)) return undefined;
  const plain = pieces.map(({ text }) => (widens ? `L${text}` : text.slice(1))).join(" ");
  const spelled = macro && pieces.length === 1 ? `${macro}(${textOf(literal)})` : plain;
  const title = widens ? `Write ${spelled === plain ? 'L"…"' : `${macro}("…")`}` : "Write a narrow literal";
  // A cast to a writable pointer also removes the literal's const, so it has to stay.
  return {
    title,
    isSafe: isAscii(literal.value ?? ""),
    edits: [replace(type.target.isConst ? cast : literal, spelled)],
  };
}

/** The macro that gives a literal this type. It comes from the same header as the type's name. */
function literalMacroFor(type: Pointer): string | undefined {
  if (type.aliases.some((alias) => /^L?PC?TSTR$/.test(alias))) return "TEXT";
  return type.aliases.some((alias) => alias.endsWith("OLESTR")) ? "OLESTR" : undefined;
}
