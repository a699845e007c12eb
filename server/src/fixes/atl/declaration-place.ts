import { usesOf } from "../../model/access";
import { conversionMacroOf } from "../../model/atl/conversions";
import { isUsesConversion } from "../../model/atl/uses-conversion";
import { calleeNameOf } from "../../model/calls";
import { mayHaveEffects } from "../../model/expressions";
import type { Model } from "../../model/model";
import { isScalar } from "../../model/types";
import type { Expression, Node, Statement } from "../../syntax/tree";
import { descendants, enclosing, fileOf, someDescendant } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { contains, type Span } from "../../text/span";
import { holdsDirective, insertAt } from "../edits";
import {
  indentationOf,
  isUnbracedBody,
  layoutOf,
  mayBeJumpedOver,
  startsLine,
  statementAround,
  surround,
} from "../layout";

/** Where an object can be declared so that it is made just before an expression would have been evaluated. */
export interface DeclarationPlace {
  statement: Statement;
  /** The code that runs while the object lives. */
  lifetime: Span;
  livesToTheEnd: boolean;
  declare(line: string): Edit[];
}

export function placeBefore(
  model: Model,
  expression: Expression,
  operands: readonly Expression[],
): DeclarationPlace | undefined {
  const statement = statementAround(expression);
  if (!statement || !isEvaluatedFirst(model, expression, statement, operands)) return undefined;
  const file = fileOf(statement);
  if (holdsDirective(file, { start: statement.start, end: expression.end })) return undefined;
  const declare = (line: string): Edit[] => surround(statement, { before: [line] });
  if (isUnbracedBody(statement)) {
    return holdsDirective(file, { start: statement.parent!.start, end: statement.end })
      ? undefined
      : { statement, lifetime: statement, livesToTheEnd: false, declare };
  }
  const block = statement.parent!;
  if (!mayBeJumpedOver(statement)) {
    const lifetime = { start: statement.start, end: block.end };
    return { statement, lifetime, livesToTheEnd: block.parent?.kind === "body", declare };
  }
  const run = statementsUpToLabel(model, statement);
  if (!run) return undefined;
  const lifetime = { start: statement.start, end: run.at(-1)!.end };
  return { statement, lifetime, livesToTheEnd: false, declare: (line) => encloseInBlock(run, line) };
}

/** Whether the expression is evaluated at most once for its statement, and nothing that matters comes before it. */
function isEvaluatedFirst(
  model: Model,
  expression: Expression,
  statement: Statement,
  operands: readonly Expression[],
): boolean {
  const namesOwnVariable = (node: Node): boolean => {
    const variable = node.kind === "name" ? model.variableOf(node) : undefined;
    return variable !== undefined && contains(statement, variable);
  };
  if (operands.some((operand) => someDescendant(operand, namesOwnVariable))) return false;
  for (let inner: Node = expression; inner !== statement; inner = inner.parent!) {
    if (!startsWith(model, inner.parent!, inner, operands)) return false;
  }
  return true;
}

function startsWith(model: Model, outer: Node, inner: Node, operands: readonly Expression[]): boolean {
  const commute = (earlier: readonly Node[]): boolean =>
    !earlier.some((each) => each.start < inner.start && mayHaveEffects(each)) ||
    operands.every((operand) => isSettled(model, operand, earlier));
  switch (outer.kind) {
    case "binary":
      return ![",", "&&", "||"].includes(outer.operator) || commute([outer.left]);
    case "conditional":
      return commute([outer.condition]);
    case "braces":
      return commute(outer.elements);
    case "declarationStatement": {
      const earlier = outer.declarations.slice(
        0,
        outer.declarations.findIndex((each) => each === inner),
      );
      return commute(earlier.flatMap((each) => (each.kind === "variable" ? (each.initializer ?? []) : [])));
    }
    case "variable":
      return !outer.isStatic;
    case "call": {
      // A macro may evaluate its argument later, twice or never.
      const name = calleeNameOf(outer)?.text ?? "";
      return model.macros(name).length === 0 && !/ASSERT|TRACE/i.test(name);
    }
    case "if":
    case "switch":
      return outer.setup ? inner === outer.setup : inner === outer.condition;
    case "for":
      return inner === outer.setup;
    case "while":
    case "doWhile":
    case "rangeFor":
    case "structuredTry":
    case "sizeof":
    case "decltypeType":
    case "otherExpression":
    case "lambda":
      return false;
    default:
      return true;
  }
}

