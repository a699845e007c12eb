import { noteRead } from "../syntax/reads";
import type {
  Alias,
  ClassDeclaration,
  Declaration,
  EnumDeclaration,
  Enumerator,
  FileNode,
  FunctionDeclaration,
  Name,
  Namespace,
  NamespaceAlias,
  Node,
  TemplateParameter,
  UsingDeclaration,
  UsingNamespace,
  Variable,
} from "../syntax/tree";
import { fileOf } from "../syntax/walk";
import { perObject } from "./memo";
import { append } from "./multimap";

/** What a name can stand for. A declaration's node is its identity. */
export type Named =
  | Variable
  | FunctionDeclaration
  | ClassDeclaration
  | EnumDeclaration
  | Enumerator
  | Alias
  | Namespace
  | TemplateParameter;

/** What a scope holds under a name: the thing itself, or a pointer to a thing in another scope. */
export type Entry = Named | UsingDeclaration | NamespaceAlias;

/** A file's summary: what it declares outside function bodies. */
export interface FileSymbols {
  /** What its namespaces declare, by simple name. */
  declared: Map<string, { namespace: string; entry: Entry }[]>;
  /** Definitions with a qualified name, such as `Shelf::Restock`, by the last part. */
  outOfLine: Map<string, (FunctionDeclaration | Variable | ClassDeclaration)[]>;
  usingNamespaces: UsingNamespace[];
  /** Every class definition, nested ones too. */
  classes: ClassDeclaration[];
  /** Every function definition, those inside classes too. */
  functions: FunctionDeclaration[];
  /** Every function's declarations and definitions, friends too, by the last part of the name. */
  functionsByName: Map<string, FunctionDeclaration[]>;
}

export function symbolsOf(file: FileNode): FileSymbols {
  return symbolsAmong(file.members);
}

/** A tree keeps its members through edits inside function bodies, and so keeps this too. */
const symbolsAmong = perObject((outermost: readonly Declaration[]): FileSymbols => {
  const symbols: FileSymbols = {
    declared: new Map(),
    outOfLine: new Map(),
    usingNamespaces: [],
    classes: [],
    functions: [],
    functionsByName: new Map(),
  };
  const collect = (members: readonly Declaration[], namespace: string | undefined): void => {
    for (const member of members) {
      if (namespace !== undefined) addToNamespace(symbols, member, namespace);
      if (member.kind === "function") append(symbols.functionsByName, member.name.text, member);
      if (member.kind === "namespace") collect(member.members, namespacePathOf(member));
      else if (member.kind === "function" && member.bodySpan) symbols.functions.push(member);
      else if (member.kind === "class" && member.braces) {
        symbols.classes.push(member);
        collect(member.members, undefined);
      }
    }
  };
  collect(outermost, "");
  return symbols;
});

function addToNamespace(symbols: FileSymbols, member: Declaration, namespace: string): void {
  if (member.kind === "usingNamespace") symbols.usingNamespaces.push(member);
  if (isOutOfLine(member)) return append(symbols.outOfLine, member.name!.text, member);
  forEachEntry(member, (name, entry) => append(symbols.declared, name, { namespace, entry }));
}

export type OutOfLine = (FunctionDeclaration | Variable | ClassDeclaration) & {
  name: Name & { parts: [unknown, unknown] };
};

/** Whether it is a definition with a qualified name. */
export function isOutOfLine(node: Node): node is OutOfLine {
  const canBe = node.kind === "function" || node.kind === "variable" || node.kind === "class";
  return canBe && node.name !== undefined && isQualified(node.name);
}

/** Whether a class or a namespace stands before its last part. */
export function isQualified(name: Name): boolean {
  return !name.isPlain && name.parts.length > 1;
}

/** What a class itself declares, by name. Constructors stand under the class's name. */
export const entriesOfClass = perObject((declaration: ClassDeclaration): Map<string, Entry[]> => {
  const entries = new Map<string, Entry[]>();
  for (const member of declaration.members) forEachEntry(member, (name, entry) => append(entries, name, entry));
  return entries;
});

