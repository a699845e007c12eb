import { isDiscarded, usesOf } from "../../model/access";
import { mayHaveEffects } from "../../model/expressions";
import { isConditionalWithin, stepOf, writesReaching } from "../../model/flow";
import { inputsOf } from "../../model/inputs";
import { Interference, interferenceWith } from "../../model/maps/interference";
import type { MapOperation } from "../../model/maps/operations";
import { presenceAt, worstSince, type Repeat } from "../../model/maps/presence";
import { findHeldBy, presenceTestOf, variableGiven, wholeTestAround } from "../../model/maps/presence-tests";
import type { Model } from "../../model/model";
import { asClass, isScalar } from "../../model/types";
import type { Expression, Node, Statement, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { contains } from "../../text/span";
import { insertAt, insertBefore, outerSpanOf, replace, replaceSpan } from "../edits";
import type { Fix } from "../fix";
import { statementAround } from "../layout";
import { replaceKeepingComments, withDeclarations } from "../reflow";
import { acceptsConvertedKey, isCheap, isProvenRepeatable, isWrittenOut, MapCode, writtenText } from "./map-code";

/**
 * Keeps the position that a lookup finds and uses it for the repeats. `find` does where they only meet a key that is
 * present. An insertion needs the hint of `lower_bound`, which an unordered map does not have.
 */
export function reuseSearchFix(model: Model, lookup: MapOperation, repeats: readonly Repeat[]): Fix | undefined {
  const needsHint = repeats.some(({ presence }) => presence !== "present");
  const statement = statementAround(lookup.node);
  if (!statement || ![lookup, ...repeats.map((each) => each.operation)].every(isWrittenOut)) return undefined;
  if (needsHint && !lookup.map.comparator) return undefined;

  const code = new MapCode(model, lookup, statement);
  const method = needsHint ? "lower_bound" : "find";
  if (needsHint) code.nameOperands();
  const variable = variableGiven(model, lookup);
  const iterator = variable?.name?.text ?? code.declareIterator(method);
  const search = variable
    ? searchInPlace(model, lookup, variable, repeats, code)
    : newTest(model, lookup, (isPresent) => code.presenceTest(iterator, isPresent, method));
  const uses = repeats.map((repeat) => useOfSearch(model, repeat, code, iterator));
  const timing = code.declarations.length > 0 ? timingOfEarlySearch(model, lookup, statement) : "same";
  if (!search || uses.includes(undefined) || !timing || !code.isComplete) return undefined;

  const edits = withDeclarations(statement, code.declarations, [...search, ...(uses as Edit[][]).flat()]);
  const isSafe =
    timing === "same" && isProvenRepeatable(model, lookup) && repeats.every((each) => keepsOrder(model, each));
  return edits && { title: `Search once with '${method}'`, isSafe, edits };
}

/** Undefined where the result is assigned to something that is no known variable. */
function newTest(model: Model, lookup: MapOperation, write: (holdsIfPresent: boolean) => string): Edit[] | undefined {
  const test = wholeTestAround(model, lookup);
  const outcome = presenceTestOf(model, test);
  if (!outcome) return undefined;
  return [replaceKeepingComments(statementAround(test)!, test, groupedFor(test, write(outcome.holdsIfPresent)))];
}

/** Turns `it = m.find(k)` into `lower_bound`, provided that no code takes `it` for `end()` where the key is absent. */
function searchInPlace(
  model: Model,
  lookup: MapOperation,
  variable: Variable,
  repeats: readonly Repeat[],
  code: MapCode,
): Edit[] | undefined {
  const holdsResult = (at: Node): boolean[] | undefined =>
    writesReaching(model, variable, at)?.map(({ value }) => value === lookup.node);
  const scope = variable.parent?.kind === "declarationStatement" ? variable.parent.parent : variable.parent;
  const isUsableAt = ({ operation: { node } }: Repeat): boolean =>
    contains(scope!, node) && holdsResult(node)?.join() === "true";
  const body = enclosing(lookup.node, "body")!;
  const isHidden = someDescendant(
    scope!,
    (node) =>
      node.kind === "variable" &&
      node !== variable &&
      node.name?.text === variable.name!.text &&
      repeats.some(({ operation }) => node.start > lookup.node.start && node.start < operation.node.start),
  );
  if (!repeats.every(isUsableAt) || isHidden) return undefined;
  const isReadOnly = asClass(model.declaredTypeOf(variable), "std::_iterator")?.arguments[0]?.isConst !== false;
  if (isReadOnly && (!model.supports("c++11") || repeats.some(({ presence }) => presence === "present")))
    return undefined;
  if (repeats.every(({ presence }) => presence === "present")) return [];

  const edits = [searchCall(lookup, code)];
  const assignment = lookup.node.parent?.kind === "assignment" ? [lookup.node.parent] : [];
  for (const use of [...assignment, ...usesOf(model, variable, body)]) {
    const { parent } = use;
    const step = stepOf(model, use);
    const test = parent?.kind === "binary" && findHeldBy(model, use) === lookup && presenceTestOf(model, parent);
    if (test) {
      if (step !== stepOf(model, lookup.node) && worstSince(model, lookup, step!) > Interference.reads)
        return undefined;
      const rest = `${test.holdsIfPresent ? "&& !" : "|| "}${code.keyIsBefore(variable.name!.text)}`;
      const needsGroup = groupedFor(parent, rest) !== rest;
      if (needsGroup) edits.push(insertBefore(parent, "("));
      edits.push(insertAt(fileOf(use), parent.end, ` ${rest}${needsGroup ? ")" : ""}`));
      continue;
    }
    if (use.kind === "assignment" && !isDiscarded(use)) return undefined;
    const isOverwritten = use.kind === "assignment" || (parent?.kind === "assignment" && parent.left === use);
    const isHint = repeats.some(({ operation }) => operation.hint === use);
    if (isOverwritten || isHint || holdsResult(use)?.includes(true) === false) continue;
    if (!step || !isOnlyReachedIfPresent(model, lookup, variable, use)) return undefined;
  }
  return edits;
}

/** Whether every path on which the variable still holds the lookup's result has found the key. */
function isOnlyReachedIfPresent(model: Model, lookup: MapOperation, variable: Variable, use: Node): boolean {
  const overwrites = (writesReaching(model, variable, use) ?? [])
    .filter(({ value, access }) => value !== lookup.node && access === "assign")
    .map(({ node }) => stepOf(model, node)!);
  return presenceAt(model, lookup, stepOf(model, use)!, overwrites) === "present";
}

function searchCall({ node }: MapOperation, code: MapCode): Edit {
  return replaceKeepingComments(statementAround(node)!, node, `${code.map}lower_bound(${code.key})`);
}

/** Puts a test with `&&` or `||` in parentheses where its place needs them, or a compiler would ask for them. */
function groupedFor(place: Expression, test: string): string {
  const { parent } = place;
  const isLoose = test.includes("&& !") || test.includes("|| ");
  const joinsAlike =
    parent?.kind === "binary" &&
    test.includes(parent.operator === "&&" ? "&& !" : `${parent.operator} `) &&
    ["&&", "||"].includes(parent.operator);
  const isOperand = parent?.kind === "binary" || parent?.kind === "unary" || parent?.kind === "cast";
  return isOperand && !place.parentheses && !joinsAlike && (isLoose || parent.kind !== "binary") ? `(${test})` : test;
}

function useOfSearch(model: Model, { operation, presence }: Repeat, code: MapCode, it: string): Edit[] | undefined {
  const { node, method, key, value } = operation;
  const statement = statementAround(node)!;
  const file = fileOf(node);
  const keyText = code.isKeyNamed || !key ? code.key : writtenText(key);
  if (node.kind === "call") {
    if (presence !== "present") return withHint(model, operation, code, it);
    if (!value || !isDiscarded(node)) return undefined;
    return [replaceKeepingComments(statement, node, `${it}->second = ${writtenText(value)}`)];
  }
  if (presence === "present") return [replaceKeepingComments(statement, node, `${it}->second`)];

  const assignment = node.parent?.kind === "assignment" && node.parent.operator === "=" ? node.parent : undefined;
  const isInsertion = assignment?.left === node && method === "[]" && code.canInsert(assignment.right);
  if (!isInsertion || presence !== "absent") {
    const element = code.defaultInsertion(it, keyText) + (isDiscarded(node) ? "" : "->second");
    return [replaceKeepingComments(statement, node, element)];
  }
  const [before, after] = code.insertionAround(it, keyText);
  const { start, end } = outerSpanOf(assignment.right);
  return [
    replaceKeepingComments(statement, { start: assignment.start, end: start }, before),
    insertAt(file, end, after + (isDiscarded(assignment) ? "" : "->second")),
  ];
}

/** A hinted insertion returns the iterator alone, where the plain one returns it as `.first`. */
function withHint(model: Model, operation: MapOperation, code: MapCode, it: string): Edit[] | undefined {
  const { node, method, hint, key, object } = operation;
  if (node.kind !== "call" || node.callee.kind !== "member") return undefined;
  const file = fileOf(node);
  const edits = [hint ? replace(hint, it) : insertAt(file, outerSpanOf(node.arguments[0]!).start, `${it}, `)];
  const callee = `${code.map}${method === "emplace" ? "emplace_hint" : method}`;
  if (method === "emplace" || object.kind !== "name")
    edits.push(replaceKeepingComments(statementAround(node)!, node.callee, callee));
  if (code.isKeyNamed && key && acceptsConvertedKey(model, operation))
    edits.push(replaceKeepingComments(statementAround(node)!, key, code.key));
  if (hint || isDiscarded(node)) return edits;
  const { parent } = node;
  if (parent?.kind !== "member" || parent.name.text !== "first") return undefined;
  return [...edits, replaceSpan(file, { start: outerSpanOf(node).end, end: parent.end }, "")];
}

/** Whether the search can move in front of its statement: with no difference, or at the cost of a needless one. */
function timingOfEarlySearch(
  model: Model,
  lookup: MapOperation,
  statement: Statement,
): "same" | "wasteful" | undefined {
  const head = statement.kind === "if" ? [statement.setup, statement.condition] : [statement];
  const test = wholeTestAround(model, lookup);
  const inputs = [lookup.object, lookup.key!].flatMap((part) => [...(inputsOf(model, part)?.variables ?? [])]);
  if (inputs.some((variable) => contains(statement, variable))) return undefined;
  const comesFirst = (node: Node): boolean =>
    node.end <= test.start && mayHaveEffects(node) && interferenceWith(model, lookup, node) > Interference.reads;
  if (head.some((part) => part && someDescendant(part, comesFirst))) return undefined;
  if (!isConditionalWithin(lookup.node, statement)) return "same";
  // What comes first may be the very test that makes the lookup legal: `p && p->count(k)`.
  const isHarmless = (part: Expression): boolean =>
    isCheap(model, part) &&
    !someDescendant(part, (node) =>
      node.kind === "member"
        ? node.isArrow && node.object.kind !== "this"
        : ["unary", "binary", "subscript"].includes(node.kind),
    );
  const keyType = model.typeOf(lookup.key!);
  const mayBeNull = keyType.kind === "pointer" && !isScalar(lookup.map.key);
  return !lookup.isIndirect && !mayBeNull && isHarmless(lookup.object) && isHarmless(lookup.key!)
    ? "wasteful"
    : undefined;
}

/** Before C++17, `m[k] = m.size()` may add the key before or after it counts, and an insertion always counts first. */
function keepsOrder(model: Model, { operation, presence, interference }: Repeat): boolean {
  if (interference > Interference.reads) return false;
  const { parent } = operation.node;
  if (presence === "present" || model.supports("c++17") || parent?.kind !== "assignment") return true;
  return parent.left !== operation.node || interferenceWith(model, operation, parent.right) === Interference.none;
}
