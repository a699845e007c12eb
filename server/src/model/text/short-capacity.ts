import type { Node } from "../../syntax/tree";
import { enclosing, someDescendant } from "../../syntax/walk";
import { isSameExpression, withCasts } from "../expressions";
import type { Model } from "../model";
import { excessOf } from "./amounts";
import { isResultIgnored, type Conversion } from "./conversions";
import { handlingOf, unitsOf } from "./termination";

/** Windows fills the buffer before it fails. Code that lets the failure pass and needs no terminator counts on that. */
export function dropsTerminator(model: Model, conversion: Conversion): boolean {
  if (!isResultIgnored(model, conversion.call) && !acceptsFullBuffer(model, conversion)) return false;
  const handling = handlingOf(model, conversion);
  const hasZeroBeyond = handling?.isZeroed && (excessOf(unitsOf(conversion), conversion.room) ?? 0) > 0;
  if (conversion.buffer.keepsTerminator || handling?.terminatesAfter || hasZeroBeyond) return true;
  if (!handling || handling.stringUse) return false;
  const uses = handling.uses.filter(({ parent }) => !isTest(parent));
  const isReadByCount = ({ parent }: Node): boolean =>
    parent?.kind === "call" && parent.arguments.some((each) => isSameExpression(model, each, conversion.capacity));
  return uses.length > 0 && uses.map(withCasts).every(isReadByCount);
}

function isTest(node: Node | undefined): boolean {
  if (node?.kind === "unary") return node.operator === "!";
  return node?.kind === "binary" && ["==", "!=", "&&", "||"].includes(node.operator);
}

/** The failure is followed by a test that returns the buffer all the same if it was only too small. */
function acceptsFullBuffer(model: Model, { call, output }: Conversion): boolean {
  const check = enclosing(call, "if");
  if (!check || call.end > check.condition.end) return false;
  const namesError = (node: Node): boolean => node.kind === "name" && node.text === "ERROR_INSUFFICIENT_BUFFER";
  const returnsOutput = (node: Node): boolean =>
    node.kind === "return" && node.value !== undefined && isSameExpression(model, node.value, output);
  return someDescendant(
    check,
    (node) =>
      node.kind === "if" &&
      node.condition.kind === "binary" &&
      node.condition.operator === "==" &&
      [node.condition.left, node.condition.right].some(namesError) &&
      someDescendant(node.whenTrue, returnsOutput),
  );
}
