import type { Call, Expression, FunctionDeclaration, Name, Node, TemplateParameter, TypeSyntax } from "../syntax/tree";
import { enclosing } from "../syntax/walk";
import { constantOf } from "./constants";
import { objectTypeOf } from "./expression-types";
import { isFromLibrary, libraryFiles } from "./library";
import { findMember, lookUp, type Found } from "./lookup";
import { perModel } from "./memo";
import type { Model } from "./model";
import { namespacePathOf, spellingOf, symbolsOf } from "./symbols";
import { bind, resolveArgument, resolveType, typeOfName, typeOfVariable } from "./type-resolution";
import {
  decayed,
  isSameType,
  isScalar,
  noBindings,
  unknownType,
  withConst,
  withoutReference,
  type Bindings,
  type Type,
} from "./types";

/** A function that a call may reach, with its template parameters bound for that call. */
export interface Overload {
  declaration: FunctionDeclaration;
  bindings: Bindings;
}

/** `f` in `f(x)`, `a::f(x)`, `a.f(x)` and `a->f(x)`. */
export function calleeNameOf({ callee }: Call): Name | undefined {
  return callee.kind === "member" ? callee.name : callee.kind === "name" ? callee : undefined;
}

/** The name that a value goes by: `x` in `x`, `a.x`, `x()` and `a.x()`. */
export function lastNameOf(value: Node): Name | undefined {
  if (value.kind === "call") return calleeNameOf(value);
  return value.kind === "member" ? value.name : value.kind === "name" ? value : undefined;
}

/** The parts of `a.f(x)` or `a->f(x)`. */
export function methodCallOf(node: Node | undefined): { object: Expression; name: string; call: Call } | undefined {
  if (node?.kind !== "call" || node.callee.kind !== "member") return undefined;
  return { object: node.callee.object, name: node.callee.name.text, call: node };
}

/** The functions that a call may reach, narrowed as far as its arguments tell. Empty if unknown. */
export const overloadsOf = perModel([], (model, call: Call): readonly Overload[] => {
  const { callee } = call;
  const name = calleeNameOf(call);
  if (name && model.macros(name.text).some((macro) => macro.parameters)) return [];
  const found = name ? lookUp(model, name) : [];
  if (!found.some(({ declaration }) => declaration.kind === "function")) {
    if (constructedTypeOf(model, call)) return [];
    const object = model.typeOf(callee);
    return chooseOverloads(model, findMember(model, object, "operator()"), call.arguments, object.isConst);
  }
  const isConst = callee.kind === "member" ? objectTypeOf(model, callee).isConst : enclosing(call, "function")?.isConst;
  const written = name!.parts.at(-1)!.templateArguments?.map((each) => resolveArgument(model, each, noBindings));
  return chooseOverloads(model, found, call.arguments, isConst ?? false, written);
});

/** The type that `T(a, b)` makes, if the callee names a type. */
export function constructedTypeOf(model: Model, { callee }: Call): Type | undefined {
  if (callee.kind !== "name" || model.macros(callee.text).some((macro) => macro.parameters)) return undefined;
  const kinds = lookUp(model, callee).map(({ declaration }) => declaration.kind);
  if (kinds.includes("function") || kinds.includes("variable")) return undefined;
  const type = typeOfName(model, callee, noBindings);
  return type.kind !== "unknown" || kinds.length > 0 ? type : undefined;
}

/**
 * The callee's name without `::` or `std::`, if it is a free function or macro of the platform and not the
 * project's own. A project may repeat the prototype of a function that our library sketches declare.
 */
export function libraryCalleeOf(model: Model, call: Call): string | undefined {
  const { callee } = call;
  if (callee.kind !== "name" || model.macros(callee.text).length > 0) return undefined;
  const spelling = spellingOf(callee);
  if (![callee.text, `std::${callee.text}`, `ATL::${callee.text}`].includes(spelling)) return undefined;
  const isPlatforms = lookUp(model, callee).every(({ declaration }) => {
    if (isFromLibrary(declaration)) return declaration.parent?.kind !== "class";
    if (declaration.kind !== "function" || declaration.bodySpan || declaration.parent?.kind === "class") return false;
    const isSketched = libraryFiles().some((file) => symbolsOf(file.tree).declared.has(callee.text));
    return isSketched && ["", "std"].includes(namespacePathOf(declaration));
  });
  return isPlatforms ? callee.text : undefined;
}

/** The type that all of the overloads return, references included. */
export function returnTypeOf(model: Model, overloads: readonly Overload[]): Type {
  return agreed(
    overloads.map(
      ({ declaration, bindings }) => declaration.returnType && resolveType(model, declaration.returnType, bindings),
    ),
  );
}

/** The type of the parameter that takes an argument, in each overload; undefined where `...` takes it. */
export function parameterTypesOf(model: Model, overloads: readonly Overload[], index: number): (Type | undefined)[] {
  return overloads.map(({ declaration, bindings }) => {
    const last = declaration.parameters.at(-1);
    const parameter = declaration.parameters[index] ?? (takesPack(declaration) ? last : undefined);
    return parameter && typeOfVariable(model, parameter, bindings);
  });
}

