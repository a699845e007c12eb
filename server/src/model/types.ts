import type { ClassDeclaration, EnumDeclaration, TemplateParameter } from "../syntax/tree";

/** What a type means, with its typedefs and template parameters seen through. */
export type Type = Unknown | Builtin | ClassType | EnumType | Pointer | Reference | ArrayOf | FunctionOf | Constant;

interface TypeBase<Kind extends string> {
  kind: Kind;
  isConst: boolean;
  /** The typedefs that led to it, outermost first: `BSTR` for a `wchar_t*` that was written so. */
  aliases: readonly string[];
}

/** Unknown means silence. */
export interface Unknown extends TypeBase<"unknown"> {
  /** The name that could not be resolved, as written. */
  name: string | undefined;
  arguments: readonly Type[];
  /** It hangs on a template parameter, so it differs from use to use. */
  isDependent: boolean;
}

export interface Builtin extends TypeBase<"builtin"> {
  /** A keyword type, `nullptr_t`, or one that differs between builds: `TCHAR`, `size_t`, `ptrdiff_t`. */
  name: string;
}

export interface ClassType extends TypeBase<"class"> {
  /** Qualified, without template arguments: `std::map`. */
  name: string;
  /** Its definition if one is visible, else a forward declaration. */
  declaration: ClassDeclaration;
  /** With default arguments filled in. */
  arguments: readonly Type[];
  bindings: Bindings;
  /** False if `declaration` may not tell its members: it is only declared, is specialised, or varies with `#if`. */
  isDefined: boolean;
}

export interface EnumType extends TypeBase<"enum"> {
  declaration: EnumDeclaration;
}

export interface Pointer extends TypeBase<"pointer"> {
  target: Type;
}

export interface Reference extends TypeBase<"reference"> {
  target: Type;
  isRvalue: boolean;
}

export interface ArrayOf extends TypeBase<"array"> {
  target: Type;
  length: number | undefined;
}

export interface FunctionOf extends TypeBase<"function"> {
  returnType: Type;
  /** As in a signature: without their own `const`. */
  parameters: readonly Type[];
  isVariadic: boolean;
}

/** A template argument that is a value. */
export interface Constant extends TypeBase<"constant"> {
  value: number | undefined;
}

export type Bindings = ReadonlyMap<TemplateParameter, Type>;

export const noBindings: Bindings = new Map();

export const unqualified = { isConst: false, aliases: [] } as const;

export const unknownType: Unknown = {
  kind: "unknown",
  ...unqualified,
  name: undefined,
  arguments: [],
  isDependent: false,
};

export function builtin(name: string): Builtin {
  return { kind: "builtin", ...unqualified, name };
}

export function pointerTo(target: Type): Pointer {
  return { kind: "pointer", ...unqualified, target };
}

export function withConst(type: Type, isConst: boolean): Type {
  if (type.kind === "array") return { ...type, target: withConst(type.target, isConst) };
  return type.isConst === isConst || type.kind === "reference" ? type : { ...type, isConst };
}

export function withoutReference(type: Type): Type {
  return type.kind === "reference" ? type.target : type;
}

/** The type of a copy: without reference and `const`, and a pointer for an array. */
export function decayed(type: Type): Type {
  const value = withoutReference(type);
  return value.kind === "array" ? pointerTo(value.target) : withConst(value, false);
}

/** What a raw pointer or an array holds. */
export function elementOf(type: Type): Type | undefined {
  return type.kind === "pointer" || type.kind === "array" ? type.target : undefined;
}

/** The type, if it is a class with one of the qualified names. */
export function asClass(type: Type | undefined, ...names: string[]): ClassType | undefined {
  return type?.kind === "class" && names.includes(type.name) ? type : undefined;
}

export function isScalar(type: Type): boolean {
  return type.kind === "builtin" || type.kind === "enum" || type.kind === "pointer";
}

export function isDependent(type: Type): boolean {
  if (type.kind === "unknown" && type.isDependent) return true;
  return "target" in type ? isDependent(type.target) : "arguments" in type && type.arguments.some(isDependent);
}

export type CharacterWidth = "narrow" | "wide" | "tchar";

