import { speaksOfLooking } from "../../knowledge/failures";
import { isEmptyingName } from "../../knowledge/polymorphism";
import type { Body, Call, Expression, FunctionDeclaration, Node, Variable } from "../../syntax/tree";
import { enclosing, fileOf, someDescendant, walk } from "../../syntax/walk";
import { calleeNameOf, constructorsFor, overloadsOf } from "../calls";
import { fieldsOf, methodsOf, typeOfClass } from "../classes";
import { constantOf } from "../constants";
import { definitionsOf, occurrencesOf, type Placed } from "../definitions";
import { isNullConstant, mayHaveEffects } from "../expressions";
import { ownerOf } from "../lookup";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { partsOfPremise, premisesOf } from "../premises";
import { isAutomatic, isDeclaringName, isField } from "../symbols";
import { asClass } from "../types";
import { asMethod, overriddenBy } from "./overrides";
import { callsOnOwnObject } from "./own-calls";
import { ownMemberNameOf } from "./own-object";
import { derivesFrom } from "./polymorphism";

type Role = "constructor" | "destructor";

/**
 * Whether the code shows that something is lost when a base's constructor or destructor runs its own version of a
 * function and not this override. Most such calls are of an everyday method, for the base's own part.
 */
export function isMissed(
  override: Placed<FunctionDeclaration>,
  base: Placed<FunctionDeclaration>,
  role: Role,
  usesResult: boolean,
): boolean {
  const { node, model } = override;
  const { declaration: owner } = asMethod(node)!.owner;
  const own = workOf(model, [node], node);
  if (own.extendsBase && own.isEmpty && !(usesResult && own.hasOwnResult)) return false;
  const specials = methodsOf(owner).filter((method) => method.role === role);
  const special = workOf(model, specials, node);
  for (const field of role === "constructor" ? fieldsOf(owner) : [])
    if (field.initializer) special.settings.push({ field, value: valueIn(model, field.initializer.arguments[0]) });
  const definitions = definitionsOf(base.model, base.node);
  // Bare declarations are a design, in which the override is there to be called.
  const isDesign = definitions.length === 0 && !own.isSeen && model.project.isIndexed;
  if (isDesign) return role === "constructor" || !special.helpers.has(node);
  if (!own.isSeen || special.helpers.has(node)) return false;
  if (node.name.text === "AddRef") return false; // A class that counts its references also starts the count.

  if (!own.isEmpty && looksAfterItself(own, special, role)) return false;
  // An override that hands its arguments on follows later changes, and the base only sets its own first state.
  if (role === "constructor" && own.extendsBase && node.parameters.length > 0) return false;

  // A call of a function that does nothing can only be meant for an override, unless it follows every change.
  const isHook =
    definitions.length > 0 && definitions.every(({ node }) => node.bodies.every(doesNothing)) && !isChangeNotice(base);
  if (role === "constructor" && isHook && !usesResult) return !own.isEmpty;
  if (role === "constructor")
    return (
      (!own.extendsBase && own.settings.some((it) => isLeftUnset(model, it, special))) || neverRuns(override, base)
    );
  if (own.onlyResetsMembers) return false;
  // A class with a destructor of its own has thought about its end.
  return (isHook && !usesResult && special.isEmpty) || neverRuns(override, base);
}

/** Whether a function is handed nothing, and the ordinary methods of its own class call it too. */
function isChangeNotice({ node: callee, model }: Placed<FunctionDeclaration>): boolean {
  if (callee.parameters.length > 0) return false;
  const { owner } = asMethod(callee)!;
  return methodsOf(owner.declaration)
    .filter(({ role }) => role === "ordinary")
    .flatMap((method) => definitionsOf(model, method))
    .some(({ node, model: there }) => callsOnOwnObject(there, node, owner).some(({ target }) => target === callee));
}

function doesNothing({ block }: Body): boolean {
  return block.statements.every((each) => ["return", "expressionStatement"].includes(each.kind) && isIdle(each));
}

function isIdle(statement: Node): boolean {
  return !mayHaveEffects(statement) && !someDescendant(statement, (it) => it.kind === "binary" && it.operator === "<<");
}

function isLeftUnset(model: Model, { field }: Setting, constructors: Work): boolean {
  const isScalar = ["builtin", "pointer"].includes(model.declaredTypeOf(field).kind);
  const isOwn = field.parent === constructors.owner;
  return (
    isScalar && isOwn && !constructors.fields.has(field) && constructors.settings.every((it) => it.field !== field)
  );
}

