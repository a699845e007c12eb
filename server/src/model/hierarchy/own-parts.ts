import { isEmptyingName } from "../../knowledge/polymorphism";
import type { Body, Call, Expression, FunctionDeclaration, Node, Variable } from "../../syntax/tree";
import { walk } from "../../syntax/walk";
import { calleeNameOf, constructorsFor, overloadsOf } from "../calls";
import { fieldsOf, methodsOf } from "../classes";
import { constantOf } from "../constants";
import { definitionsOf, type Placed } from "../definitions";
import { isNullConstant, mayHaveEffects } from "../expressions";
import type { Model } from "../model";
import { isAutomatic, isField } from "../symbols";
import { asMethod, overriddenBy } from "./overrides";
import { ownMemberNameOf } from "./own-object";

type Role = "constructor" | "destructor";

/**
 * Whether nothing is lost when a base's constructor or destructor runs its own version of a function and not this
 * override, because the derived class sees to its own part.
 */
export function looksAfterItself(
  override: Placed<FunctionDeclaration>,
  base: Placed<FunctionDeclaration>,
  role: Role,
  usesResult: boolean,
): boolean {
  const { node, model } = override;
  const { declaration: owner } = asMethod(node)!.owner;
  const own = workOf(model, [node], node);
  if (own.extendsBase && own.isEmpty) return !usesResult || !own.hasOwnResult;
  // A call of a function that does nothing can only be meant for an override.
  const baseWorks = definitionsOf(base.model, base.node).some(({ node }) => node.bodies.some(mayHaveEffects));
  if (role === "constructor" && !baseWorks) return false;
  const specials = methodsOf(owner).filter((method) => method.role === role);
  const special = workOf(model, specials, node);
  for (const field of role === "constructor" ? fieldsOf(owner) : [])
    if (field.initializer) special.settings.push({ field, value: valueIn(model, field.initializer.arguments[0]) });
  if (special.helpers.has(node)) return true;

  const tendsMembers = special.fields.size + special.helpers.size + special.settings.length > 0;
  if (role === "destructor") {
    const sharesWork = [...own.helpers, ...own.fields].some((it) => special.helpers.has(it) || special.fields.has(it));
    return sharesWork || (own.extendsBase && (tendsMembers || own.onlyResetsMembers));
  }
  if (!own.settings.every((setting) => mayBeRepeatedIn(special, setting))) return false;
  if (own.extendsBase) return tendsMembers || own.onlyResetsMembers;
  if (own.helpers.size > 0) return [...own.helpers].every((helper) => special.helpers.has(helper));
  const isRepeated = ({ field, value }: Setting): boolean =>
    value !== undefined && special.settings.some((each) => each.field === field && each.value === value);
  return own.onlyResetsMembers && own.settings.length > 0 && own.settings.every(isRepeated);
}

/** Whether all the constructors of a directly derived class choose other constructors of their base than this one. */
export function avoidsConstructor(
  { node, model }: Placed<FunctionDeclaration>,
  constructor: FunctionDeclaration,
): boolean {
  const { declaration: heir } = asMethod(node)!.owner;
  const constructors = methodsOf(heir).filter(({ role, isDeleted }) => role === "constructor" && !isDeleted);
  const base = asMethod(constructor)!.owner;
  const choosesAnother = (body: Body, there: Model): boolean => {
    const chosen = body.initializers.find(({ name }) => name.text === base.declaration.name?.text);
    const callees = chosen ? constructorsFor(there, base, chosen.initializer.arguments) : [];
    return callees.length > 0 && callees.every(({ declaration }) => declaration !== constructor);
  };
  const definitions = constructors.flatMap((each) => definitionsOf(model, each));
  // A constructor that delegates runs another one too.
  const mayDelegate = methodsOf(base.declaration)
    .filter(({ role }) => role === "constructor")
    .flatMap((each) => definitionsOf(model, each))
    .some(({ node }) => node.bodies.some(({ initializers }) => initializers[0]?.name.text === constructor.name.text));
  return (
    definitions.length > 0 &&
    !mayDelegate &&
    definitions.every(
      ({ node, model: there }) => node.bodies.length > 0 && node.bodies.every((it) => choosesAnother(it, there)),
    )
  );
}

/** A member gets a value, which is undefined unless it is a constant. */
interface Setting {
  field: Variable;
  value: number | string | undefined;
}

/** What some methods do to their object, with the methods of the same class that they call. */
interface Work {
  helpers: Set<Node>;
  fields: Set<Node>;
  /** Those that are made whatever happens. */
  settings: Setting[];
  /** They call a version that the override replaces. The rest of the answers leave that call out. */
  extendsBase: boolean;
  isEmpty: boolean;
  hasOwnResult: boolean;
  /** They only assign members and empty them, which nobody sees on an object that is just beginning or ending. */
  onlyResetsMembers: boolean;
}

