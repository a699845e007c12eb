import { assignsArgument, fillsFirstArgument, isMutatorName } from "../../knowledge/effects";
import { writesThroughPointer } from "../../knowledge/polymorphism";
import type { Body, Call, Expression, FunctionDeclaration, Initializer, Variable } from "../../syntax/tree";
import { descendants, enclosing, textOf } from "../../syntax/walk";
import { accessOf, initializedTypeOf, isAssignedOrModified, usesOf } from "../access";
import { calleeNameOf, constructedTypeOf, constructorsFor, libraryCalleeOf, overloadsOf } from "../calls";
import { definitionsOf } from "../definitions";
import { withCasts, withObject } from "../expressions";
import { asMethod } from "../hierarchy/overrides";
import { ownMemberNameOf } from "../hierarchy/own-object";
import { isFromLibrary } from "../library";
import { findMember } from "../lookup";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isAutomatic, isField } from "../symbols";
import { withoutReference } from "../types";
import { isRuledOutBy, type Invocation } from "./ruled-out";

/** Past this many calls, a function is judged by its name, like one that is out of sight. */
const deepestCall = 3;

/** Whether the code shows that an object is written. To lend it or to take its address shows nothing. */
export function isWritten(model: Model, object: Expression, depth = 0): boolean {
  const kind = accessOf(model, object);
  if (kind === "read") return false;
  if (kind === "assign" || kind === "modify") return isChanged(model, object, depth);
  const call = methodCallOn(model, object);
  // A method with a const twin, such as `begin` or `at`, writes nothing itself.
  if (call) return isAssignedOrModified(model, call) || (overloadsOf(model, call).length === 0 && hasMutatorName(call));
  const part = outermostPartOf(object);
  const { parent } = part;
  if (parent?.kind === "unary" && parent.operator === "&") return isWrittenThrough(model, parent, depth);
  if (model.typeOf(part).kind === "array") return isWrittenThrough(model, part, depth);
  if (parent?.kind === "binary") return parent.operator === "<<" || parent.operator === ">>"; // A stream's.
  if (parent?.kind !== "call" && parent?.kind !== "initializer") return false;
  return isWrittenByReceiver(model, parent, part, "object", depth);
}

/** Whether the code shows a write to what a pointer leads to. An address is often cast only to suit an old interface. */
export function isWrittenThrough(model: Model, address: Expression, depth = 0): boolean {
  const pointer = withCasts(address);
  const { parent } = pointer;
  if (parent?.kind === "call" || parent?.kind === "initializer")
    return isWrittenByReceiver(model, parent, pointer, "pointer", depth);
  if (parent?.kind === "member" && parent.parent?.kind === "call" && parent.parent.callee === parent)
    return changesItsObject(model, parent.parent, depth);
  if (parent?.kind === "unary" ? parent.operator !== "*" : parent?.kind !== "member" && parent?.kind !== "subscript")
    return false;
  return isWritten(model, parent as Expression, depth);
}

/** A member that a method writes in its own body, when it is called so. */
export function fieldWrittenBy(invocation: Invocation, depth = 0): Variable | undefined {
  for (const { node, model } of definitionsOf(invocation.model, invocation.callee)) {
    for (const name of node.bodies.flatMap((body) => descendants(body, "name"))) {
      const access = withObject(name);
      const field = model.variableOf(ownMemberNameOf(access));
      if (!field || !isField(field) || field.isMutable || enclosing(name, "function") !== node) continue;
      if (
        isAssignedOrModified(model, access) &&
        isChanged(model, access, depth) &&
        !isRuledOutBy(invocation, model, access)
      )
        return field;
    }
  }
  return undefined;
}

/** Whether a use that needs a writable object does change it. */
function isChanged(model: Model, object: Expression, depth: number): boolean {
  const { parent } = outermostPartOf(object);
  if (parent?.kind === "rangeFor")
    return parent.variables.some(
      (each) => writesIn(model, each, enclosing(parent, "body")!, "object", depth).length > 0,
    );
  const call = methodCallOn(model, object);
  return !call || changesItsObject(model, call, depth);
}

/** Many a getter only lacks its `const`, so a method of the project counts by what its body does. */
function changesItsObject(model: Model, call: Call, depth: number): boolean {
  return overloadsOf(model, call).some(({ declaration: callee }) => {
    if (callee.isConst || callee.isStatic || !asMethod(callee)) return false;
    if (isFromLibrary(callee)) return !hasConstTwin(model, callee);
    const definitions = depth < deepestCall ? definitionsOf(model, callee) : [];
    if (definitions.length === 0) return hasMutatorName(call);
    const invocation = { node: call, model, callee };
    return (
      fieldWrittenBy(invocation, depth + 1) !== undefined ||
      definitions.some(({ node, model: there }) =>
        descendants(node, "call").some(
          (each) =>
            ownMemberNameOf(each.callee) &&
            changesItsObject(there, each, depth + 1) &&
            !isRuledOutBy(invocation, there, each),
        ),
      )
    );
  });
}

