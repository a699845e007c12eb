import { isDiscarded, usesOf } from "../../model/access";
import { isSameExpression } from "../../model/expressions";
import { stepOf } from "../../model/flow";
import { inputsOf } from "../../model/inputs";
import { Interference, interferenceWith } from "../../model/maps/interference";
import { withoutMove, type MapOperation } from "../../model/maps/operations";
import { presenceAt, stepsSince, worstSince, type Repeat } from "../../model/maps/presence";
import { presenceTestOf, variableGiven, wholeTestAround } from "../../model/maps/presence-tests";
import { asStore, type Store } from "../../model/maps/stores";
import type { Model } from "../../model/model";
import type { Expression, If, Statement, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { contains, type Span } from "../../text/span";
import { holdsDirective, replaceSpan } from "../edits";
import { safeFix, unsafeFix, type Fix } from "../fix";
import { indentationOf, isUnbracedBody, removeStatement } from "../layout";
import { lostComments, replaceKeepingComments, withDeclarations } from "../reflow";
import { insertOrAssignCall } from "./insert-or-update";
import { isProvenRepeatable, isWrittenOut, MapCode, writtenText } from "./map-code";

/** An `if` that tests a lookup, and inserts at once where the key is absent. */
interface TestedInsertion {
  branch: If;
  condition: Expression;
  /** The statement before it that keeps the lookup's iterator. */
  declaration: Statement | undefined;
  store: Store;
  /** Each `m[k]` or `it->second` where the key is present. */
  oldValues: Expression[];
}

/** Drops the lookup and lets the insertion do the searching, since it leaves a key that is there alone. */
export function insertFirstFix(model: Model, lookup: MapOperation, repeats: readonly Repeat[]): Fix | undefined {
  const code = asTestedInsertion(model, lookup, repeats);
  const fix = code && (asOneStore(model, code) ?? withEarlyValue(model, code) ?? withDefaultValue(model, code));
  return fix && { ...fix, isSafe: fix.isSafe && isProvenRepeatable(model, lookup) };
}

function asTestedInsertion(
  model: Model,
  lookup: MapOperation,
  repeats: readonly Repeat[],
): TestedInsertion | undefined {
  const [insertion, ...others] = repeats.filter(({ presence }) => presence !== "present");
  const updates = repeats.filter((each) => each !== insertion).map((each) => each.operation);
  if (insertion?.presence !== "absent" || others.length > 0 || updates.some(({ method }) => method !== "[]"))
    return undefined;
  const store = asStore(insertion.operation);
  if (!store || store.operation.hint || ![lookup, store.operation, ...updates].every(isWrittenOut)) return undefined;

  const variable = variableGiven(model, lookup);
  const declaration = variable?.parent?.kind === "declarationStatement" ? variable.parent : undefined;
  if (variable && (!declaration || variable.sharesStatement || !contains(variable, lookup.node))) return undefined;
  const siblings = declaration?.parent?.kind === "block" ? declaration.parent.statements : [];
  const branch = declaration ? siblings[siblings.indexOf(declaration) + 1] : enclosing(lookup.node, "if");
  if (branch?.kind !== "if" || branch.setup || holdsDirective(fileOf(branch), branch)) return undefined;
  const { condition } = branch;
  const isTest = variable
    ? presenceTestOf(model, condition)?.lookup === lookup
    : condition === wholeTestAround(model, lookup);
  const between = stepsSince(model, lookup, stepOf(model, store.operation.node)!)!;
  if (!isTest || condition.kind === "variable") return undefined;
  if (between.some(({ kind, node }) => (kind === "run" || kind === "test") && !contains(condition, node!)))
    return undefined;

  const throughIterator = variable ? valuesReadThrough(model, lookup, variable, condition) : [];
  const oldValues = throughIterator && [...updates.map(({ node }) => node), ...throughIterator];
  return oldValues && { branch, condition, declaration, store, oldValues };
}

/** Each `it->second`, if the iterator has no other use than those and the test. */
function valuesReadThrough(
  model: Model,
  lookup: MapOperation,
  iterator: Variable,
  test: Span,
): Expression[] | undefined {
  const body = enclosing(iterator, "body")!;
  const uses = usesOf(model, iterator, body).filter((use) => !contains(test, use));
  const isOldValue = ({ parent }: Expression): boolean => {
    const step = parent?.kind === "member" && parent.name.text === "second" ? stepOf(model, parent) : undefined;
    if (!step || enclosing(parent!, "body") !== body) return false;
    return presenceAt(model, lookup, step) === "present" && worstSince(model, lookup, step) <= Interference.reads;
  };
  return uses.every(isOldValue) ? uses.map((use) => use.parent as Expression) : undefined;
}

/** Both branches store the same value. */
function asOneStore(model: Model, tested: TestedInsertion): Fix | undefined {
  const { branch, store, oldValues } = tested;
  const { operation, value } = store;
  const update = oldValues.length === 1 ? oldValues[0]!.parent : undefined;
  if (update?.kind !== "assignment" || update.operator !== "=" || !isDiscarded(update) || !value) return undefined;
  const statements = [branch.whenTrue, branch.whenFalse].map(onlyStatementOf);
  if (![store.statement, update.parent].every((each) => statements.some((it) => it === each))) return undefined;
  if (update.left !== oldValues[0] || !isSameExpression(model, update.right, value)) return undefined;
  if (interferenceWith(model, operation, value) > Interference.none) return undefined;

  const call = insertOrAssignCall(model, store);
  if (call) return safeFix("Replace with 'insert_or_assign'", replaceAll(tested, call));
  const subscripted = [store.statement.expression, update].find(
    (each) => each.kind === "assignment" && each.left.kind === "subscript",
  );
  return subscripted && safeFix("Replace with one '[]'", replaceAll(tested, textOf(subscripted)));
}

/** The value is made even if the key is there, so it must be one that costs little and does nothing. */
function withEarlyValue(model: Model, tested: TestedInsertion): Fix | undefined {
  const { branch, store } = tested;
  const { operation, value } = store;
  const code = new MapCode(model, operation, branch);
  const stored = value ?? operation.entry!;
  // `try_emplace` does not move from its arguments unless it inserts.
  const tries =
    operation.map.hasTryEmplace && value && code.canInsert(value) && code.canForward(value) && code.takesKey();
  const evaluated = [operation.key ?? stored, stored].map((part) => (tries ? withoutMove(model, part) : part));
  if (!evaluated.every((part) => inputsOf(model, part)?.isProven) || operation.method === "insert_or_assign")
    return undefined;
  if (interferenceWith(model, operation, evaluated[1]!) > Interference.none) return undefined;
  if (operation.method === "[]" && !(code.canInsert(stored) && code.canInsertKey())) return undefined;

  const key = operation.key && writtenText(operation.key);
  const [method, call] = tries
    ? ["try_emplace", `${code.map}try_emplace(${key}, ${writtenText(stored)})`]
    : operation.method === "[]"
      ? ["insert", code.insertionAround(undefined, key!).join(writtenText(stored))]
      : [operation.method, textOf(operation.node)];
  const isAlone =
    !branch.whenFalse && onlyStatementOf(branch.whenTrue) === store.statement && tested.oldValues.length === 0;
  const result = isAlone || tested.oldValues.length === 0 ? call : code.declareInsertionResult(call);
  const edits = isAlone
    ? replaceAll(tested, call)
    : withTestedResult(tested, code, result, withoutStore(model, tested, result, call));
  const isSafe = !mayFailEarly(evaluated[1]!);
  return edits && code.isComplete ? { title: `Search once with '${method}'`, isSafe, edits } : undefined;
}

/** For a value that must be made only for a new key. If making it throws, the key stays with an empty value. */
function withDefaultValue(model: Model, tested: TestedInsertion): Fix | undefined {
  const { operation, value, statement } = tested.store;
  if (operation.map.comparator || !value || interferenceWith(model, operation, value) > Interference.none)
    return undefined;
  const code = new MapCode(model, operation, tested.branch);
  const key = operation.key!;
  if (!code.canAssignToDefault(value) || !code.takesKey() || !code.canInsertKey() || withoutMove(model, key) !== key)
    return undefined;
  const result = code.declareInsertionResult(code.defaultInsertion(undefined, writtenText(key)));
  const edits = withTestedResult(tested, code, result, [
    testOfResult(tested, result, presenceTestOf(model, tested.condition)!.holdsIfPresent),
    replaceKeepingComments(statement, statement.expression, `${result}.first->second = ${writtenText(value)}`),
  ]);
  return edits && code.isComplete ? unsafeFix("Insert first, then set a new key's value", edits) : undefined;
}

function withTestedResult(
  { branch, declaration, oldValues }: TestedInsertion,
  code: MapCode,
  result: string,
  others: Edit[] | undefined,
): Edit[] | undefined {
  if (!others) return undefined;
  const edits = [
    ...others,
    ...oldValues.map((each) => replaceKeepingComments(branch, each, `${result}.first->second`)),
  ];
  if (!declaration) return withDeclarations(branch, code.declarations, edits);
  return [
    code.declarations[0]
      ? replaceKeepingComments(declaration, declaration, code.declarations[0])
      : withoutCode(declaration),
    ...edits,
  ];
}

/** Tests the result and drops the old insertion, with its branch if that holds nothing else. */
function withoutStore(model: Model, tested: TestedInsertion, result: string, call: string): Edit[] | undefined {
  const { branch, condition, store } = tested;
  const { whenTrue, whenFalse } = branch;
  const file = fileOf(branch);
  const { holdsIfPresent } = presenceTestOf(model, condition)!;
  const isFirst = onlyStatementOf(whenTrue) === store.statement;
  // Without its own `else`, an `if` would take the one that follows it.
  if (whenFalse && (isFirst || onlyStatementOf(whenFalse) === store.statement) && !isUnbracedBody(branch)) {
    const dropped = isFirst
      ? { start: whenTrue.start, end: whenFalse.start }
      : { start: whenTrue.end, end: branch.end };
    if (lostComments(file, dropped, call).length === 0 && !(isFirst && whenFalse.kind === "if"))
      return [testOfResult(tested, result, holdsIfPresent !== isFirst), replaceSpan(file, dropped, "")];
  }
  return [testOfResult(tested, result, holdsIfPresent), withoutCode(store.statement, call)];
}

function testOfResult({ branch, condition }: TestedInsertion, result: string, holdsIfPresent: boolean): Edit {
  return replaceKeepingComments(branch, condition, `${holdsIfPresent ? "!" : ""}${result}.second`);
}

/** Removes a statement, but not those of its comments that have not moved along with its code. */
function withoutCode(statement: Statement, moved = ""): Edit {
  const comments = lostComments(fileOf(statement), statement, moved);
  if (comments.length === 0) return removeStatement(statement);
  const lines = [...comments, isUnbracedBody(statement) ? "{}" : ""];
  return replaceSpan(fileOf(statement), statement, lines.join(`\n${indentationOf(statement)}`));
}

/** Whether a value may only be legal to evaluate where the key is absent: it calls, follows a pointer or divides. */
function mayFailEarly(value: Expression): boolean {
  return someDescendant(value, (node) => {
    if (node.kind === "member") return node.isArrow && node.object.kind !== "this";
    if (node.kind === "unary") return node.operator === "*";
    if (node.kind === "binary") return node.operator === "/" || node.operator === "%";
    return (
      node.kind === "subscript" ||
      (node.kind === "call" && (node.arguments.length > 0 || node.callee.kind === "member"))
    );
  });
}

/** Puts one expression in the place of the lookup and the whole `if`, below the comments that stood in them. */
function replaceAll({ branch, declaration }: TestedInsertion, expression: string): Edit[] {
  const file = fileOf(branch);
  const span = { start: (declaration ?? branch).start, end: branch.end };
  const lines = [...lostComments(file, span, expression), `${expression};`];
  return [replaceSpan(file, span, lines.join(`\n${indentationOf(branch)}`))];
}

function onlyStatementOf(body: Statement | undefined): Statement | undefined {
  return body?.kind === "block" ? (body.statements.length === 1 ? body.statements[0] : undefined) : body;
}