const mostHelpers = 12;

function workOf(model: Model, methods: FunctionDeclaration[], override: FunctionDeclaration): Work {
  const work: Work = {
    helpers: new Set(),
    fields: new Set(),
    settings: [],
    extendsBase: false,
    isEmpty: true,
    hasOwnResult: false,
    onlyResetsMembers: true,
  };
  const definitions = methods.flatMap((method) => definitionsOf(model, method));
  const visit = (there: Model, node: Node): boolean => {
    if (node.kind === "call" && callsOverridden(there, node, override)) {
      work.extendsBase = true;
      if (!node.arguments.every((argument) => isAutomatic(there.variableOf(argument)))) work.isEmpty = false;
      return false;
    }
    if (node.kind === "return" && node.value && node.value.kind !== "call") work.hasOwnResult = true;
    const helper = node.kind === "call" ? ownMethodCalledBy(there, node, override) : undefined;
    if (helper && !work.helpers.has(helper)) {
      const found = work.helpers.size < mostHelpers ? definitionsOf(there, helper) : [];
      work.helpers.add(helper);
      work.onlyResetsMembers &&= found.length > 0;
      definitions.push(...found);
    }
    const variable = node.kind === "name" ? there.variableOf(node) : undefined;
    if (variable?.parent === override.parent) work.fields.add(variable!);
    const setting = settingBy(there, node);
    if (setting) work.settings.push(setting);
    if (actsBeyondMembers(there, node) && !helper) work.isEmpty = work.onlyResetsMembers = false;
    else if (node.kind === "call" || node.kind === "assignment" || isStep(node)) work.isEmpty = false;
    return true;
  };
  for (const { node, model: there } of definitions)
    for (const body of node.bodies) walk(body, (each) => visit(there, each));
  return work;
}

/** Whether a call is `Base::f(…)` or `__super::f(…)` for a function that the override replaces. */
function callsOverridden(model: Model, call: Call, override: FunctionDeclaration): boolean {
  const name = ownMemberNameOf(call.callee);
  if (name?.text !== override.name.text || name.parts.length === 1) return false;
  if (name.parts[0]!.text === "__super") return true;
  const replaced = overriddenBy(model, asMethod(override)!).map(({ declaration }) => declaration);
  return overloadsOf(model, call).some(({ declaration }) => replaced.includes(declaration));
}

function ownMethodCalledBy(model: Model, call: Call, sibling: FunctionDeclaration): FunctionDeclaration | undefined {
  const methods = ownMemberNameOf(call.callee) ? overloadsOf(model, call).map(({ declaration }) => declaration) : [];
  return methods.find((method) => method === sibling) ?? methods.find(({ parent }) => parent === sibling.parent);
}

function settingBy(model: Model, node: Node): Setting | undefined {
  const isSure = node.kind === "assignment" && node.operator === "=" && node.parent?.parent?.parent?.kind === "body";
  const target = node.kind === "memberInitializer" ? node.name : isSure ? ownMemberNameOf(node.left) : undefined;
  const field = model.variableOf(target);
  if (!field || !isField(field)) return undefined;
  const value = node.kind === "memberInitializer" ? node.initializer.arguments[0] : isSure ? node.right : undefined;
  return { field, value: valueIn(model, value) };
}

function valueIn(model: Model, value: Expression | undefined): Setting["value"] {
  if (value?.kind === "string") return value.value;
  return !value || isNullConstant(value) ? 0 : constantOf(model, value);
}

function mayBeRepeatedIn(constructors: Work, { field, value }: Setting): boolean {
  const given = constructors.settings.filter((each) => each.field === field).map((each) => each.value);
  return given.length > 0 ? given.includes(value) || given.includes(undefined) : constructors.fields.has(field);
}

function isStep(node: Node): boolean {
  return node.kind === "unary" && (node.operator === "++" || node.operator === "--");
}

function actsBeyondMembers(model: Model, node: Node): boolean {
  const isMember = (part: Expression | undefined): boolean => isField(part && model.variableOf(ownMemberNameOf(part)));
  if (node.kind === "assignment") return !isMember(node.left) && !isAutomatic(model.variableOf(node.left));
  if (node.kind === "unary") return isStep(node) && !isMember(node.operand);
  if (node.kind === "binary") return node.operator === "<<";
  if (node.kind !== "call") return ["new", "delete", "throw", "macroUse", "opaque"].includes(node.kind);
  const object = node.callee.kind === "member" ? node.callee.object : node.arguments[0];
  const isObject = isMember(object) && !["pointer", "builtin"].includes(model.typeOf(object!).kind);
  return !isObject || !isEmptyingName(calleeNameOf(node)?.text ?? "");
}
