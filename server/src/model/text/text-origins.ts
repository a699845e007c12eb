import { entryPoints } from "../../knowledge/control-flow";
import { outsideTextSources } from "../../knowledge/text-apis";
import type { Call, Expression, FunctionDeclaration, Node, Variable } from "../../syntax/tree";
import { descendants, enclosing, fileOf, someDescendant } from "../../syntax/walk";
import { conversionMacroOf, converterOf } from "../atl/conversions";
import { calleeNameOf, constructedTypeOf, methodCallOf, overloadsOf } from "../calls";
import { definitionsOf } from "../definitions";
import { withoutCasts } from "../expressions";
import { possibleArgumentsFor } from "../hierarchy/callers";
import { isFromLibrary } from "../library";
import { isOwnMember } from "../memory/uses";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { withoutReference } from "../types";
import { isStringClass } from "./c-strings";
import { localSuppliesOf, sharedSuppliesOf, type Supply } from "./text-supplies";

/**
 * Where the trail of a text ends.
 * - `literal`: the program spells it.
 * - `input`: a stream, a window, the registry, the command line or the environment gives it.
 * - `caller`: it is a parameter of a function that the project never calls, or only tries out.
 * - `bodiless`: a function gives it that is declared, with no body in sight.
 * - `library`: a function of the standard library or the platform makes it, of arguments that are followed too.
 * - `unknown`: nothing in sight declares it or gives it a value.
 */
export interface Origin {
  kind: "literal" | "input" | "caller" | "bodiless" | "library" | "unknown";
  node: Node;
  /** The expressions that it passes through, from the one asked about. */
  trail: readonly Expression[];
}

export interface OriginQuery {
  accepts(origin: Origin): boolean;
  /** Whether an expression on the way settles that what lies behind it does not matter. */
  endsAt(model: Model, value: Expression): boolean;
  /** Up to this many calls from the `main` beside a function are a trial of it, and say nothing of what it is for. */
  mostTrials: number;
}

/** Follows a text back through variables, fields, callers and results. It reads other files, so ask it last. */
export function hasOrigin(model: Model, text: Expression, query: OriginQuery): boolean {
  return follow(model, text, { query, seen: new Set(), trail: [], entered: [] });
}

interface Search {
  query: OriginQuery;
  seen: Set<Node>;
  trail: readonly Expression[];
  /** The functions whose result is followed. Their parameters hold the arguments of that one call. */
  entered: readonly Node[];
}

const mostExpressions = 300;
const longestTrail = 24;

function follow(from: Model, text: Expression, before: Search): boolean {
  const value = withoutCasts(text);
  const { query, seen } = before;
  if (seen.has(value) || seen.size > mostExpressions || before.trail.length > longestTrail) return false;
  seen.add(value);
  const model = from.project.modelAt(value) ?? from;
  if (isNumber(model, value) || query.endsAt(model, value)) return false;
  const search = { ...before, trail: [...before.trail, value] };
  switch (value.kind) {
    case "string":
      return ends("literal", value, search);
    case "binary":
      return followAny(model, [value.left, value.right], search);
    case "conditional":
      return followAny(model, [value.whenTrue, value.whenFalse], search);
    case "unary":
      return follow(model, value.operand, search);
    case "subscript":
      return follow(model, value.object, search);
    case "braces":
      return followAny(model, value.elements, search);
    case "call":
      return followCall(model, value, search);
    case "member":
    case "name":
      return followPlace(model, value, search);
    default:
      return false;
  }
}

function followAny(model: Model, values: readonly Expression[], search: Search): boolean {
  return values.some((each) => follow(model, each, search));
}

function followSupplies(model: Model, supplies: readonly Supply[], search: Search): boolean {
  return supplies.some(({ kind, node }) => (kind === "value" ? follow(model, node, search) : ends(kind, node, search)));
}

function ends(kind: Origin["kind"], node: Node, { query, trail }: Search): boolean {
  return query.accepts({ kind, node, trail });
}