/** The constructors of a class that the arguments may reach. */
export function constructorsFor(model: Model, type: Type, values: readonly Expression[]): Overload[] {
  if (type.kind !== "class" || !type.isDefined) return [];
  const constructors = type.declaration.members.filter(
    (it): it is FunctionDeclaration => it.kind === "function" && it.role === "constructor",
  );
  return chooseOverloads(
    model,
    constructors.map((declaration) => ({ declaration, bindings: type.bindings })),
    values,
    false,
  );
}

export function chooseOverloads(
  model: Model,
  found: readonly Found[],
  values: readonly Expression[],
  isObjectConst: boolean,
  templateArguments: readonly Type[] = [],
): Overload[] {
  const viable = found.flatMap(({ declaration, bindings }) => {
    if (declaration.kind !== "function" || !acceptsCount(declaration, values.length)) return [];
    const overload = { declaration, bindings: deduce(model, declaration, values, templateArguments, bindings) };
    // `T get(const T&)` given a literal would return an array, which takes it out of the running.
    return declaration.templateParameters && returnTypeOf(model, [overload]).kind === "array" ? [] : overload;
  });
  if (viable.length <= 1) return viable;
  const fits = viable.map((overload) =>
    values.map((value, index) => fitOf(model, value, parameterTypesOf(model, [overload], index)[0])),
  );
  const exact = viable.filter((_, index) => fits[index]!.every((fit) => fit === "exact"));
  const best = exact.length > 0 ? exact : viable.filter((_, index) => !fits[index]!.includes("impossible"));
  const sameConstness = best.filter(({ declaration }) => declaration.isConst === isObjectConst);
  return sameConstness.length > 0 ? sameConstness : best;
}

function agreed([first, ...others]: (Type | undefined)[]): Type {
  return first && others.every((other) => other && isSameType(first, other)) ? first : unknownType;
}

function takesPack(declaration: FunctionDeclaration): boolean {
  return declaration.templateParameters?.some((parameter) => parameter.isPack) ?? false;
}

export function acceptsCount(declaration: FunctionDeclaration, count: number): boolean {
  if (takesPack(declaration)) return count >= declaration.parameters.length - 1;
  const required = declaration.parameters.filter((parameter) => !parameter.initializer).length;
  return count >= required && (declaration.isVariadic || count <= declaration.parameters.length);
}

function fitOf(model: Model, value: Expression, parameter: Type | undefined): "exact" | "possible" | "impossible" {
  if (!parameter) return "possible";
  const wanted = decayed(parameter);
  const given = decayed(model.typeOf(value));
  if (isSameType(wanted, given)) return "exact";
  if (wanted.kind === "pointer" && given.kind === "pointer") {
    if (isSameType(wanted.target, withConst(given.target, true))) return "exact";
    const areBuiltins =
      wanted.target.kind === "builtin" && given.target.kind === "builtin" && wanted.target.name !== "void";
    const differ = isSameType(withConst(wanted.target, false), withConst(given.target, false)) === false;
    return areBuiltins && differ ? "impossible" : "possible";
  }
  if (wanted.kind === "pointer" && isScalar(given)) return constantOf(model, value) === 0 ? "possible" : "impossible";
  if (given.kind === "pointer" && wanted.kind === "builtin") return wanted.name === "bool" ? "possible" : "impossible";
  return "possible";
}

/** Deduces a function template's parameters where they stand plainly: `T`, `const T&`, `T*`. */
function deduce(
  model: Model,
  declaration: FunctionDeclaration,
  values: readonly Expression[],
  written: readonly Type[],
  outer: Bindings,
): Bindings {
  const parameters = declaration.templateParameters;
  if (!parameters) return outer;
  // `get<0>` is another overload than `get<T>`, and tells nothing of `T`.
  const given = written.map((it, at) => (it.kind === "constant" && !parameters[at]?.valueType ? unknownType : it));
  const bindings = bind(model, parameters.slice(0, given.length), given, outer);
  const match = (syntax: TypeSyntax, type: Type): void => {
    if (syntax.kind === "referenceType")
      return match(syntax.target, syntax.target.isConst ? withConst(type, false) : type);
    if (syntax.kind === "pointerType") return type.kind === "pointer" ? match(syntax.target, type.target) : undefined;
    const isNamed = (each: TemplateParameter): boolean =>
      syntax.kind === "namedType" && syntax.name !== undefined && spellingOf(syntax.name) === each.name?.text;
    const parameter = parameters.find(isNamed);
    if (parameter && !bindings.has(parameter)) bindings.set(parameter, type);
  };
  declaration.parameters.slice(0, values.length).forEach(({ type: syntax }, index) => {
    const type = model.typeOf(values[index]!);
    match(syntax, syntax.kind === "referenceType" ? withoutReference(type) : decayed(type));
  });
  for (const parameter of parameters) if (!bindings.has(parameter)) bindings.set(parameter, unknownType);
  return bindings;
}
