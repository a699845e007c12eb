import { convertingBuildsOf, type Build, type Conversion, type ConversionMacro } from "../../knowledge/atl-conversions";
import type { Call, Node } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { contains } from "../../text/span";
import { journeyOf } from "../lifetimes/pointer-journey";
import type { Sink } from "../lifetimes/pointer-sinks";
import { perModel } from "../memo";
import { ancestorsInBody, isRepeated, loopAround } from "../repetition";
import { possibleBuilds } from "./builds";
import { conversionMacroOf } from "./conversions";
import { convertsRowOfLiterals, runsFewTimes } from "./short-loops";

/** A use of an ATL 3.0 macro that converts in some build of its file, and has an ATL 7.0 replacement. */
export interface MacroConversion {
  call: Call;
  macro: ConversionMacro;
  converter: Conversion;
  /** The builds of this file in which it takes stack. */
  builds: readonly Build[];
  /** The worst of what is wrong with it, so that one use gets one finding. */
  trouble: "returned" | "loop" | "handler" | "none";
  /** The `return`, the loop or the handler. */
  cause: Node | undefined;
}

export const macroConversionAt = perModel(undefined, (model, call: Call): MacroConversion | undefined => {
  const macro = conversionMacroOf(model, call);
  if (!macro?.converter) return undefined;
  const builds = possibleBuilds(model, call, convertingBuildsOf(macro));
  if (builds.length === 0) return undefined;
  const use = { call, macro, converter: macro.converter, builds };
  const sinks = journeyOf(model, call);
  const returned = sinks.find((sink) => sink.kind === "returned" && sink.isCertain);
  if (returned) return { ...use, trouble: "returned", cause: returned.at };
  const handler = handlerAround(call);
  const loop = loopAround(call);
  const pilesUp =
    isRepeated(model, call) &&
    !convertsRowOfLiterals(model, call) &&
    !runsFewTimes(model, call) &&
    !sinks.some(fillsList);
  if (pilesUp && (!handler || (loop && contains(handler, loop)))) return { ...use, trouble: "loop", cause: loop };
  return { ...use, trouble: handler ? "handler" : "none", cause: handler };
});

/** In `names[i] = T2OLE(name)` every pass's text is meant to stay, and no converter could do that. */
function fillsList({ at }: Sink): boolean {
  return (
    at.kind === "assignment" &&
    someDescendant(at.left, (node) => node.kind === "subscript" && node.index?.kind !== "number")
  );
}

/** `_alloca` is forbidden in a `catch` block, an `__except` filter and a `__finally` block. */
function handlerAround(call: Call): Node | undefined {
  return ancestorsInBody(call).find(
    (each) => each.kind === "handler" || (each.kind === "structuredTry" && contains(each.filter ?? each.handler, call)),
  );
}