function hasConstTwin(model: Model, method: FunctionDeclaration): boolean {
  const namesakes = findMember(model, asMethod(method)!.owner, method.name.text);
  return namesakes.some(({ declaration }) => declaration.kind === "function" && declaration.isConst);
}

function hasMutatorName(call: Call): boolean {
  return isMutatorName(calleeNameOf(call)?.text ?? "");
}

/** `items[i].name` for `items`. */
function outermostPartOf(object: Expression): Expression {
  const { parent } = object;
  const isPart = parent?.kind === "member" ? !parent.isArrow : parent?.kind === "subscript" && parent.object === object;
  return isPart ? outermostPartOf(parent as Expression) : object;
}

/** The call of a method on an object or on a part of it, as in `items[i].name.clear()`. */
function methodCallOn(model: Model, object: Expression): Call | undefined {
  const { parent } = object;
  if (parent?.kind === "subscript" && parent.object === object)
    return findMember(model, model.typeOf(object), "mapped_type").length > 0 ? undefined : methodCallOn(model, parent);
  if (parent?.kind !== "member") return undefined;
  return parent.parent?.kind === "call" && parent.parent.callee === parent
    ? parent.parent
    : methodCallOn(model, parent);
}

/** How something is handed on: by a reference, or by its address. */
type Lending = "object" | "pointer";

/** Whether the function, new object or local that is handed something writes it. */
function isWrittenByReceiver(
  model: Model,
  receiver: Call | Initializer,
  argument: Expression,
  lending: Lending,
  depth: number,
): boolean {
  const index = receiver.arguments.indexOf(argument);
  if (index < 0) return false;
  const made = receiver.kind === "call" ? constructedTypeOf(model, receiver) : initializedTypeOf(model, receiver);
  if (receiver.kind === "initializer" && (made?.kind === "reference" || made?.kind === "pointer")) {
    const [local, body] = [receiver.parent, enclosing(receiver, "body")];
    if (local?.kind === "memberInitializer") return !made.target.isConst; // An object keeps a way to write it.
    if (local?.kind !== "variable" || !isAutomatic(local) || !body || depth >= deepestCall) return false;
    return writesIn(model, local, body, lending, depth).length > 0;
  }
  const callees = made ? constructorsFor(model, made, receiver.arguments) : overloadsOf(model, receiver as Call);
  const definitions = (depth < deepestCall ? callees : [])
    .flatMap(({ declaration }) => definitionsOf(model, declaration).map((it) => ({ ...it, callee: declaration })))
    .filter(({ node }) => node.bodies.length > 0);
  if (definitions.length === 0) return isKnownToWrite(model, receiver, index, lending);
  return definitions.some(({ node, model: there, callee }) => {
    const parameter = node.parameters[index];
    const type = parameter && there.declaredTypeOf(parameter);
    if (!parameter || (lending === "object" && type?.kind !== "reference")) return false;
    return node.bodies
      .flatMap((body) => writesIn(there, parameter, body, lending, depth))
      .some((use) => receiver.kind !== "call" || !isRuledOutBy({ node: receiver, model, callee }, there, use));
  });
}

/** A function out of sight may only lack a `const`, or the cast may pick one of its overloads. A lock is written. */
function isKnownToWrite(model: Model, receiver: Call | Initializer, index: number, lending: Lending): boolean {
  const head = receiver.kind === "call" ? textOf(receiver.callee) : textOf(receiver.parent!).split(/[({=]/)[0]!;
  if (wordsOfName(head).some((word) => /^(?!.*[bc]lock).*lock|guard|^scoped?$|^swap$/.test(word))) return true;
  if (receiver.kind !== "call") return false;
  const name = libraryCalleeOf(model, receiver) ?? "";
  return lending === "pointer"
    ? writesThroughPointer(name) || (index === 0 && fillsFirstArgument(name))
    : assignsArgument(name, index);
}

/** The uses in a body that write what a reference or a pointer stands for. */
function writesIn(model: Model, variable: Variable, body: Body, lending: Lending, depth: number): Expression[] {
  const isCopied = ({ parent }: Expression): boolean => {
    const made = parent?.kind === "initializer" ? initializedTypeOf(model, parent) : undefined;
    const given = withoutReference(model.declaredTypeOf(variable));
    return made?.kind === "class" && given.kind === "class" && made.declaration === given.declaration;
  };
  return usesOf(model, variable, body).filter((use) =>
    lending === "pointer"
      ? isWrittenThrough(model, use, depth + 1)
      : !isCopied(use) && isWritten(model, use, depth + 1),
  );
}
