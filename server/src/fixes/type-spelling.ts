import { isFromLibrary } from "../model/library";
import { lookUp } from "../model/lookup";
import type { Model } from "../model/model";
import { qualifiedNameOf } from "../model/symbols";
import { resolveArgument, typeOfName } from "../model/type-resolution";
import { isSameType, noBindings, withConst, type ClassType, type Type } from "../model/types";
import { NameNode } from "../syntax/name-node";
import type { Alias, ClassDeclaration, EnumDeclaration, Name, Node } from "../syntax/tree";
import { enclosing } from "../syntax/walk";

/** How code at a node can write a type, by the user's own typedef where one is in scope. Undefined if it cannot. */
export function spellType(model: Model, type: Type, at: Node): string | undefined {
  const plain = withConst(type, false);
  const text = byAlias(model, plain, at) ?? byStructure(model, plain, at);
  if (!text || !type.isConst) return text;
  return text.endsWith("*") ? `${text} const` : `const ${text}`;
}

/** `Map::iterator`, with `typename` where it may hang on a template parameter. `alias` may name the owner. */
export function spellMemberType(
  model: Model,
  owner: Type,
  member: string,
  at: Node,
  alias?: Alias,
): string | undefined {
  const plain = withConst(owner, false);
  const isUsable =
    alias && !alias.templateParameters && isSameType(withConst(model.typeFrom(alias.type), false), plain);
  const text = (isUsable && byDeclaration(model, alias, at)) || spellType(model, plain, at);
  return text && `${isInTemplate(at) && mayDependOnTemplate(owner) ? "typename " : ""}${text}::${member}`;
}

function byAlias(model: Model, type: Type, at: Node): string | undefined {
  return type.aliases
    .flatMap((alias) => (type.kind === "class" ? [`std::${alias}`, alias] : [alias, `std::${alias}`]))
    .find((text) => isSameType(typeOfName(model, nameAt(text, at), noBindings), type));
}

function byStructure(model: Model, type: Type, at: Node): string | undefined {
  switch (type.kind) {
    case "builtin":
      return type.name === "nullptr_t" ? undefined : type.name;
    case "constant":
      return type.value?.toString();
    case "pointer": {
      const target = spellType(model, type.target, at);
      return target && `${target}*`;
    }
    case "enum":
      return byDeclaration(model, type.declaration, at);
    case "class": {
      const name = byDeclaration(model, type.declaration, at);
      // Before C++11 these live in `std::tr1`, and the model does not keep that.
      if (
        !name ||
        (!model.supports("c++11") && /^std::(unordered_|shared_ptr|weak_ptr|function|array|tuple)/.test(name))
      )
        return undefined;
      return type.declaration.templateParameters
        ? withArguments(model, name, writtenArgumentsOf(model, type), at)
        : name;
    }
    case "unknown": {
      if (!type.name || (type.isDependent && type.name.includes("::"))) return undefined;
      const isSame = isSameType(typeOfName(model, nameAt(type.name, at), noBindings), { ...type, arguments: [] });
      if (!isSame || (!type.isDependent && type.aliases.length > 0)) return undefined;
      return type.arguments.length > 0 ? withArguments(model, type.name, type.arguments, at) : type.name;
    }
    default:
      return undefined;
  }
}

/** The shortest qualified name that finds the declaration. Library names keep their `std::`. */
function byDeclaration(
  model: Model,
  declaration: ClassDeclaration | EnumDeclaration | Alias,
  at: Node,
): string | undefined {
  if (!declaration.name) return undefined;
  const parts = qualifiedNameOf(declaration).split("::");
  const candidates = parts.map((_, index) => parts.slice(-index - 1).join("::"));
  const isPublic = declaration.access === undefined || declaration.access === "public";
  const isInClassTemplate = declaration.parent?.kind === "class" && isInTemplate(declaration);
  const usable = isPublic && !isInClassTemplate ? candidates : candidates.slice(0, 1);
  return (isFromLibrary(declaration) && parts[0] === "std" ? usable.toReversed() : usable).find((text) =>
    lookUp(model, nameAt(text, at)).some((found) => found.declaration === declaration),
  );
}

/** Its template arguments, without those at the end that the defaults give. */
function writtenArgumentsOf(model: Model, type: ClassType): readonly Type[] {
  const isDefault = (argument: Type, index: number): boolean => {
    const fallback = type.declaration.templateParameters![index]?.defaultArgument;
    return fallback !== undefined && isSameType(resolveArgument(model, fallback, type.bindings), argument) === true;
  };
  return type.arguments.slice(0, type.arguments.findLastIndex((each, index) => !isDefault(each, index)) + 1);
}

function withArguments(model: Model, name: string, types: readonly Type[], at: Node): string | undefined {
  const texts = types.map((type) => spellType(model, type, at));
  if (texts.includes(undefined)) return undefined;
  const list = texts.join(", ");
  return `${name}<${list}${list.endsWith(">") && !model.supports("c++11") ? " " : ""}>`;
}

function isInTemplate(node: Node): boolean {
  for (let scope = enclosing(node, "function", "class"); scope; scope = enclosing(scope, "function", "class")) {
    if (scope.templateParameters?.length) return true;
  }
  return false;
}

function mayDependOnTemplate(type: Type): boolean {
  if ("target" in type) return mayDependOnTemplate(type.target);
  if (type.kind === "builtin") return false;
  if (type.kind !== "class") return type.kind !== "enum" || isInTemplate(type.declaration);
  return isInTemplate(type.declaration) || type.arguments.some(mayDependOnTemplate);
}

/** The name that the text would be if it were written at a node. */
function nameAt(text: string, at: Node): Name {
  const span = { start: at.start, end: at.start };
  const parts = text.split("::").map((part) => ({ ...span, text: part, templateArguments: undefined }));
  const name = new NameNode(parts.at(-1)!.text, span.start, span.end, parts);
  name.parent = at;
  return name;
}
