import { locationOf } from "../../fixes/edits";
import type { Fix } from "../../fixes/fix";
import { compareWithZero } from "../../fixes/strings/comparisons";
import { threeWayFunctions, threeWayMethods } from "../../knowledge/string-comparisons";
import { calleeNameOf } from "../../model/calls";
import { constantOf } from "../../model/constants";
import type { Model } from "../../model/model";
import { carriersOfResult, isThreeWayCall } from "../../model/strings/three-way";
import type { Binary, Expression } from "../../syntax/tree";
import { descendants, enclosing, textOf } from "../../syntax/walk";
import { forCallees, type Rule } from "../rule";

export const compareExactResult: Rule = {
  id: "compare-exact-result",
  level: "warning",
  appliesToC: true,
  aliases: ["bugprone-suspicious-string-compare"],
  onCall: forCallees([...threeWayFunctions, ...threeWayMethods.keys()], (call, { model, report }) => {
    if (!isThreeWayCall(model, call)) return;

    for (const result of carriersOfResult(model, call)) {
      for (const constant of exactValuesTestedFor(model, result)) {
        const test = constant.parent!;
        const promise = `'${calleeNameOf(call)!.text}' promises only the sign of its result`;
        report(test, `${promise}, so testing for ${textOf(constant)} misses strings that differ by another amount.`, {
          related: result.kind === "name" ? [{ ...locationOf(call), message: "The result comes from here." }] : [],
          fix: () => (test.kind === "binary" ? testSignFix(model, test, constant) : undefined),
        });
      }
    }
  }),
};

/** The constants that a result is compared with, by an operator or by `case`, where its sign does not decide. */
function exactValuesTestedFor(model: Model, result: Expression): Expression[] {
  const { parent } = result;
  if (parent?.kind === "switch") {
    const labels = descendants(parent.body, "case").filter((label) => enclosing(label, "switch") === parent);
    return labels.flatMap(({ value }) => (value && constantOf(model, value) ? [value] : [])).slice(0, 1);
  }
  if (parent?.kind !== "binary") return [];
  const constant = parent.left === result ? parent.right : parent.left;
  const value = constantOf(model, constant);
  if (!value || !["==", "!=", "<", ">", "<=", ">="].includes(parent.operator)) return [];
  // `>= 1`, `< 1`, `<= -1` and `> -1` are tests of the sign.
  const signTests = (parent.left === result) === value > 0 ? [">=", "<"] : ["<=", ">"];
  return Math.abs(value) === 1 && signTests.includes(parent.operator) ? [] : [constant];
}

function testSignFix(model: Model, test: Binary, constant: Expression): Fix | undefined {
  const isTruth = constant.kind === "boolean";
  const operator = signOperators[`${test.operator} ${isTruth ? "true" : constantOf(model, constant)}`];
  const edits = operator && compareWithZero(test, constant, operator);
  // Whoever wrote `== TRUE` may have meant "equal".
  return edits ? { title: `Test for '${operator} 0'`, isSafe: !isTruth, edits } : undefined;
}

const signOperators: Record<string, string | undefined> = {
  "== 1": ">",
  "!= 1": "<=",
  "== -1": "<",
  "!= -1": ">=",
  "== true": "!=",
  "!= true": "==",
};
