import {
  asciiWriters,
  bufferMethods,
  dataMethods,
  encodingConverters,
  outsideTextWriters,
  resourceLoaders,
  stringFillers,
  textCopiers,
} from "../../knowledge/text-apis";
import type { Call, Expression, Node, Variable } from "../../syntax/tree";
import { enclosing, fileOf } from "../../syntax/walk";
import { contains } from "../../text/span";
import { accessOf, usesOf } from "../access";
import { calleeNameOf, methodCallOf, overloadsOf } from "../calls";
import { definitionsOf, occurrencesOf } from "../definitions";
import { withCasts, withObject } from "../expressions";
import { isFromLibrary } from "../library";
import { perProject } from "../memo";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isDeclaringName, isParameter } from "../symbols";
import { elementOf } from "../types";

/** What puts text into a variable: a value, a call that reads input, or one of which nothing is known. */
export interface Supply {
  kind: "value" | "input" | "unknown";
  node: Expression;
}

/** What a function puts into its local or parameter above a place. */
export function localSuppliesOf(model: Model, variable: Variable, place: Node): Supply[] {
  const bodies = enclosing(variable, "function")?.bodies ?? [];
  const uses = bodies.flatMap((body) => usesOf(model, variable, body)).filter(({ start }) => start < place.start);
  const initial = isParameter(variable) ? [] : asValues(variable.initializer?.arguments ?? []);
  // A resource replaces all that the variable held, if it is loaded on every way to the place.
  const load = uses.findLast((use) => loadsResource(use) && isOnWayTo(use, place));
  if (load) return uses.filter(({ start }) => start > load.start).flatMap((use) => suppliesAt(model, use));
  return [...initial, ...uses.flatMap((use) => suppliesAt(model, use))];
}

/** What the project puts into a field, of any object, or into a global or static. Undefined until it is indexed. */
export const sharedSuppliesOf = perProject(undefined, (model, variable: Variable): Supply[] | undefined => {
  if (!variable.name || isFromLibrary(variable)) return [];
  const occurrences = occurrencesOf(model, variable.name.text, fileOf(variable).path);
  return occurrences?.names.flatMap(({ node, model: there }) => {
    const { parent } = node;
    // Each `extern` declaration is a variable of its own, and one of them has the value.
    const isIt = (other: Variable | undefined): boolean =>
      other === variable ||
      (variable.isExtern && (other?.parent?.kind === "file" || other?.parent?.kind === "namespace"));
    if (parent?.kind === "variable" && isDeclaringName(node))
      return isIt(parent) || isIt(there.variableOf(node)) ? asValues(parent.initializer?.arguments ?? []) : [];
    if (!isIt(there.variableOf(node))) return [];
    if (parent?.kind === "memberInitializer") return asValues(parent.initializer?.arguments ?? []);
    return suppliesAt(there, withObject(node));
  });
});

function loadsResource(use: Expression): boolean {
  const part = widestPartOf(use);
  const call = methodCallOf(part.parent?.parent)?.call ?? part.parent;
  return call?.kind === "call" && resourceLoaders.has(calleeNameOf(call)?.text ?? "");
}

function isOnWayTo(use: Expression, place: Node): boolean {
  const holder = enclosing(use, "expressionStatement", "declarationStatement", "if")?.parent;
  return holder?.kind === "block" && contains(holder, place);
}

function asValues(values: readonly Expression[]): Supply[] {
  return values.map((node) => ({ kind: "value", node }));
}

/** What one use of a variable puts into it, or into a part of it. */
function suppliesAt(model: Model, use: Expression, depth = 0): Supply[] {
  const part = widestPartOf(use);
  const { parent } = part;
  if (parent?.kind === "assignment") return parent.left === part ? asValues([parent.right]) : [];
  if (parent?.kind === "binary" && parent.operator === ">>" && parent.right === part)
    return [{ kind: "input", node: parent }];
  if (parent?.kind === "binary" && parent.operator === "<<") return asValues(streamedInto(part));
  const method = methodCallOf(parent?.parent);
  if (method?.object === part) {
    if (outsideTextWriters.has(method.name)) return [{ kind: "input", node: method.call }];
    return stringFillers.has(method.name) ? asValues(method.call.arguments) : [];
  }
  return parent?.kind === "call" && parent.callee !== part ? suppliesByCall(model, parent, part, use, depth) : [];
}

/** `&text[0]`, `(BYTE*)text.GetBuffer(9)` or `row.text` around a variable. */
function widestPartOf(use: Expression): Expression {
  const value = withCasts(use);
  const { parent } = value;
  const method = methodCallOf(parent?.parent);
  if (method?.object === value)
    return dataMethods.has(method.name) || bufferMethods.has(method.name) ? widestPartOf(method.call) : value;
  const isPart =
    (parent?.kind === "unary" && (parent.operator === "&" || parent.operator === "*")) ||
    ((parent?.kind === "subscript" || parent?.kind === "member") && parent.object === value);
  return isPart ? widestPartOf(parent) : value;
}

function streamedInto(stream: Expression): Expression[] {
  const { parent } = stream;
  const isShifted = parent?.kind === "binary" && parent.operator === "<<" && parent.left === stream;
  return isShifted ? [parent.right, ...streamedInto(parent)] : [];
}

function suppliesByCall(model: Model, call: Call, argument: Expression, use: Expression, depth: number): Supply[] {
  const name = calleeNameOf(call)?.text ?? "";
  const index = call.arguments.indexOf(argument);
  const type = model.typeOf(argument);
  if (type.isConst || elementOf(type)?.isConst || resourceLoaders.has(name) || asciiWriters.has(name)) return [];
  if (outsideTextWriters.has(name) || name === "getline" || name === "DDX_Text") return [{ kind: "input", node: call }];
  if (textCopiers.has(name)) return index === 0 ? asValues(call.arguments.slice(1)) : [];
  if (encodingConverters.has(name)) return asValues(call.arguments.filter((each) => each !== argument));
  const isLent = type.kind === "pointer" || accessOf(model, argument) !== "read";
  if (!isLent) return [];
  const callees = overloadsOf(model, call).map(({ declaration }) => declaration);
  const definitions = callees.flatMap((callee) => (isFromLibrary(callee) ? [] : definitionsOf(model, callee)));
  const isUnseen = definitions.length === 0 || callees.some((callee) => callee.isVirtual);
  if (isUnseen && looksFilled(name, argument, use)) return [{ kind: "unknown", node: call }];
  if (depth > 1) return [];
  return definitions.flatMap(({ node, model: there }) => {
    const parameter = node.parameters[index];
    const uses = parameter ? node.bodies.flatMap((body) => usesOf(there, parameter, body)) : [];
    return uses.flatMap((each) => suppliesAt(there, each, depth + 1));
  });
}

const fetchingWords = new Set(["get", "read", "query", "lookup", "receive", "recv", "fetch"]);

/** An unseen function could write to most of its arguments. It does to an address, or if its name says so. */
function looksFilled(callee: string, argument: Expression, use: Expression): boolean {
  const isAddress = use.parent?.kind === "unary" && use.parent.operator === "&";
  const isWhole = argument === withCasts(use) || bufferMethods.has(methodCallOf(use.parent?.parent)?.name ?? "");
  return isAddress || (isWhole && wordsOfName(callee).some((word) => fetchingWords.has(word)));
}
