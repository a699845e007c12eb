import { convertingBuildsOf } from "../../knowledge/atl-conversions";
import {
  insertingMethods,
  keepsArgument,
  returnsCopy,
  returnsPartOfArgument,
  soundsLikeKeeping,
  wrappingFunctions,
  writesFirstArgument,
} from "../../knowledge/text-pointers";
import type { Call, Member } from "../../syntax/tree";
import { destinationsOf } from "../access";
import { conversionMacroOf } from "../atl/conversions";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, overloadsOf, parameterTypesOf } from "../calls";
import { objectTypeOf } from "../expression-types";
import { withCasts } from "../expressions";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { holdingByType, isTextPointer, type Holding } from "./holding";
import { parameterFateOf } from "./pointer-journey";
import { holdingAs, sinkFor, storeInto, wrappedIn, type Carrier, type Hop } from "./pointer-sinks";

/** What a call does with an argument that carries a pointer to text. */
export function hopIntoCall(model: Model, call: Call, carrier: Carrier): Hop {
  const macro = conversionMacroOf(model, call);
  if (macro) {
    const converting = convertingBuildsOf(macro).length;
    return converting === 2 ? {} : asResult(call, converting === 0);
  }
  const constructed = constructedTypeOf(model, call);
  if (constructed) return wrappedIn(call, holdingAs(model, constructed, carrier, call.arguments));
  const name = calleeNameOf(call)?.text ?? "";
  const definitions = model.macros(name).filter((each) => each.parameters);
  if (definitions.length > 0) {
    const stores = definitions.some(({ replacement }) => replacement.some((word) => word === "=" || word === "return"));
    return { ...sinkFor("kept", call, stores ? "maybe" : "no"), ...resultByType(model, call) };
  }
  const inserted = call.callee.kind === "member" ? hopIntoContainer(model, call.callee, carrier) : undefined;
  return inserted ?? hopIntoDefinition(model, call, carrier) ?? hopIntoUnseen(model, call, name, carrier);
}

function hopIntoContainer(model: Model, method: Member, carrier: Carrier): Hop | undefined {
  const type = objectTypeOf(model, method);
  if (!insertingMethods.has(method.name.text) || (type.kind === "class" && !isFromLibrary(type.declaration)))
    return undefined;
  const holding = /^CString(Array|List)$/.test(("name" in type && type.name) || "") ? "no" : holdingByType(type);
  const isSure = holding === "yes" && !carrier.isWrapped && method.name.text !== "assign";
  const call = method.parent!;
  if (method.isArrow || type.kind !== "class") return sinkFor(isSure ? "stored" : "kept", call, holding);
  return { sinks: storeInto(model, method.object, call, isSure || holding === "no" ? holding : "maybe") };
}

function hopIntoDefinition(model: Model, call: Call, { expression, isWrapped }: Carrier): Hop | undefined {
  const index = call.arguments.indexOf(expression);
  const fates = overloadsOf(model, call).map((overload) => parameterFateOf(model, overload, index));
  if (fates.length === 0 || fates.includes(undefined)) return undefined;
  const worst = (holdings: Holding[]): Holding =>
    holdings.every((each) => each === holdings[0]) ? holdings[0]! : "maybe";
  const kept = sinkFor("kept", call, worst(fates.map((fate) => fate!.isKept)));
  const written = sinkFor("written", call, worst(fates.map((fate) => fate!.isWritten)));
  const isReturned = fates.some((fate) => fate!.isReturned);
  const isPointer = !isWrapped && model.typeOf(call).kind === "pointer";
  return {
    sinks: [...(kept.sinks ?? []), ...(written.sinks ?? [])],
    ...(!isReturned ? {} : isPointer ? asResult(call, false) : wrappedIn(call, "maybe")),
  };
}

/** By convention a function reads its text before it returns. Only its name and its signature can say otherwise. */
function hopIntoUnseen(model: Model, call: Call, name: string, { expression }: Carrier): Hop {
  const index = call.arguments.indexOf(expression);
  const platformName = libraryCalleeOf(model, call) ?? "";
  if (wrappingFunctions.has(platformName)) return wrappedIn(call, "maybe");
  if (index === 0 && returnsPartOfArgument(platformName)) return asResult(call, true);
  const parameters = parameterTypesOf(model, overloadsOf(model, call), index);
  if (parameters.length > 0 && parameters.every((type) => type && holdingByType(type) === "no")) return {};
  const isWritable = parameters.some((type) => type?.kind === "pointer" && !type.target.isConst);
  const isWritten = index === 0 && writesFirstArgument(platformName);
  const written = sinkFor("written", call, isWritten ? "yes" : isWritable ? "maybe" : "no");
  const kept = sinkFor("kept", call, keepsArgument(name) ? "yes" : soundsLikeKeeping(name) ? "maybe" : "no");
  return {
    sinks: [...(kept.sinks ?? []), ...(written.sinks ?? [])],
    ...(returnsCopy(platformName) && !isWritten ? {} : resultByType(model, call)),
  };
}

/** A result that points at text may point into the argument. */
function resultByType(model: Model, call: Call): Hop {
  const type = model.typeOf(call);
  const types = type.kind === "unknown" ? (destinationsOf(model, withCasts(call)) ?? []) : [type];
  return types.some(isTextPointer) ? asResult(call, false) : {};
}

function asResult(call: Call, isCertain: boolean): Hop {
  return { next: { expression: call, isWrapped: false, isCertain } };
}
