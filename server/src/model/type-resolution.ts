import { buildDependentTypes } from "../knowledge/builtin-types";
import type {
  ClassDeclaration,
  Expression,
  Name,
  NamedType,
  NamePart,
  TemplateParameter,
  TypeSyntax,
  Variable,
} from "../syntax/tree";
import { typeOfClass } from "./classes";
import { constantOf } from "./constants";
import { rangeElementOf } from "./expression-types";
import { lookUp, lookUpWith, qualifierOf, type Found } from "./lookup";
import { perDeclarations, perModel } from "./memo";
import type { Model } from "./model";
import { visibleFilesMentioning } from "./namespaces";
import { isParameter, qualifiedNameOf, spellingOf, symbolsOf } from "./symbols";
import {
  builtin,
  decayed,
  isDependent,
  isSameType,
  noBindings,
  pointerTo,
  unknownType,
  unqualified,
  withConst,
  withoutReference,
  type Bindings,
  type Type,
} from "./types";

/** The meaning of a type as written, for one use of the templates around it. */
export function resolveType(model: Model, syntax: TypeSyntax, bindings: Bindings): Type {
  return bindings.size === 0 ? resolveOnce(model, syntax) : resolveWithinBudget(model, syntax, bindings);
}

export function typeOfVariable(model: Model, variable: Variable, bindings: Bindings): Type {
  if (variable.isBinding) return unknownType;
  let innermost = variable.type;
  while (innermost.kind === "pointerType" || innermost.kind === "referenceType") innermost = innermost.target;
  const type =
    innermost.kind === "autoType" ? deduceAuto(model, variable) : resolveType(model, variable.type, bindings);
  if (type.kind === "array" && isParameter(variable)) return pointerTo(type.target);
  if (type.kind === "function" && isParameter(variable)) return pointerTo(type);
  if (type.kind === "array" && type.length === undefined) return { ...type, length: initializedLength(variable) };
  return variable.isConstexpr ? withConst(type, true) : type;
}

/** The type that a part of a name stands for, given what looking it up found. */
export function typeNamedBy(model: Model, found: readonly Found[], part: NamePart, bindings: Bindings): Type {
  const written = part.templateArguments?.map((argument) => resolveArgument(model, argument, bindings));
  const classes = found.filter(({ declaration }) => declaration.kind === "class");
  if (classes.length > 0) return instantiate(model, classes, written);
  const [first, ...others] = found.map((each) => typeDeclaredBy(model, each, written)).filter((it) => it !== undefined);
  // The branches of an #if may each define the name.
  if (first && others.every((other) => isSameType(first, other))) return first;
  return { ...unknownType, name: part.text, arguments: written ?? [] };
}

export function isTypeSyntax(node: TypeSyntax | Expression): node is TypeSyntax {
  return node.kind.endsWith("Type");
}

/** Binds template parameters to arguments, then to their defaults. */
export function bind(
  model: Model,
  parameters: readonly TemplateParameter[],
  written: readonly Type[],
  outer: Bindings,
): Map<TemplateParameter, Type> {
  const bindings = new Map(outer);
  parameters.forEach((parameter, index) => {
    const fallback = parameter.defaultArgument;
    const argument = written[index] ?? (fallback && resolveArgument(model, fallback, bindings));
    if (argument && !parameter.isPack) bindings.set(parameter, argument);
  });
  return bindings;
}

export function resolveArgument(model: Model, argument: TypeSyntax | Expression, bindings: Bindings): Type {
  const expression = !isTypeSyntax(argument) ? argument : argument.kind === "namedType" ? argument.name : undefined;
  const value = expression && constantOf(model, expression);
  if (value !== undefined || !isTypeSyntax(argument)) return { kind: "constant", ...unqualified, value };
  return resolveType(model, argument, bindings);
}

const resolveOnce = perDeclarations(unknownType, (model, syntax: TypeSyntax): Type =>
  resolve(model, syntax, noBindings),
);

// Templates can recurse without end and fan out as they go, so one question gets a fixed amount of work.
const deepestInstantiation = 24;
const mostSteps = 2000;
let depth = 0;
let steps = 0;

function resolveWithinBudget(model: Model, syntax: TypeSyntax, bindings: Bindings): Type {
  if (depth === 0) steps = 0;
  if (depth >= deepestInstantiation || ++steps > mostSteps) return unknownType;
  depth++;
  try {
    return resolve(model, syntax, bindings);
  } finally {
    depth--;
  }
}

function resolve(model: Model, syntax: TypeSyntax, bindings: Bindings): Type {
  const type = resolveUnqualified(model, syntax, bindings);
  return syntax.isConst ? withConst(type, true) : type;
}

function resolveUnqualified(model: Model, syntax: TypeSyntax, bindings: Bindings): Type {
  switch (syntax.kind) {
    case "builtinType":
      return builtin(syntax.name);
    case "namedType":
      return resolveNamed(model, syntax, bindings);
    case "pointerType":
      return pointerTo(resolveType(model, syntax.target, bindings));
    case "referenceType": {
      const target = resolveType(model, syntax.target, bindings);
      return target.kind === "reference"
        ? target
        : { kind: "reference", ...unqualified, target, isRvalue: syntax.isRvalue };
    }
    case "arrayType": {
      const length = syntax.size && constantOf(model, syntax.size);
      return { kind: "array", ...unqualified, target: resolveType(model, syntax.target, bindings), length };
    }
    case "functionType":
      return {
        kind: "function",
        ...unqualified,
        returnType: resolveType(model, syntax.returnType, bindings),
        parameters: syntax.parameters.map((each) => withConst(typeOfVariable(model, each, bindings), false)),
        isVariadic: syntax.isVariadic,
      };
    case "decltypeType": {
      const variable = model.variableOf(syntax.expression);
      return variable ? typeOfVariable(model, variable, bindings) : unknownType;
    }
    case "autoType":
    case "otherType":
      return unknownType;
  }
}

