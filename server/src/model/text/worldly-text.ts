import { outsideTextSources, outsideTextWriters, sourceCodeNames, worldlyWords } from "../../knowledge/text-apis";
import type { Call, Expression, Node, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { calleeNameOf, constructedTypeOf, methodCallOf, overloadsOf } from "../calls";
import { definitionsOf } from "../definitions";
import { withoutCasts } from "../expressions";
import { valueOf, writesReaching } from "../flow";
import { argumentsFor, isNamedOnlyByCalls } from "../hierarchy/callers";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isAutomatic, isParameter } from "../symbols";
import { isStringClass } from "./c-strings";
import { isAscii, sourceOfText } from "./sizes";
import { fillersOf, holdsOnlyAscii } from "./text-evidence";

/**
 * Whether the code shows that a string can hold more than ASCII: it is named as a path or as words for people, or it
 * comes from outside the project. What a program makes from its own tables and formats is as a rule ASCII.
 */
export function mayBeWorldly(model: Model, text: Expression): boolean {
  const statement = enclosing(text, "expressionStatement", "variable", "memberInitializer", "return");
  const target = statement?.kind === "expressionStatement" ? statement.expression : undefined;
  const receiver = target?.kind === "assignment" ? target.left : undefined;
  const isWorldly =
    (receiver !== undefined && isNamedWorldly(receiver)) ||
    comesFromWorld(model, text, { copier: enclosing(text, "function"), seen: new Set() });
  return isWorldly && !isOnlyPassedAscii(model, text);
}

interface Trail {
  /** The function that holds the text in question. */
  copier: Node | undefined;
  seen: Set<Node>;
}

const mostOrigins = 100;

function comesFromWorld(model: Model, text: Expression, trail: Trail): boolean {
  const value = withoutCasts(text);
  const { seen } = trail;
  if (seen.has(value) || seen.size > mostOrigins) return false;
  seen.add(value);
  const any = (parts: readonly Expression[]): boolean => parts.some((part) => comesFromWorld(model, part, trail));
  if (isNamedWorldly(value)) return true;
  switch (value.kind) {
    case "string":
      return value.value === undefined || !isAscii(value.value);
    case "binary":
      return any([value.left, value.right]);
    case "conditional":
      return any([value.whenTrue, value.whenFalse]);
    case "unary":
      return any([value.operand]);
    case "subscript":
      return any([value.object]);
    case "call":
      return isMadeOfWorldly(model, value, any);
    case "member":
      return any([value.object]) || isGivenWorldly(model, value, trail);
    case "name":
      return isGivenWorldly(model, value, trail);
    default:
      return false;
  }
}

function isNamedWorldly(value: Expression): boolean {
  const name = value.kind === "member" ? value.name : value.kind === "call" ? calleeNameOf(value) : value;
  return name?.kind === "name" && wordsOfName(name.text).some((word) => worldlyWords.has(word));
}

function isMadeOfWorldly(model: Model, call: Call, any: (parts: readonly Expression[]) => boolean): boolean {
  if (constructedTypeOf(model, call)) return any(call.arguments.slice(0, 1));
  const method = methodCallOf(call);
  if (method && isStringClass(model.typeOf(method.object))) return any([method.object]);
  if (outsideTextSources.has(calleeNameOf(call)?.text ?? "")) return true;
  // A function with no body in sight may give any text. What one of the project's gives, its name has to tell.
  const callees = overloadsOf(model, call);
  if (callees.some(({ declaration }) => isFromLibrary(declaration)))
    return any(method ? [method.object] : call.arguments);
  return callees.length > 0 && callees.every(({ declaration }) => definitionsOf(model, declaration).length === 0);
}

function isGivenWorldly(model: Model, place: Expression, trail: Trail): boolean {
  const variable = model.variableOf(place);
  if (!variable) return false;
  const type = model.declaredTypeOf(variable);
  if (!isAutomatic(variable)) {
    const values = variable.initializer?.arguments ?? [];
    return values.some((each) => comesFromWorld(model, each, trail));
  }
  if (variable.parent?.kind === "rangeFor") return comesFromWorld(model, variable.parent.range, trail);
  if (type.kind === "array")
    return fillersOf(model, place).some((it) => it && outsideTextWriters.has(calleeNameOf(it.call)?.text ?? ""));
  if (isParameter(variable) && isPassedWorldly(model, variable, trail)) return true;
  return (writesReaching(model, variable, place) ?? []).some(({ node, value }) => {
    const values = node === variable ? (variable.initializer?.arguments.slice(0, 1) ?? []) : value ? [value] : [];
    return values.some((each) => comesFromWorld(model, each, trail)) || isReadInto(node);
  });
}

/** `getline(in, text)` and `in >> text`. */
function isReadInto({ parent }: Node): boolean {
  if (parent?.kind === "binary") return parent.operator === ">>";
  return parent?.kind === "call" && calleeNameOf(parent)?.text === "getline";
}

/** A function that nothing calls, or that is only tried with literals beside it, is there for any text. */
function isPassedWorldly(model: Model, parameter: Variable, trail: Trail): boolean {
  const owner = parameter.parent;
  if (owner?.kind !== "function" || !model.project.isIndexed) return false;
  const passed = argumentsFor(model, parameter);
  const isTrial = (each: Expression): boolean =>
    fileOf(each) === fileOf(parameter) && !someDescendant(each, ({ kind }) => kind === "name");
  const isUncalled = passed.length <= 1 && passed.every(isTrial) && isNamedOnlyByCalls(model, owner, passed.length);
  if (isUncalled) return trail.copier === owner && owner.access !== "private";
  return passed.some((each) => comesFromWorld(model.project.modelAt(each) ?? model, each, trail));
}

/**
 * Whether the text is a parameter, or a copy of one, for which every call passes what the program itself spells.
 * A single call may be only a trial.
 */
function isOnlyPassedAscii(model: Model, text: Expression, depth = 0): boolean {
  const source = sourceOfText(model, valueOf(model, sourceOfText(model, text)));
  if (holdsOnlyAscii(model, source) || (source.kind === "name" && sourceCodeNames.has(source.text))) return true;
  const parameter = model.variableOf(source);
  const owner = parameter?.parent;
  if (!parameter || owner?.kind !== "function" || depth > 3 || !model.project.isIndexed) return false;
  const writes = writesReaching(model, parameter, source) ?? [];
  if (writes.some(({ access }) => access === "assign" || access === "modify")) return false;
  const passed = argumentsFor(model, parameter);
  return (
    passed.length > (depth === 0 ? 1 : 0) &&
    passed.every((each) => isOnlyPassedAscii(model.project.modelAt(each) ?? model, each, depth + 1)) &&
    isNamedOnlyByCalls(model, owner, passed.length)
  );
}