const characterWidths = new Map<string, CharacterWidth>([
  ["char", "narrow"],
  ["wchar_t", "wide"],
  ["TCHAR", "tchar"],
]);

export function characterWidthOf(type: Type | undefined): CharacterWidth | undefined {
  return type?.kind === "builtin" ? characterWidths.get(type.name) : undefined;
}

/** Whether two types are one in every build; undefined if that cannot be told. */
export function isSameType(first: Type, second: Type): boolean | undefined {
  if (first.kind === "unknown" || second.kind === "unknown") {
    if (first.kind !== "unknown" || second.kind !== "unknown") return undefined;
    if (first.name === undefined || first.name !== second.name) return undefined;
    if (!areSameTypes(first.arguments, second.arguments)) return undefined;
    return first.isConst === second.isConst;
  }
  if (first.kind !== second.kind || first.isConst !== second.isConst) return false;
  switch (first.kind) {
    case "builtin":
      return isSameBuiltin(first.name, (second as Builtin).name);
    case "class":
      return (
        first.name === (second as ClassType).name && areSameTypes(first.arguments, (second as ClassType).arguments)
      );
    case "enum":
      return first.declaration === (second as EnumType).declaration;
    case "reference":
      return (
        first.isRvalue === (second as Reference).isRvalue && isSameType(first.target, (second as Reference).target)
      );
    case "pointer":
    case "array":
      return isSameType(first.target, (second as Pointer).target);
    case "constant":
      return first.value === undefined || (second as Constant).value === undefined
        ? undefined
        : first.value === (second as Constant).value;
    case "function":
      return isSameFunction(first, second as FunctionOf);
  }
}

function isSameFunction(first: FunctionOf, second: FunctionOf): boolean | undefined {
  if (first.isVariadic !== second.isVariadic) return false;
  if (first.aliases.some((alias) => second.aliases.includes(alias))) return true;
  return areSameTypes([first.returnType, ...first.parameters], [second.returnType, ...second.parameters]);
}

export function areSameTypes(first: readonly Type[], second: readonly Type[]): boolean | undefined {
  if (first.length !== second.length) return false;
  const answers = first.map((type, index) => isSameType(type, second[index]!));
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true;
}

/** The keyword types that each of these is in some build. */
const variableBuiltins = new Map([
  ["TCHAR", ["char", "wchar_t"]],
  ["wchar_t", ["unsigned short"]],
  ["size_t", ["unsigned int", "unsigned long", "unsigned long long"]],
  ["ptrdiff_t", ["int", "long", "long long"]],
]);

function isSameBuiltin(first: string, second: string): boolean | undefined {
  if (first === second) return true;
  const mayBe = variableBuiltins.get(first)?.includes(second) || variableBuiltins.get(second)?.includes(first);
  return mayBe ? undefined : false;
}

/** A short spelling for messages and tests. It is not fit for a fix: it ignores what is in scope. */
export function describeType(type: Type): string {
  const qualifier = type.isConst ? "const " : "";
  switch (type.kind) {
    case "unknown":
    case "class": {
      // The library's sketches default the arguments that no rule asks about, such as allocators, to `void`.
      const last = type.arguments.findLastIndex(
        (each, at) => at === 0 || each.kind !== "builtin" || each.name !== "void",
      );
      const shown = type.arguments.slice(0, last + 1);
      const written = shown.length > 0 ? `<${shown.map(describeType).join(", ")}>` : "";
      return `${qualifier}${type.name ?? "?"}${written}`;
    }
    case "builtin":
      return qualifier + type.name;
    case "enum":
      return qualifier + (type.declaration.name?.text ?? "enum");
    case "pointer":
      return `${describeType(type.target)}*${type.isConst ? " const" : ""}`;
    case "reference":
      return describeType(type.target) + (type.isRvalue ? "&&" : "&");
    case "array":
      return `${describeType(type.target)}[${type.length ?? ""}]`;
    case "function":
      return `${describeType(type.returnType)}(${type.parameters.map(describeType).join(", ")})`;
    case "constant":
      return String(type.value ?? "?");
  }
}

export function isVoidPointer(type: Type): boolean {
  return type.kind === "pointer" && type.target.kind === "builtin" && type.target.name === "void";
}