/** A literal, or a name where the earlier code does no more than convert. */
function isSettled(model: Model, operand: Expression, earlier: readonly Node[]): boolean {
  if (operand.kind !== "name") return operand.kind === "string" || operand.kind === "number";
  const effects = earlier.filter((each) => each.end <= operand.start);
  const isConversion = (node: Node): boolean =>
    node.kind === "call" && conversionMacroOf(model, node) !== undefined && !node.arguments.some(mayHaveEffects);
  return effects.every((each) =>
    (each.kind === "initializer" ? each.arguments : [each]).every(
      (part) => isConversion(part) || !mayHaveEffects(part),
    ),
  );
}

/** The statements from this one to the next label, if they can become a block without changing their meaning. */
function statementsUpToLabel(model: Model, first: Statement): Statement[] | undefined {
  const siblings = first.parent?.kind === "block" ? first.parent.statements : [];
  const rest = siblings.slice(siblings.indexOf(first));
  const run = rest.slice(
    0,
    Math.max(
      rest.findIndex((each) => each.kind === "case" || each.kind === "label"),
      0,
    ),
  );
  const span = { start: first.start, end: run.at(-1)?.end ?? first.end };
  const body = enclosing(first, "body")!;
  const staysInside = (statement: Statement): boolean => {
    if (statement.kind === "macroUse" || statement.kind === "opaque" || isUsesConversion(statement)) return false;
    if (descendants(statement, "label").length > 0) return false;
    if (descendants(statement, "case").some((each) => !contains(statement, enclosing(each, "switch") ?? body)))
      return false;
    const declarations = statement.kind === "declarationStatement" ? statement.declarations : [];
    return declarations.every(
      (each) =>
        each.kind === "variable" &&
        isScalar(model.declaredTypeOf(each)) &&
        usesOf(model, each, body).every((use) => contains(span, use)),
    );
  };
  const isBlockLike = run.length > 0 && !holdsDirective(fileOf(first), span) && run.every(staysInside);
  return isBlockLike ? run : undefined;
}

function encloseInBlock(run: readonly Statement[], declaration: string): Edit[] {
  const [first, last] = [run[0]!, run.at(-1)!];
  if (first === last) return surround(first, { before: [declaration], inOwnBlock: true });
  const file = fileOf(first);
  const { lines } = file;
  const lineEnd = lines.endOf(lines.lineAt(last.end));
  const rest = { start: last.end, end: lineEnd };
  const isOwnLines =
    startsLine(first) && file.tokensIn(rest).length === 0 && file.commentsIn(rest).every((each) => each.end <= lineEnd);
  if (!isOwnLines) return [insertAt(file, first.start, `{ ${declaration} `), insertAt(file, last.end, " }")];
  const outer = indentationOf(first);
  const { indent } = layoutOf(file);
  const starts = file
    .tokensIn({ start: first.end, end: last.end })
    .map((token) => ({ token, lineStart: lines.startOf(lines.lineAt(token.start)) }))
    .filter(({ token, lineStart }) => file.text.slice(lineStart, token.start).trim() === "");
  return [
    insertAt(file, first.start - outer.length, `${outer}{\n${outer}${indent}${declaration}\n${indent}`),
    ...starts.map(({ lineStart }) => insertAt(file, lineStart, indent)),
    insertAt(file, lineEnd, `\n${outer}}`),
  ];
}
