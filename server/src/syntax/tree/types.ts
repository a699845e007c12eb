import type { ClassDeclaration, EnumDeclaration, Variable } from "./declarations";
import type { Expression, Name } from "./expressions";
import type { NodeBase } from "./node";

/**
 * A type as written, with its declarator folded in: `char* a[4]` is an array of pointers to `char`.
 * A named or built-in type spans its name alone. A pointer or reference ends with its `*` or `&`.
 */
export type TypeSyntax =
  | NamedType
  | BuiltinType
  | AutoType
  | DecltypeType
  | PointerType
  | ReferenceType
  | ArrayType
  | FunctionType
  | OtherType;

interface TypeBase<Kind extends string> extends NodeBase<Kind> {
  isConst: boolean;
  isVolatile: boolean;
}

export interface NamedType extends TypeBase<"namedType"> {
  /** Undefined for `struct { … } x`. */
  name: Name | undefined;
  /** As in `struct stat`. */
  keyword: "class" | "struct" | "union" | "enum" | undefined;
  /** The class or enum defined in the same declaration. It is a sibling of the declared thing, not a child. */
  definition: ClassDeclaration | EnumDeclaration | undefined;
}

export interface BuiltinType extends TypeBase<"builtinType"> {
  /** A keyword type in one spelling: `unsigned int`, `long`, `long long`, `wchar_t`. `size_t` is a named type. */
  name: string;
}

export type AutoType = TypeBase<"autoType">;

export interface DecltypeType extends TypeBase<"decltypeType"> {
  expression: Expression;
}

export interface PointerType extends TypeBase<"pointerType"> {
  target: TypeSyntax;
}

export interface ReferenceType extends TypeBase<"referenceType"> {
  target: TypeSyntax;
  isRvalue: boolean;
}

export interface ArrayType extends TypeBase<"arrayType"> {
  target: TypeSyntax;
  size: Expression | undefined;
}

export interface FunctionType extends TypeBase<"functionType"> {
  returnType: TypeSyntax;
  parameters: Variable[];
  isVariadic: boolean;
}

/** A pointer to a member, a pack, or a type that a macro hides. */
export interface OtherType extends TypeBase<"otherType"> {
  operands: (TypeSyntax | Expression)[];
}
