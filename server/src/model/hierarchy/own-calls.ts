import type { Call, FunctionDeclaration, Name, Node } from "../../syntax/tree";
import { someDescendant, walk } from "../../syntax/walk";
import { overloadsOf } from "../calls";
import { hasHiddenMembers } from "../classes";
import { definitionsOf } from "../definitions";
import { findMember } from "../lookup";
import type { Model } from "../model";
import { isQuoted } from "../quoting";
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
    if (["lambda", "class", "sizeof", "decltypeType"].includes(call.kind) || isQuoted(model, call)) return false;
    if (call.kind === "otherExpression" && !call.isEvaluated) return false;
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