function isNumber(model: Model, value: Expression): boolean {
  const type = withoutReference(model.typeOf(value));
  return type.kind === "enum" || (type.kind === "builtin" && !type.name.includes("char"));
}

function followCall(model: Model, call: Call, search: Search): boolean {
  if (constructedTypeOf(model, call) || conversionMacroOf(model, call) || converterOf(model, call))
    return followAny(model, call.arguments, search);
  const method = methodCallOf(call);
  if (method && isStringClass(model.typeOf(method.object))) return follow(model, method.object, search);
  const name = calleeNameOf(call);
  if (outsideTextSources.has(name?.text ?? "")) return ends("input", call, search);
  const callees = overloadsOf(model, call).map(({ declaration }) => declaration);
  if (callees.some(isFromLibrary) || name?.parts[0]?.text === "std")
    return ends("library", call, search) || followAny(model, method ? [method.object] : call.arguments, search);
  if (callees.length === 0) return ends("unknown", call, search);
  const definitions = callees.flatMap((callee) => definitionsOf(model, callee));
  // What a pure virtual function gives is up to its overriders.
  if (definitions.length === 0) return ends(callees.some((it) => it.isVirtual) ? "unknown" : "bodiless", call, search);
  return (
    followAny(model, call.arguments, search) ||
    definitions.some(({ node }) => followAny(model, resultsOf(node), { ...search, entered: [...search.entered, node] }))
  );
}

function resultsOf({ bodies }: FunctionDeclaration): Expression[] {
  return bodies.flatMap((body) =>
    descendants(body, "return").flatMap((each) => (enclosing(each, "body") === body ? (each.value ?? []) : [])),
  );
}

function followPlace(model: Model, place: Expression, search: Search): boolean {
  const variable = model.variableOf(place);
  if (variable && isAutomatic(variable)) return followLocal(model, variable, place, search);
  const object = place.kind === "member" && !isOwnMember(place) ? place.object : undefined;
  const supplies = variable ? sharedSuppliesOf(model, variable) : [];
  if (!supplies) return false;
  if (supplies.length > 0) {
    const whole = object && model.variableOf(object);
    return (
      followSupplies(model, supplies, search) ||
      (!!whole && isOpen(model, whole, search) && ends("caller", whole, search))
    );
  }
  // A field that nothing writes by name is filled with its object, as in a table's row or by the platform.
  if (object) return follow(model, object, search);
  const isConstant =
    place.kind === "name" && (place.text === place.text.toUpperCase() || model.macros(place.text).length > 0);
  return !isConstant && ends("unknown", place, search);
}

function followLocal(model: Model, variable: Variable, place: Expression, search: Search): boolean {
  const owner = variable.parent;
  if (followSupplies(model, localSuppliesOf(model, variable, place), search)) return true;
  if (owner?.kind === "rangeFor") return follow(model, owner.range, search);
  if (owner?.kind === "handler" || owner?.kind === "lambda") return ends("unknown", variable, search);
  if (owner?.kind !== "function" || search.entered.includes(owner)) return false;
  if (isMain(owner)) return ends("input", variable, search);
  if (isOpen(model, variable, search) && ends("caller", variable, search)) return true;
  return followAny(model, possibleArgumentsFor(model, variable) ?? [], search);
}

/** Whether it is a parameter of a function that is there for any text. */
function isOpen(model: Model, parameter: Variable, { query }: Search): boolean {
  const passed = isParameter(parameter) ? possibleArgumentsFor(model, parameter) : undefined;
  if (!passed || passed.length > query.mostTrials) return false;
  const isLoneLiteral = (each: Expression): boolean =>
    passed.length === 1 &&
    !someDescendant(each, ({ kind }) => kind === "name") &&
    model.project.files().length <= smallProject;
  return passed.every(
    (each) => fileOf(each) === fileOf(parameter) && (isMain(enclosing(each, "function")) || isLoneLiteral(each)),
  );
}

/** So few files are an example or an exercise. */
const smallProject = 10;

function isMain(owner: FunctionDeclaration | undefined): boolean {
  return entryPoints.has(owner?.name.text ?? "");
}
