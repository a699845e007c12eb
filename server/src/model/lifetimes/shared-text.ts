import { countedStrings, insertingMethods, returnsStoredString, fillsString } from "../../knowledge/text-pointers";
import type { Call, Expression, FunctionDeclaration, Node } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { usesOf } from "../access";
import { calleeNameOf, constructedTypeOf, overloadsOf, returnTypeOf } from "../calls";
import { definitionsOf, type Placed } from "../definitions";
import { writesReaching, type Write } from "../flow";
import { isFromLibrary } from "../library";
import { perProject } from "../memo";
import type { Model } from "../model";
import { isAutomatic, isParameter } from "../symbols";
import { characterWidthOf, withoutReference, type Type } from "../types";
import type { OwnedText } from "./text-owners";

/**
 * Whether the text may outlive its owner. Copies of a `CString` or a `_bstr_t` share one counted buffer, so only code
 * that makes the text anew proves that the last copy dies.
 */
export function mayShareText(model: Model, { owner, pointer }: OwnedText): boolean {
  const kind = countedKindOf(model.typeOf(owner));
  if (!kind) return false;
  // `GetBuffer` and the methods that change the text first give the string a buffer of its own.
  const accessor = pointer.kind === "call" && pointer.callee === owner.parent ? calleeNameOf(pointer)?.text : undefined;
  if (pointer !== owner && accessor !== "GetString" && accessor !== "GetBSTR") return false;
  const localsDie = owner.kind === "name" || enclosing(owner, "return") !== undefined;
  return !isMadeAnew(model, owner, { kind, localsDie, seen: new Set() });
}

/** Strings can share a buffer only if this is the same for both. Undefined for a type that never shares. */
function countedKindOf(written: Type): string | undefined {
  const type = withoutReference(written);
  if (type.kind !== "class" || !countedStrings.has(type.name)) return undefined;
  return `${type.name} ${characterWidthOf(type.arguments[0])}`;
}

interface Search {
  kind: string;
  /** The function returns, so its locals keep no buffer alive. */
  localsDie: boolean;
  seen: Set<Node>;
}

/** Whether, on some path, a string that is made from this value has a buffer that no other string holds. */
function isMadeAnew(model: Model, value: Expression | undefined, search: Search): boolean {
  if (!value || search.seen.has(value)) return false;
  search.seen.add(value);
  const any = (parts: readonly (Expression | undefined)[]): boolean =>
    parts.some((part) => isMadeAnew(model, part, search));
  // All empty strings share one static buffer.
  if (value.kind === "string") return value.value !== "";
  if (value.kind === "conditional") return any([value.whenTrue, value.whenFalse]);
  if (value.kind === "binary" && value.operator === "+") return true;
  const type = withoutReference(model.typeOf(value));
  if (type.kind === "unknown") return /variant/i.test(type.name ?? "");
  if (countedKindOf(type) !== search.kind) return value.kind !== "null";
  switch (value.kind) {
    case "cast":
      return any([value.operand]);
    case "braces":
      return any(value.elements);
    case "call":
      return constructedTypeOf(model, value) ? any(value.arguments) : returnsNewText(model, value);
    case "name":
      return search.localsDie && holdsNewText(model, value, search);
    default:
      return false;
  }
}

const returnsNewText = perProject(false, (model, call: Call): boolean => {
  const overloads = overloadsOf(model, call);
  const result = returnTypeOf(model, overloads);
  const kind = countedKindOf(result);
  if (!kind) return false;
  if (overloads.every(({ declaration }) => isFromLibrary(declaration))) {
    if (result.kind !== "reference") return !returnsStoredString(calleeNameOf(call)?.text ?? "");
    // `text.Trim()` changes its own object and returns it.
    const object = call.callee.kind === "member" ? call.callee.object : undefined;
    const isChained = object !== undefined && countedKindOf(model.typeOf(object)) === kind;
    return isChained && isMadeAnew(model, object, { kind, localsDie: !!enclosing(call, "return"), seen: new Set() });
  }
  if (result.kind === "reference") return false;
  const makesText = ({ node, model: there }: Placed<FunctionDeclaration>): boolean =>
    descendants(node, "return").some(({ value }) =>
      isMadeAnew(there, value, { kind, localsDie: true, seen: new Set() }),
    );
  return overloads.every(({ declaration }) => {
    const definitions = definitionsOf(model, declaration);
    // A function with no body in sight promises a string of its own, and no more.
    return definitions.length === 0 || definitions.some(makesText);
  });
});

function holdsNewText(model: Model, name: Expression, search: Search): boolean {
  const variable = model.variableOf(name);
  const body = enclosing(name, "body");
  if (!variable || !body || !isAutomatic(variable) || model.declaredTypeOf(variable).kind !== "class") return false;
  if (usesOf(model, variable, body).some((use) => isCopiedOut(model, use))) return false;
  return (writesReaching(model, variable, name) ?? []).some((write) => {
    if (write.node !== variable) return write.value ? isMadeAnew(model, write.value, search) : writesText(write);
    // A parameter's initializer is only its default.
    return !isParameter(variable) && isMadeAnew(model, variable.initializer?.arguments[0], search);
  });
}

/** `text += more`, `text.Format(…)` and `GetWindowText(text)`. Any other callee may assign a copy to it. */
function writesText({ node, access }: Write): boolean {
  const { parent } = node;
  if (parent?.kind === "member") return fillsString(parent.name.text);
  return parent?.kind === "call" ? fillsString(calleeNameOf(parent)?.text ?? "") : access === "modify";
}

/** `m_last = text` and `names.Add(text)` leave a copy that keeps the buffer. */
function isCopiedOut(model: Model, use: Expression): boolean {
  const { parent } = use;
  if (parent?.kind === "call") return insertingMethods.has(calleeNameOf(parent)?.text ?? "");
  if (parent?.kind !== "assignment" || parent.operator !== "=" || parent.right !== use) return false;
  const variable = model.variableOf(parent.left);
  const isLocal = isAutomatic(variable) && model.declaredTypeOf(variable!).kind !== "reference";
  return !isLocal && model.typeOf(parent.left).kind !== "pointer";
}
