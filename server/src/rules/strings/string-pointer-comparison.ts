import { compareTextFix } from "../../fixes/strings/comparisons";
import { calleeNameOf } from "../../model/calls";
import { withoutCasts } from "../../model/expressions";
import { expansionOf } from "../../model/macros";
import type { Model } from "../../model/model";
import { isThreeWayCall } from "../../model/strings/three-way";
import { characterWidthOf, elementOf } from "../../model/types";
import type { MacroDefinition } from "../../syntax/outline";
import type { Binary, Expression } from "../../syntax/tree";
import { someDescendant, textOf } from "../../syntax/walk";
import type { Rule } from "../rule";

export const stringPointerComparison: Rule = {
  id: "string-pointer-comparison",
  level: "warning",
  aliases: ["clang-diagnostic-string-compare"],
  on: {
    binary(test, { model, report }) {
      if (test.operator !== "==" && test.operator !== "!=") return;
      const literal = [test.right, test.left].find((operand) => isStringLiteral(model, operand));
      if (!literal) return;
      const pointer = literal === test.right ? test.left : test.right;
      const characters = [pointer, literal].map((operand) => elementOf(model.typeOf(operand)));
      const isCharacter = characters.every(
        (type) => type?.kind === "builtin" && type.name.toLowerCase().includes("char"),
      );
      if (!isCharacter || isShortcut(model, test) || isTakenApart(test)) return;

      const widths = characters.map(characterWidthOf);
      const width = widths.includes("tchar") ? "tchar" : widths[0];
      const operands = `'${textOf(pointer)}' and ${textOf(literal)}`;
      report(test, `'${test.operator}' compares the addresses of ${operands}, so equal text can count as different.`, {
        fix: () => width && compareTextFix(model, test, width),
      });
    },
  },
};

function isStringLiteral(model: Model, operand: Expression): boolean {
  const value = withoutCasts(operand);
  if (value.kind !== "name") return value.kind === "string" && value.suffix === "";
  const definitions = model.macros(value.text);
  const isText = ({ replacement }: MacroDefinition): boolean => replacement.some((word) => word.endsWith('"'));
  return definitions.length > 0 && definitions.every((each) => isText(each) && expansionOf(each)?.kind === "string");
}

/** `BOOST_TEST(name == "on")` takes the comparison apart, and compares the text. */
function isTakenApart({ parent }: Binary): boolean {
  return parent?.kind === "call" && /^BOOST_TEST(_CHECK|_REQUIRE|_WARN)?$/.test(calleeNameOf(parent)?.text ?? "");
}

/** `name == "on" || strcmp(name, "on") == 0` only skips the comparison of the text where it can. */
function isShortcut(model: Model, test: Binary): boolean {
  const { parent, operator } = test;
  if (parent?.kind !== "binary" || parent.left !== test || parent.operator !== (operator === "==" ? "||" : "&&"))
    return false;
  const operands = [test.left, test.right].map(textOf);
  return someDescendant(
    parent.right,
    (node) =>
      node.kind === "call" &&
      isThreeWayCall(model, node) &&
      operands.every((text) => node.arguments.some((value) => textOf(value) === text)),
  );
}
