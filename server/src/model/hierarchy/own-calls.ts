import type { Body, Call, FunctionDeclaration, Name, Node } from "../../syntax/tree";
import { descendants, someDescendant, walk } from "../../syntax/walk";
import { overloadsOf } from "../calls";
import { hasHiddenMembers, methodsOf } from "../classes";
import { definitionsOf, type Placed } from "../definitions";
import { mayHaveEffects } from "../expressions";
import { findMember } from "../lookup";
import type { Model } from "../model";
import type { ClassType } from "../types";
import { asMethod } from "./overrides";
import { ownMemberNameOf } from "./own-object";
import { derivesFrom, lineageOf, pureFunctionsOf } from "./polymorphism";

export interface OwnCall {
  call: Call;
  name: Name;
  target: FunctionDeclaration;
}

/** The unqualified calls of the object's own methods that run now, and so not those in a lambda. */
export function callsOnOwnObject(model: Model, root: Node, owner: ClassType): OwnCall[] {
  const calls: OwnCall[] = [];
  walk(root, (call) => {
    if (["lambda", "class", "sizeof", "decltypeType"].includes(call.kind)) return false;
    const name = call.kind === "call" ? ownMemberNameOf(call.callee) : undefined;
    if (call.kind !== "call" || name?.parts.length !== 1) return true;
    const members = findMember(model, owner, name.text);
    const [only, ...others] = members.length > 0 ? overloadsOf(model, call) : [];
    if (only && others.length === 0 && members.some(({ declaration }) => declaration === only.declaration))
      calls.push({ call, name, target: only.declaration });
    return true;
  });
  return calls;
}

/** Whether an override's own class calls it while it is made, or destroyed, so that each class sees to its own part. */
export function isCalledByOwnClass(
  { node: override, model }: Placed<FunctionDeclaration>,
  role: "constructor" | "destructor",
): boolean {
  return methodsOf(asMethod(override)!.owner.declaration)
    .filter((method) => method.role === role)
    .flatMap((method) => definitionsOf(model, method))
    .some(({ node, model: there }) =>
      node.bodies
        .flatMap((body) => descendants(body, "call"))
        .some(
          (call) => ownMemberNameOf(call.callee) && overloadsOf(there, call).some((it) => it.declaration === override),
        ),
    );
}

/** Whether a function is seen to do something. A call of one that does not can only be meant for an override. */
export function doesWork(model: Model, method: FunctionDeclaration): boolean {
  return definitionsOf(model, method).some(({ node }) => node.bodies.some(mayHaveEffects));
}

/** Whether an override does nothing but call the function that it overrides, so that skipping it loses nothing. */
export function onlyForwards({ node: override, model }: Placed<FunctionDeclaration>): boolean {
  const bodies = definitionsOf(model, override).flatMap(({ node }) => node.bodies);
  const forwards = ({ block: { statements } }: Body): boolean => {
    const calls = statements.length === 1 ? descendants(statements[0]!, "call") : [];
    const callee = calls.length === 1 && calls[0]!.parent === statements[0] ? calls[0]!.callee : undefined;
    return callee?.kind === "name" && callee.parts.length > 1 && callee.text === override.name.text;
  };
  return bodies.length > 0 && bodies.every(forwards);
}

/** Whether a macro in a class between a pure function's own and the given one may define it, as COM classes do. */
export function mayBeDefinedUnseen(model: Model, pure: FunctionDeclaration, owner: ClassType): boolean {
  const home = asMethod(pure)!.owner;
  return lineageOf(model, owner).some((each) => derivesFrom(model, each, home) && hasHiddenMembers(each.declaration));
}

/** The pure function that a helper is sure to call. A call behind a test may be meant for later. */
export function pureCalledBy(
  model: Model,
  helper: FunctionDeclaration,
  owner: ClassType,
): FunctionDeclaration | undefined {
  const pures = pureFunctionsOf(model, owner).map(({ declaration }) => declaration);
  const [definition, ...others] = pures.length > 0 ? definitionsOf(model, helper) : [];
  if (!definition || others.length > 0) return undefined;
  for (const statement of definition.node.bodies[0]?.block.statements ?? []) {
    if (someDescendant(statement, branches)) break;
    const found = callsOnOwnObject(definition.model, statement, owner).find(({ target }) => pures.includes(target));
    if (found) return found.target;
  }
  return undefined;
}

const branchingKinds = new Set([
  "if",
  "switch",
  "while",
  "for",
  "rangeFor",
  "conditional",
  "goto",
  "macroUse",
  "opaque",
  "try",
]);

function branches(node: Node): boolean {
  return node.kind === "binary" ? node.operator === "&&" || node.operator === "||" : branchingKinds.has(node.kind);
}
