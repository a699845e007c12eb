import { calleeNameOf, constructedTypeOf, libraryCalleeOf, methodCallOf } from "../../model/calls";
import { isSameExpression } from "../../model/expressions";
import type { Model } from "../../model/model";
import { isLastResort, isMeantAsAscii, keepsOnlyExtension } from "../../model/text/ascii-intent";
import { isStringClass } from "../../model/text/c-strings";
import { holdsOnlyAscii, textWidthOf } from "../../model/text/text-evidence";
import { mayBeWorldly } from "../../model/text/worldly-text";
import { initializedTypeOf, destinationsOf } from "../../model/access";
import { asClass, withoutReference, type Type } from "../../model/types";
import { isUnitTest } from "../../model/unit-tests";
import type { Braces, Call, Expression, Initializer } from "../../syntax/tree";
import { textOf } from "../../syntax/walk";
import type { Listener, Rule } from "../rule";

const check: Listener<Call | Initializer | Braces> = (node, { model, report }) => {
  const values = node.kind === "braces" ? node.elements : node.arguments;
  const isCopy = node.kind === "call" && values.length === 3 && calleeNameOf(node)?.text === "copy";
  const source =
    values.length === 2 || values.length === 3 ? rangeSourceOf(model, isCopy ? values : values.slice(-2)) : undefined;
  if (!source) return;
  const target = asClass(withoutReference(targetOf(model, node) ?? model.typeOf(source)), "std::basic_string");
  const [from, to] = [textWidthOf(model.typeOf(source)), target && textWidthOf(target)];
  if (!from || !to || from === to || from === "tchar" || to === "tchar") return;
  if (holdsOnlyAscii(model, source) || isMeantAsAscii(model, source) || isUnitTest(model.file)) return;
  if (keepsOnlyExtension(model, node) || isLastResort(model, source) || !mayBeWorldly(model, source)) return;

  const harm =
    to === "wide" ? "turns each byte into a character of its own" : "keeps only the low byte of each character";
  report(
    node.kind === "initializer" ? { start: values[0]!.start, end: values[1]!.end } : node,
    `Copying '${textOf(source)}' unit by unit ${harm}, which garbles all but ASCII.`,
  );
};

export const bytewiseWidening: Rule = {
  id: "bytewise-widening",
  level: "warning",
  on: { call: check, initializer: check, braces: check },
};

/** `s` for `s.begin(), s.end()`, `begin(s), end(s)` and `s, s + strlen(s)`. */
function rangeSourceOf(model: Model, [first, last]: readonly Expression[]): Expression | undefined {
  if (last?.kind === "binary" && last.operator === "+" && last.right.kind === "call") {
    const isMeasured = ["strlen", "wcslen"].includes(libraryCalleeOf(model, last.right) ?? "");
    return isMeasured && isSameExpression(model, first!, last.left) ? first : undefined;
  }
  const [begun, ended] = [subjectOf(first, "begin"), subjectOf(last, "end")];
  return begun && ended && isSameExpression(model, begun, ended) && isStringClass(model.typeOf(begun))
    ? begun
    : undefined;
}

function subjectOf(expression: Expression | undefined, name: string): Expression | undefined {
  if (expression?.kind !== "call" || ![name, `c${name}`].includes(calleeNameOf(expression)?.text ?? ""))
    return undefined;
  return methodCallOf(expression)?.object ?? expression.arguments[0];
}

function targetOf(model: Model, node: Call | Initializer | Braces): Type | undefined {
  if (node.kind === "initializer") return initializedTypeOf(model, node);
  if (node.kind === "braces") return node.type ? model.typeFrom(node.type) : destinationsOf(model, node)?.[0];
  const method = methodCallOf(node);
  if (method) return ["assign", "append", "insert"].includes(method.name) ? model.typeOf(method.object) : undefined;
  if (libraryCalleeOf(model, node) !== "copy") return constructedTypeOf(model, node);
  const filled = subjectOf(node.arguments[2], "begin") ?? subjectOf(node.arguments[2], "back_inserter");
  return filled && model.typeOf(filled);
}
