import { convertingBuildsOf, pointerTypeName } from "../../knowledge/atl-conversions";
import { accessOf, usesOf } from "../../model/access";
import { spellAtlName } from "../../model/atl/atl-namespace";
import { converterOf } from "../../model/atl/conversions";
import type { MacroConversion } from "../../model/atl/macro-uses";
import { choosesCodePage } from "../../model/atl/uses-conversion";
import { withoutCasts } from "../../model/expressions";
import { journeyOf } from "../../model/lifetimes/pointer-journey";
import type { Sink } from "../../model/lifetimes/pointer-sinks";
import type { Model } from "../../model/model";
import type { Call } from "../../syntax/tree";
import { enclosing, fileOf, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { insertAfter, insertAt, outerSpanOf, replace } from "../edits";
import type { Fix } from "../fix";
import { acceptsConverter } from "./implicit-pointer";
import { argumentListOf, forbidsDestructors, nameOwner, retypeVariable } from "./named-owner";
import { removeUsesConversionWith } from "./uses-conversion";

/** Replaces an ATL 3.0 macro with an ATL 7.0 converter that lives as long as its text is needed. */
export function swapToConverter(model: Model, use: MacroConversion): Fix | undefined {
  const { call, converter } = use;
  const scope = enclosing(call, "function");
  if (!scope || forbidsDestructors(call) || choosesCodePage(model, scope)) return undefined;
  if (textOf(call.callee) !== use.macro.name) return undefined; // It stands in a macro of the project.
  const sinks = journeyOf(model, call);
  const sharing = sharingOf(model, use, sinks);
  if (sharing === "needed") return undefined;
  const rewrite = rewriteFor(model, use, sinks);
  return (
    rewrite && {
      title: `Replace with ${rewrite.isNamed ? "a named " : ""}${converter.name}`,
      isSafe: rewrite.isSafe && sharing === "unneeded",
      edits: [...removeUsesConversionWith(model, call), ...rewrite.edits],
    }
  );
}

interface Rewrite {
  edits: Edit[];
  isNamed: boolean;
  isSafe: boolean;
}

function rewriteFor(model: Model, use: MacroConversion, sinks: readonly Sink[]): Rewrite | undefined {
  const lasting = sinks.filter((sink) => sink.kind !== "written");
  if (lasting.length === 0) return { edits: asTemporary(model, use), isNamed: false, isSafe: true };
  const escapes = lasting.filter((sink) => sink.kind !== "local");
  const named = asNamed(model, use);
  if (named && escapes.length === 0) return named;
  if (named && (named.livesToTheEnd || !escapes.some((sink) => sink.isCertain))) return { ...named, isSafe: false };
  return undefined;
}

function asTemporary(model: Model, use: MacroConversion): Edit[] {
  const { call } = use;
  const [before, after] = pointerAffixes(model, use);
  const suffix = argumentSuffix(model, call);
  return [
    replace(call.callee, before + spellAtlName(model, use.converter.name, call)),
    ...(suffix ? [insertAt(fileOf(call), outerSpanOf(call.arguments[0]!).end, suffix)] : []),
    ...(after ? [insertAfter(call, after)] : []),
  ];
}

function asNamed(model: Model, use: MacroConversion): (Rewrite & { livesToTheEnd: boolean }) | undefined {
  const { call, converter } = use;
  const type = spellAtlName(model, converter.name, call);
  const argumentList = argumentListOf(model, call, argumentSuffix(model, call));
  const [before, after] = pointerAffixes(model, use);
  const owner = nameOwner(model, {
    made: call,
    pointer: call,
    operands: call.arguments,
    declare: (name) => `${type} ${name}${argumentList}`,
    refer: (name) => before + name + after,
  });
  if (!owner) return undefined;
  const edits = retypeVariable(model, call, type, argumentList, converter.isConst) ?? owner.edits;
  return { edits, isNamed: true, isSafe: !owner.isEvaluatedSooner, livesToTheEnd: owner.livesToTheEnd };
}

/** What goes around the converter to give a pointer of the macro's own type, where the object will not do. */
function pointerAffixes(model: Model, { call, macro, converter }: MacroConversion): [string, string] {
  if (acceptsConverter(model, call, converter.isConst)) return ["", ""];
  return macro.isConst ? [`static_cast<${pointerTypeName(macro.to, true)}>(`, ")"] : ["", ".m_psz"];
}

/** A converter cannot be copied, and in one build `CT2W(CW2T(text))` would be a copy. */
function argumentSuffix(model: Model, call: Call): string {
  return converterOf(model, call.arguments[0]!) ? ".m_psz" : "";
}

/** Where a macro converts nothing, its result is its argument. The class makes a copy, which writes do not cross. */
function sharingOf(
  model: Model,
  { call, macro }: MacroConversion,
  sinks: readonly Sink[],
): "needed" | "unneeded" | "unknown" {
  if (macro.isConst || convertingBuildsOf(macro).length === 2) return "unneeded";
  const writes = sinks.filter((sink) => sink.kind === "written");
  if (writes.length > 0) return writes.some((sink) => sink.isCertain) ? "needed" : "unknown";
  const source = model.variableOf(withoutCasts(call.arguments[0]!));
  const body = enclosing(call, "body");
  if (!source || !body || !sinks.some((sink) => sink.kind === "local")) return "unneeded";
  const mayChangeLater = usesOf(model, source, body).some(
    (use) =>
      use.start > call.end &&
      (accessOf(model, use) !== "read" || journeyOf(model, use).some((sink) => sink.kind === "written")),
  );
  return mayChangeLater ? "unknown" : "unneeded";
}
