import { outsideTextSources, outsideTextWriters } from "../../knowledge/text-apis";
import type { Expression, FunctionDeclaration, Variable } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { libraryCalleeOf } from "../calls";
import { isNullConstant, withoutCasts } from "../expressions";
import { writesReaching } from "../flow";
import { argumentsFor, isCalledByMacro } from "../hierarchy/callers";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isAutomatic, isParameter } from "../symbols";
import { asConstant, isAtLeast, times, type Amount } from "./amounts";
import { mostUnitsIn } from "./bounds";
import { isStringClass } from "./c-strings";
import { growthOf, type Conversion } from "./conversions";
import { sourceOfText } from "./sizes";
import { fillersOf } from "./text-evidence";

/**
 * Whether the code shows that the input can be too long for the capacity: it comes from outside the project or from a
 * record, and nothing on its way cuts it short. It reads other files, so ask it last.
 */
export function mayOutgrow(model: Model, conversion: Conversion): boolean {
  if ((asConstant(conversion.room) ?? 0) >= longestSystemText) return false;
  const target = { room: conversion.room, growth: growthOf(model, conversion), seen: new Set<Expression>() };
  return mayBeLong(model, conversion.input, target);
}

interface Target {
  room: Amount;
  growth: number;
  seen: Set<Expression>;
}

/** No path, command line or environment variable is longer. */
const longestSystemText = 32767;

const mostOrigins = 200;

function mayBeLong(model: Model, text: Expression, target: Target): boolean {
  const source = sourceOfText(model, text);
  if (target.seen.has(source) || target.seen.size > mostOrigins) return false;
  target.seen.add(source);
  const units = mostUnitsIn(model, source);
  if (units && holds(target, units)) return false;
  if (model.typeOf(source).kind === "array" && source.kind !== "string") return isFilledLong(model, source, target);
  if (units) return source.kind !== "string" || asConstant(target.room) !== undefined;
  switch (source.kind) {
    case "call":
      return outsideTextSources.has(libraryCalleeOf(model, source) ?? "");
    case "conditional":
      return [source.whenTrue, source.whenFalse].some((each) => each && mayBeLong(model, each, target));
    case "subscript":
      return model.typeOf(source.object).kind === "pointer" && mayBeLong(model, source.object, target);
    case "member":
      if (isStringClass(model.typeOf(source)) && (asConstant(target.room) ?? 0) >= roomyArray) return false;
      return isRecord(model, source.object) && [source, withoutCasts(text)].some((it) => isPointer(model, it));
    case "name":
      return isGivenLong(model, source, target);
    default:
      return false;
  }
}

/** An array of this size is picked to be far longer than any text that it will hold. */
const roomyArray = 1024;

/** Text grows too rarely to count in ANSI, where it must fill half of its array, and in a roomy array. */
function holds({ room, growth }: Target, units: Amount): boolean {
  return isAtLeast(room, times(units, growth === 3 && (asConstant(units) ?? 0) < roomyArray ? 3 : 1));
}

/** A local array holds what its fillers put there. Of any other, only the size speaks. */
function isFilledLong(model: Model, array: Expression, target: Target): boolean {
  const variable = model.variableOf(array);
  if (!isAutomatic(variable)) {
    const [units, room] = [asConstant(mostUnitsIn(model, array)), asConstant(target.room)];
    return units !== undefined && room !== undefined && units > 2 * room && !model.typeOf(array).isConst;
  }
  return fillersOf(model, array).some(
    (filler) =>
      filler &&
      (outsideTextWriters.has(libraryCalleeOf(model, filler.call) ?? "") ||
        filler.call.arguments.some(
          (each) => each.kind !== "string" && isPointer(model, each) && mayBeLong(model, each, target),
        )),
  );
}

function isGivenLong(model: Model, name: Expression, target: Target): boolean {
  const variable = model.variableOf(name);
  if (!variable) return false;
  if (!isAutomatic(variable))
    return (
      variable.initializer?.arguments.some((each) => each.kind === "string" && mayBeLong(model, each, target)) ?? false
    );
  return (writesReaching(model, variable, name) ?? []).some(({ node, value }) =>
    node === variable && isParameter(variable)
      ? isPassedLong(model, variable, target)
      : value !== undefined && mayBeLong(model, value, target),
  );
}

/** One or two calls with literals, beside the function, are a trial of it and say nothing of what it is for. */
const fewestLiterals = 3;

/** A function that the project never calls gets its text from outside. */
function isPassedLong(model: Model, parameter: Variable, target: Target): boolean {
  if (parameter.parent?.kind !== "function" || !model.project.isIndexed) return false;
  const passed = argumentsFor(model, parameter).filter((each) => !isNullConstant(each));
  const isTrial = (each: Expression): boolean => each.kind === "string" && fileOf(each) === fileOf(parameter);
  if (passed.length < fewestLiterals && passed.every(isTrial))
    return !isSourceFile(parameter.parent, parameter) && !isCalledByMacro(model, parameter.parent);
  return passed.some((each) => mayBeLong(model.project.modelAt(each) ?? model, each, target));
}

/** In `log(const char* file, int line)`, the pair is there for `__FILE__` and `__LINE__`. */
function isSourceFile({ parameters }: FunctionDeclaration, parameter: Variable): boolean {
  const says = (each: Variable | undefined, word: string): boolean =>
    wordsOfName(each?.name?.text ?? "").includes(word);
  return says(parameter, "file") && says(parameters[parameters.indexOf(parameter) + 1], "line");
}

/** Another object than this one, and no row of a table, whose texts are as a rule literals. */
function isRecord(model: Model, object: Expression): boolean {
  return object.kind !== "this" && !(object.kind === "subscript" && model.typeOf(object.object).kind === "array");
}

function isPointer(model: Model, value: Expression): boolean {
  return model.typeOf(value).kind === "pointer";
}
