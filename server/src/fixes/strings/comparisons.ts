import type { Model } from "../../model/model";
import type { CharacterWidth } from "../../model/types";
import type { Binary, Expression, Member, Token } from "../../syntax/tree";
import { enclosing, fileOf, textOf } from "../../syntax/walk";
import type { Edit } from "../../text/edit";
import { asOperand, holdsDirective, insertAt, outerSpanOf, replace, replaceSpan } from "../edits";
import { safeFix, unsafeFix, type Fix } from "../fix";
import { addInclude } from "../includes";
import { lostComments } from "../reflow";

/** Gives a comparison another operator, and zero in the place of its constant. */
export function compareWithZero(test: Binary, constant: Expression, operator: string): Edit[] | undefined {
  const file = fileOf(test);
  const token = operatorTokenOf(test);
  if (!token || file.commentsIn(constant).length > 0) return undefined;
  return [replaceSpan(file, token, constant === test.left ? mirrored[operator]! : operator), replace(constant, "0")];
}

/** Writes `a == b` for a test of `a.compare(b)`. */
export function equalityOperatorFix(
  test: Expression,
  method: Member,
  other: Expression,
  operator: string,
): Fix | undefined {
  const file = fileOf(test);
  const subject = method.isArrow ? `*${asOperand(method.object)}` : asEqualityOperand(method.object);
  const text = `${subject} ${operator} ${asEqualityOperand(other)}`;
  if (lostComments(file, test, text).length > 0 || holdsDirective(file, test)) return undefined;
  if (textOf(method.name) !== method.name.text) return undefined;
  const { parent } = test;
  const bindsTighter =
    parent?.kind === "binary"
      ? !["&&", "||", ","].includes(parent.operator)
      : parent?.kind === "unary" || (parent?.kind === "cast" && parent.style === "c");
  return safeFix(`Compare with '${operator}'`, replace(test, bindsTighter && !test.parentheses ? `(${text})` : text));
}

/** Writes `strcmp(a, b) == 0` for `a == b`. It is unsafe because `strcmp` does not take a null pointer. */
export function compareTextFix(model: Model, test: Binary, width: CharacterWidth): Fix | undefined {
  const file = fileOf(test);
  const token = operatorTokenOf(test);
  const isConstantContext = !enclosing(test, "body") || enclosing(test, "function")?.isConstexpr;
  if (!token || isConstantContext || holdsDirective(file, test)) return undefined;
  const { name, header, cHeader } = comparers[width];
  const included = model.file.outline.includes.map((include) => include.name);
  const isCStyle = header === undefined || (included.includes(cHeader) && !included.includes(header));
  const include = addInclude(model, `<${isCStyle ? cHeader : header}>`);
  if (!include) return undefined;
  const gap = { start: outerSpanOf(test.left).end, end: token.end };
  return unsafeFix(
    `Compare the text with '${name}'`,
    include,
    insertAt(file, test.start, `${isCStyle ? "" : "std::"}${name}(`),
    replaceSpan(file, file.commentsIn(gap).length > 0 ? token : gap, ","),
    insertAt(file, test.end, `) ${test.operator} 0`),
  );
}

const comparers: Record<CharacterWidth, { name: string; header?: string; cHeader: string }> = {
  narrow: { name: "strcmp", header: "cstring", cHeader: "string.h" },
  wide: { name: "wcscmp", header: "cwchar", cHeader: "wchar.h" },
  tchar: { name: "_tcscmp", cHeader: "tchar.h" },
};

const mirrored: Record<string, string> = { "<": ">", ">": "<", "<=": ">=", ">=": "<=", "==": "==", "!=": "!=" };

/** Undefined if a macro supplies the operator. */
function operatorTokenOf({ left, right }: Binary): Token | undefined {
  const gap = { start: outerSpanOf(left).end, end: outerSpanOf(right).start };
  const tokens = gap.start < gap.end ? fileOf(left).tokensIn(gap) : [];
  return tokens.length === 1 && ["==", "!=", "not_eq"].includes(tokens[0]!.text) ? tokens[0] : undefined;
}

function asEqualityOperand(expression: Expression): string {
  const isTight =
    expression.kind === "unary" ||
    expression.kind === "cast" ||
    (expression.kind === "binary" && ["+", "-"].includes(expression.operator));
  return isTight ? textOf(expression) : asOperand(expression);
}
