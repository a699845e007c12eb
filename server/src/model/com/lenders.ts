import { isTextHolderName, isWideConversionMacro } from "../../knowledge/com";
import type { Expression } from "../../syntax/tree";
import { descendants, enclosing } from "../../syntax/walk";
import { accessOf, usesOf } from "../access";
import { calleeNameOf, libraryCalleeOf } from "../calls";
import { isSameExpression, withoutCasts } from "../expressions";
import { valueOf } from "../flow";
import { isFromLibrary } from "../library";
import { freedMembersOf } from "../memory/owners";
import { isOwnMember } from "../memory/uses";
import type { Model } from "../model";

/** The object or conversion that only lends a pointer its text: `CComBSTR`, `T2OLE(s)`, `s.c_str()`. */
export function lenderOf(model: Model, pointer: Expression): Expression | undefined {
  const written = withoutCasts(pointer);
  const value = model.typeOf(written).kind === "pointer" ? withoutCasts(valueOf(model, written)) : written;
  if (value.kind === "call" && value.callee.kind === "member") {
    const lends = ["c_str", "data", "GetString", "GetBuffer", "GetBSTR"].includes(value.callee.name.text);
    return lends && value.arguments.every((each) => each.kind !== "boolean") && holdsText(model, value.callee.object)
      ? value
      : undefined;
  }
  if (value.kind === "unary" && value.operator === "&" && value.operand.kind === "subscript") {
    return holdsText(model, value.operand.object) ? value : undefined;
  }
  if (isKeptMember(model, value)) return value;
  const name = value.kind === "call" ? calleeNameOf(value)?.text : undefined;
  if (value.kind === "call" && name && isWideConversionMacro(name) && libraryCalleeOf(model, value)) return value;
  const object = value.kind === "member" && ["m_str", "m_psz"].includes(value.name.text) ? value.object : value;
  return holdsText(model, object) && !isDetached(model, object) ? value : undefined;
}

/** A pointer member that the destructor frees, and that this method does not let go of. */
function isKeptMember(model: Model, value: Expression): boolean {
  const member = isOwnMember(value) ? model.variableOf(value) : undefined;
  const body = enclosing(value, "body");
  if (member?.parent?.kind !== "class" || !body || model.typeOf(value).kind !== "pointer") return false;
  const isLetGo = usesOf(model, member, body).some((use) => use.start > value.end && accessOf(model, use) !== "read");
  return !isLetGo && freedMembersOf(model, member.parent).some((each) => each.member === member && !each.isElement);
}

function holdsText(model: Model, object: Expression): boolean {
  const type = model.typeOf(object);
  if (type.kind === "class")
    return isFromLibrary(type.declaration) && isTextHolderName(type.declaration.name?.text ?? "");
  const name =
    object.kind === "call" ? libraryCalleeOf(model, object) : type.kind === "unknown" ? type.name : undefined;
  return isTextHolderName(name ?? "");
}

/** `*out = text; text.Detach();` and `text.m_str = NULL` hand the string over in two steps. */
export function isDetached(model: Model, object: Expression): boolean {
  return descendants(enclosing(object, "body") ?? object, "member").some(
    (member) =>
      isSameExpression(model, member.object, object) &&
      (member.name.text === "Detach" || (member.parent?.kind === "assignment" && member.parent.left === member)),
  );
}
