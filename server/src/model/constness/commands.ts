import { isActionName, isAssertionName, isCommandName, isObserverName } from "../../knowledge/polymorphism";
import type { FunctionDeclaration, Node } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { calleeNameOf, overloadsOf } from "../calls";
import type { Model } from "../model";

/**
 * Whether a method is there to make something happen. It may only send a message to a window or write a file, and so
 * leave its members alone, but nobody wants to call it on a const object.
 */
export function isCommand(model: Model, definition: FunctionDeclaration): boolean {
  const { name, returnType, parameters, bodies } = definition;
  const result = returnType && model.typeFrom(returnType);
  const spellings = result?.kind === "builtin" ? [result.name, ...result.aliases] : [];
  const isVoid = spellings.includes("void");
  // `add` may return a sum. What a setter returns is a status or the old value.
  const isCount = spellings.some((each) => /^(unsigned )?(int|long)$/.test(each)) && isActionName(name.text);
  const givesStatus = isCount || ["bool", "BOOL", "HRESULT"].some((each) => spellings.includes(each));
  if (!isVoid && !givesStatus && !name.text.toLowerCase().startsWith("set")) return false;
  if (isCommandName(name.text)) return true;
  if (isVoid ? isObserverName(name.text) : !isActionName(name.text)) return false;
  if (bodies.some((body) => someDescendant(body, (it) => it.kind === "cast" && it.style === "const_cast"))) return true;
  const fillsArgument = parameters.some((parameter) => {
    const type = model.declaredTypeOf(parameter);
    return (type.kind === "pointer" || type.kind === "reference") && !type.target.isConst;
  });
  return !fillsArgument && bodies.some((body) => someDescendant(body, (node) => actsOutside(model, node)));
}

function actsOutside(model: Model, node: Node): boolean {
  if (node.kind !== "call") return false;
  const name = calleeNameOf(node)?.text ?? "";
  if (isObserverName(name) || isAssertionName(name)) return false;
  const overloads = overloadsOf(model, node);
  // A query that stands as a statement is no query.
  const isQuery = overloads.length > 0 && overloads.every(({ declaration }) => declaration.isConst);
  return !isQuery || node.parent?.kind === "expressionStatement";
}