/** Whether the project has no call that can reach an override. */
function neverRuns(placed: Placed<FunctionDeclaration>, base: Placed<FunctionDeclaration>): boolean {
  const override = placed.node;
  const found = occurrencesOf(base.model, override.name.text, fileOf(base.node).path);
  if (!found || found.hasUnseen) return false;
  const [heir, root] = [asMethod(override)!.owner, asMethod(base.node)!.owner];
  return found.names.every(({ node, model }) => {
    if (isDeclaringName(node)) return true;
    const meanings = model.declarationsOf(node);
    if (meanings.includes(override)) return false;
    if (node.parts.length > 1 && node.parent?.kind === "call") return true;
    const caller = enclosing(node, "function");
    const owner = caller?.role === "constructor" || caller?.role === "destructor" ? ownerOf(model, caller) : undefined;
    const isOnOwnObject = node.parent?.kind !== "member" || !!ownMemberNameOf(node.parent);
    if (owner && isOnOwnObject && (owner.declaration === root.declaration || derivesFrom(model, owner, root)))
      return true;
    // A caller that knows only the base does not see the classes between it and the heir.
    const isInherited = (meaning: Node): boolean =>
      meaning.parent?.kind === "class" && derivesFrom(placed.model, heir, typeOfClass(meaning.parent));
    return meanings.length > 0 && !meanings.some(isInherited);
  });
}

/** Whether the derived class's own constructors or destructor do the work of its override. */
function looksAfterItself(own: Work, special: Work, role: Role): boolean {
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

/** Whether all the constructors of a directly derived class avoid a call: by another constructor, or by an argument. */
export function avoidsCall(
  { node, model }: Placed<FunctionDeclaration>,
  constructor: FunctionDeclaration,
  call: Call,
): boolean {
  const { declaration: heir } = asMethod(node)!.owner;
  const constructors = methodsOf(heir).filter(({ role, isDeleted }) => role === "constructor" && !isDeleted);
  const base = asMethod(constructor)!.owner;
  const parameters = enclosing(call, "function")!.parameters;
  const premises = premisesOf(call).flatMap(partsOfPremise);
  const switchesOff = (values: Expression[], there: Model): boolean =>
    premises.some(({ condition, holds }) => {
      const at = condition.kind === "name" ? parameters.findIndex(({ name }) => name?.text === condition.text) : -1;
      const value = values[at] ?? constructor.parameters[at]?.initializer?.arguments[0];
      const constant = value && constantOf(there, value);
      return constant !== undefined && (constant !== 0) !== holds;
    });
  const avoidsIt = (body: Body, there: Model): boolean => {
    const chosen = body.initializers.find(({ name }) => name.text === base.declaration.name?.text);
    const isDirect = heir.bases.some(({ type }) => asClass(there.typeFrom(type), base.name));
    const values =
      chosen?.initializer.arguments ??
      (isDirect && body.initializers[0]?.name.text !== heir.name?.text ? [] : undefined);
    if (values && switchesOff(values, there)) return true;
    const callees = values ? constructorsFor(there, base, values) : [];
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
      ({ node, model: there }) => node.bodies.length > 0 && node.bodies.every((it) => avoidsIt(it, there)),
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
  owner: Node | undefined;
  /** The project has a definition of one of them. */
  isSeen: boolean;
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
  const definitions = methods.flatMap((method) => definitionsOf(model, method));
  const work: Work = {
    owner: override.parent,
    isSeen: definitions.length > 0,
    helpers: new Set(),
    fields: new Set(),
    settings: [],
    extendsBase: false,
    isEmpty: true,
    hasOwnResult: false,
    onlyResetsMembers: true,
  };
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
  if (node.kind === "unary")
    return isStep(node) && !isMember(node.operand) && !isAutomatic(model.variableOf(node.operand));
  if (node.kind === "binary") return node.operator === "<<";
  if (node.kind !== "call") return ["new", "delete", "throw", "macroUse", "opaque"].includes(node.kind);
  const object = node.callee.kind === "member" ? node.callee.object : node.arguments[0];
  const isObject = isMember(object) && !["pointer", "builtin"].includes(model.typeOf(object!).kind);
  const name = calleeNameOf(node)?.text ?? "";
  const isLook = speaksOfLooking(wordsOfName(name).join(" "));
  if (isLook && ownMemberNameOf(node.callee)) return false;
  return !isObject || !(isEmptyingName(name) || isLook);
}