/** The names that a declaration puts into the scope where it stands. */
export function forEachEntry(declaration: Declaration, add: (name: string, entry: Entry) => void): void {
  switch (declaration.kind) {
    case "usingNamespace":
    case "otherDeclaration":
    case "macroUse":
    case "opaque":
      return;
    case "function":
      if (declaration.isFriend || declaration.role === "macro") return;
      break;
    case "enum":
      if (!declaration.isScoped) for (const each of declaration.enumerators) add(each.name.text, each);
      break;
    case "class":
      if (declaration.isFriend) return;
      if (isAnonymousMember(declaration)) for (const member of declaration.members) forEachEntry(member, add);
  }
  if (declaration.name) add(declaration.name.text, declaration);
}

/** `union { int a; };` puts its members into the scope around it. */
export function isAnonymousMember(declaration: ClassDeclaration): boolean {
  const { parent } = declaration;
  if (declaration.name || !parent) return false;
  const siblings = "members" in parent ? parent.members : "declarations" in parent ? parent.declarations : [];
  const next = siblings[siblings.indexOf(declaration) + 1];
  let type = next?.kind === "variable" || next?.kind === "alias" ? next.type : undefined;
  while (type && "target" in type) type = type.target;
  return !(type?.kind === "namedType" && type.definition === declaration);
}

/** `a::b` for the namespace at or around a node. Inline and unnamed namespaces count as the one around them. */
export function namespacePathOf(node: Node): string {
  const names: string[] = [];
  for (let scope: Node | undefined = node; scope; scope = scope.parent) {
    if (scope.kind === "namespace" && scope.name && !scope.isInline) names.unshift(scope.name.text);
  }
  return names.join("::");
}

/** `a::Outer::Inner`, from where the declaration stands and how it spells its name. */
export const qualifiedNameOf = perObject((declaration: Named): string => {
  const own = declaration.name ? spellingOf(declaration.name) : nameByPlace(declaration);
  const { parent } = declaration;
  const outer = parent?.kind === "class" ? qualifiedNameOf(parent) : parent ? namespacePathOf(parent) : "";
  return outer ? `${outer}::${own}` : own;
});

function nameByPlace(declaration: Named): string {
  // Any edit above it gives it another name.
  noteRead(fileOf(declaration).path, 0, declaration.start);
  return `(unnamed at ${declaration.start})`;
}

/** A name with its qualifiers, without template arguments. */
export function spellingOf(name: Name): string {
  return isQualified(name) ? name.parts.map((part) => part.text).join("::") : name.text;
}

/** The word under which outlines know a name: `Shape` for `~Shape`, and `operator` for `operator[]`. */
export function indexWordOf(name: string): string {
  return /^operator\W/.test(name) ? "operator" : name.replace("~", "");
}

export function isParameter(variable: Variable): boolean {
  const kind = variable.parent?.kind;
  return kind === "function" || kind === "lambda" || kind === "functionType";
}

/** A parameter or a local that is neither `static` nor `extern`: it dies with its scope. */
export function isAutomatic(declaration: Named | undefined): boolean {
  if (declaration?.kind !== "variable" || declaration.isStatic || declaration.isExtern) return false;
  const kind = declaration.parent?.kind;
  return kind !== "file" && kind !== "namespace" && kind !== "class";
}

/** A non-static data member. */
export function isField(declaration: Named | undefined): boolean {
  return declaration?.kind === "variable" && declaration.parent?.kind === "class" && !declaration.isStatic;
}

/** Whether the name is the one that its parent declares, and so no use. */
export function isDeclaringName(name: Name): boolean {
  const { parent } = name;
  switch (parent?.kind) {
    case "variable":
    case "function":
    case "class":
    case "enum":
    case "enumerator":
    case "alias":
    case "namespace":
    case "namespaceAlias":
    case "templateParameter":
      return parent.name === name;
    default:
      return false;
  }
}
