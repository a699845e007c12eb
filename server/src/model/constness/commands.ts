import { changesWhatHandleNames, isEffectVerb, isMakingVerb } from "../../knowledge/effects";
import { isActionName, isAssertionName, isCommandName, isObserverName } from "../../knowledge/polymorphism";
import type { FunctionDeclaration, Node } from "../../syntax/tree";
import { someDescendant } from "../../syntax/walk";
import { calleeNameOf, constructedTypeOf, libraryCalleeOf, overloadsOf } from "../calls";
import { withoutCasts } from "../expressions";
import { ownMemberNameOf } from "../hierarchy/own-object";
import { asMethod } from "../hierarchy/overrides";
import { isFromLibrary } from "../library";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isAutomatic, isField, qualifiedNameOf } from "../symbols";

/**
 * Whether a method is there to make something happen. It may only send a message to a window or write a file, and so
 * leave its members alone, but nobody wants to call it on a const object.
 */
export function isCommand(model: Model, definition: FunctionDeclaration): boolean {
  const { name, returnType, parameters, bodies } = definition;
  const does = (test: (model: Model, node: Node) => boolean): boolean =>
    bodies.some((body) => someDescendant(body, (node) => test(model, node)));
  const verb = wordsOfName(name.text)[0] ?? "";
  if (isEffectVerb(verb) && does(delegatesAction)) return true;
  if (!isObserverName(name.text) && does(drivesOwnHandle)) return true;
  if (isOrder(name.text) && does(sendsMessage)) return true;
  const result = returnType && model.typeFrom(returnType);
  const spellings = result?.kind === "builtin" ? [result.name, ...result.aliases] : [];
  const isVoid = spellings.includes("void");
  // `add` may return a sum. What a setter returns is a status or the old value.
  const isCount = spellings.some((each) => /^(unsigned )?(int|long)$/.test(each)) && isActionName(name.text);
  const givesStatus = isCount || ["bool", "BOOL", "HRESULT"].some((each) => spellings.includes(each));
  const fillsArgument = parameters.some((parameter) => {
    const type = model.declaredTypeOf(parameter);
    return (type.kind === "pointer" || type.kind === "reference") && !type.target.isConst;
  });
  if (!isVoid && !givesStatus && !name.text.toLowerCase().startsWith("set")) {
    // Any result may be an index, a count or a reply, where the work is handed on.
    return isOrder(name.text) && !fillsArgument && does(delegatesAction);
  }
  if (isCommandName(name.text)) return true;
  if (isVoid ? isObserverName(name.text) : !isActionName(name.text) && !isEffectVerb(verb)) return false;
  if (does((_, it) => it.kind === "cast" && it.style === "const_cast")) return true;
  return (!fillsArgument || isEffectVerb(verb)) && does(actsOutside);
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

/** Whether a name asks for an effect, and not for something to be made. */
function isOrder(name: string): boolean {
  const verb = wordsOfName(name)[0] ?? "";
  return isEffectVerb(verb) || ((isCommandName(name) || isActionName(name)) && !isMakingVerb(verb));
}

/** Whether a call gives an order to something other than a local or a library's value. */
function delegatesAction(model: Model, node: Node): boolean {
  if (node.kind !== "call" || !isOrder(calleeNameOf(node)?.text ?? "") || constructedTypeOf(model, node)) return false;
  const { callee } = node;
  if (callee.kind === "member" && isAutomatic(model.variableOf(callee.object))) return false;
  // The standard library's `move`, `lock` and `insert` serve queries too.
  return !overloadsOf(model, node).some(
    ({ declaration }) => isFromLibrary(declaration) && qualifiedNameOf(declaration).startsWith("std::"),
  );
}

/** Whether a statement sends something through a C library, whose names start with its own: `MPI_Send`, `zmq_send`. */
function sendsMessage(model: Model, node: Node): boolean {
  if (node.kind !== "call" || node.parent?.kind !== "expressionStatement") return false;
  return wordsOfName(libraryCalleeOf(model, node) ?? "").some((word) => /^(i?send|post|publish)$/.test(word));
}

/** Whether a call changes the file, socket or process that a member is the handle of. */
function drivesOwnHandle(model: Model, node: Node): boolean {
  if (node.kind !== "call" || !changesWhatHandleNames(calleeNameOf(node)?.text ?? "")) return false;
  const name = libraryCalleeOf(model, node);
  // C's streams come last.
  const handle = name && node.arguments.at(/^f(read|write|gets)$/.test(name) ? -1 : 0);
  if (!handle) return false;
  const value = withoutCasts(handle);
  if (value.kind !== "call") return isField(model.variableOf(ownMemberNameOf(value)));
  return (
    ownMemberNameOf(value.callee) !== undefined && overloadsOf(model, value).some((it) => asMethod(it.declaration))
  );
}