function resolveNamed(model: Model, { definition, name }: NamedType, bindings: Bindings): Type {
  if (definition?.kind === "class") return typeOfClass(definition);
  if (definition) return { kind: "enum", ...unqualified, declaration: definition };
  return name ? typeOfName(model, name, bindings) : unknownType;
}

/** The type that a name stands for; unknown if it stands for something else. */
export function typeOfName(model: Model, name: Name, bindings: Bindings): Type {
  const varying = buildDependentTypes.get(spellingOf(name));
  if (varying) return { ...builtin(varying), aliases: [name.text] };
  const isPlain = bindings.size === 0;
  const found = isPlain ? lookUp(model, name) : lookUpWith(model, name, bindings);
  const type = typeNamedBy(model, found, name.parts.at(-1)!, bindings);
  if (found.length > 0 || type.kind !== "unknown" || name.parts.length === 1) return type;
  const qualifier = qualifierOf(model, name, bindings);
  const hasArguments = name.parts.slice(0, -1).some((part) => part.templateArguments);
  const dependsOnParameter = typeof qualifier === "object" && isDependent(qualifier);
  return { ...type, name: hasArguments ? undefined : spellingOf(name), isDependent: dependsOnParameter };
}

function typeDeclaredBy(model: Model, { declaration, bindings }: Found, written: Type[] | undefined): Type | undefined {
  switch (declaration.kind) {
    case "enum":
      return { kind: "enum", ...unqualified, declaration };
    case "templateParameter": {
      const bound = written ? undefined : bindings.get(declaration);
      return bound ?? { ...unknownType, name: declaration.name?.text, isDependent: true };
    }
    case "alias": {
      const parameters = declaration.templateParameters;
      const own = parameters ? bind(model, parameters, written ?? [], bindings) : bindings;
      const type = resolveType(model, declaration.type, own);
      const isOpaque = type.kind === "unknown" && type.name === undefined && own.size === 0;
      const aliased = { ...type, aliases: [declaration.name.text, ...type.aliases] };
      return isOpaque ? { ...type, ...aliased, kind: "unknown", name: qualifiedNameOf(declaration) } : aliased;
    }
    default:
      return undefined;
  }
}

function instantiate(model: Model, classes: readonly Found[], written: Type[] | undefined): Type {
  const declarations = classes.map((each) => each.declaration as ClassDeclaration);
  const general = declarations.filter((each) => !each.name?.parts.at(-1)?.templateArguments);
  const first = general[0] ?? declarations[0]!;
  const definitions = general.filter((each) => each.braces);
  const declaration = definitions[0] ?? definitionOutside(model, first) ?? first;
  const isDefined =
    declaration.braces !== undefined && definitions.length <= 1 && general.length === declarations.length;
  const type = {
    ...typeOfClass(declaration),
    isDefined: isDefined || (declarations.length === 1 && !written && first.braces !== undefined),
  };
  const outer = classes[0]!.bindings;
  const parameters = declaration.templateParameters;
  if (!parameters || (!written && outer.size === 0)) return outer.size === 0 ? type : { ...type, bindings: outer };
  // A template's own name, used inside it, keeps the arguments of the use at hand.
  const bindings = written ? bind(model, parameters, written, outer) : outer;
  const bound = parameters.map((parameter, index) => bindings.get(parameter) ?? type.arguments[index] ?? unknownType);
  return { ...type, bindings, arguments: written && parameters.at(-1)?.isPack ? written : bound };
}

/** `class Outer::Inner { … };` for the `class Inner;` inside `Outer`. */
function definitionOutside(model: Model, forward: ClassDeclaration): ClassDeclaration | undefined {
  const text = forward.name?.text;
  if (!text || forward.parent?.kind === "file") return undefined;
  return visibleFilesMentioning(model, text)
    .flatMap((file) => symbolsOf(file.tree).outOfLine.get(text) ?? [])
    .find(
      (each): each is ClassDeclaration => each.kind === "class" && qualifiedNameOf(each) === qualifiedNameOf(forward),
    );
}

const deduceAuto = perModel(unknownType, (model, variable: Variable): Type => {
  const { parent, initializer, type: syntax } = variable;
  const value = initializer?.arguments.length === 1 ? initializer.arguments[0] : undefined;
  const source =
    parent?.kind === "rangeFor" ? rangeElementOf(model, model.typeOf(parent.range)) : value && model.typeOf(value);
  if (!source) return unknownType;
  if (syntax.kind === "referenceType") {
    const target = syntax.target.isConst ? withConst(source, true) : source;
    return { kind: "reference", ...unqualified, target: withoutReference(target), isRvalue: false };
  }
  const copy = decayed(source);
  const addsConst = syntax.kind === "pointerType" && syntax.target.isConst && copy.kind === "pointer";
  return withConst(addsConst ? pointerTo(withConst(copy.target, true)) : copy, syntax.isConst);
});

function initializedLength({ initializer }: Variable): number | undefined {
  if (initializer?.style === "braces") return initializer.arguments.length;
  const value = initializer?.arguments[0];
  if (value?.kind === "braces") return value.isElided ? undefined : value.elements.length;
  const isAscii = value?.kind === "string" && value.value !== undefined && [...value.value].every((it) => it < "\x80");
  return isAscii ? value.value!.length + 1 : undefined;
}
