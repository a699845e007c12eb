import type { Span } from "../../text/span";
import type { Expression, Initializer, Name } from "./expressions";
import type { MacroUse, NodeBase, Opaque } from "./node";
import type { Block } from "./statements";
import type { TypeSyntax } from "./types";

/**
 * `int a, *b;` gives two declarations, each with its own type nodes and each spanning the whole statement.
 * Outside function bodies, the declarations of every live `#if` branch stand side by side.
 * The contents of `extern "C" { … }` stand in the enclosing scope.
 */
export type Declaration =
  | Namespace
  | ClassDeclaration
  | EnumDeclaration
  | FunctionDeclaration
  | Variable
  | Alias
  | UsingDeclaration
  | UsingNamespace
  | NamespaceAlias
  | OtherDeclaration
  | MacroUse
  | Opaque;

export type Access = "public" | "protected" | "private";

interface DeclarationBase<Kind extends string> extends NodeBase<Kind> {
  /** Undefined outside a class. */
  access: Access | undefined;
  /** Those of all its `template <…>` headers; empty for `template <>`, undefined for no template. */
  templateParameters: TemplateParameter[] | undefined;
}

export interface TemplateParameter extends NodeBase<"templateParameter"> {
  name: Name | undefined;
  /** Undefined for a type or template parameter. */
  valueType: TypeSyntax | undefined;
  defaultArgument: TypeSyntax | Expression | undefined;
  isPack: boolean;
}

/** `namespace a::b` gives two nested nodes. */
export interface Namespace extends NodeBase<"namespace"> {
  name: Name | undefined;
  isInline: boolean;
  members: Declaration[];
}

export interface ClassDeclaration extends DeclarationBase<"class"> {
  keyword: "class" | "struct" | "union";
  name: Name | undefined;
  bases: BaseSpecifier[];
  members: Declaration[];
  /** From `{` to `}`. Undefined for a forward declaration. */
  braces: Span | undefined;
  /** `public:` and its kin, colon included. */
  accessLabels: (Span & { access: Access })[];
  isFinal: boolean;
  isFriend: boolean;
  /** The macros and attributes in its head, by name: `ATL_NO_VTABLE`, `MIDL_INTERFACE`, `interface`, `uuid`. */
  markers: string[];
}

export interface BaseSpecifier extends NodeBase<"base"> {
  type: TypeSyntax;
  access: Access;
  isVirtual: boolean;
}

export interface EnumDeclaration extends DeclarationBase<"enum"> {
  name: Name | undefined;
  isScoped: boolean;
  underlyingType: TypeSyntax | undefined;
  enumerators: Enumerator[];
}

export interface Enumerator extends NodeBase<"enumerator"> {
  name: Name;
  value: Expression | undefined;
}

export interface FunctionDeclaration extends DeclarationBase<"function"> {
  name: Name;
  /** `macro` is a body whose head is a macro's use, such as `TEST(a, b) { … }`; it has no parameters. */
  role: "ordinary" | "constructor" | "destructor" | "conversion" | "macro";
  /** For a conversion operator, the type that it converts to. */
  returnType: TypeSyntax | undefined;
  /** Empty for `(void)`. */
  parameters: Variable[];
  /** From `(` to `)`. */
  parameterList: Span;
  isVariadic: boolean;
  /** Where `override` would go: after the qualifiers, the exception specification and a trailing return type. */
  declaratorEnd: number;
  exceptionSpecification: ExceptionSpecification | undefined;
  referenceQualifier: "&" | "&&" | undefined;
  isConst: boolean;
  isVolatile: boolean;
  isStatic: boolean;
  isInline: boolean;
  isConstexpr: boolean;
  isExplicit: boolean;
  isFriend: boolean;
  /** Says `virtual` itself, or through `STDMETHOD`. The model knows what it inherits. */
  isVirtual: boolean;
  isPure: boolean;
  isOverride: boolean;
  isFinal: boolean;
  isDeleted: boolean;
  isDefaulted: boolean;
  /** The macros and attributes in its head and tail, by name: `STDMETHOD`, `afx_msg`, `WINAPI`, `noreturn`. */
  markers: string[];
  /** From the initializer list or `try` or `{` to the last `}`. Undefined if this is no definition. */
  bodySpan: Span | undefined;
  /**
   * The body once for each choice of `#if` branches inside it that is needed to cover all live code;
   * usually one, and none if this is no definition. Parsed on first use.
   */
  readonly bodies: readonly Body[];
  /** Frees the bodies, or just those whose nodes no remembered answer can hold. They are parsed again on demand. */
  releaseBodies(which: "all" | "unremembered"): void;
}

/** `throw(…)`, `noexcept` or `noexcept(…)`. */
export interface ExceptionSpecification extends Span {
  keyword: "throw" | "noexcept";
  /** `throw(...)` has one `otherType`. */
  types: TypeSyntax[];
  condition: Expression | undefined;
}

/** The code of a function or a lambda. */
export interface Body extends NodeBase<"body"> {
  initializers: MemberInitializer[];
  block: Block;
}

export interface MemberInitializer extends NodeBase<"memberInitializer"> {
  name: Name;
  initializer: Initializer;
}

/** A global, a data member, a local or a parameter. A parameter spans itself alone. */
export interface Variable extends DeclarationBase<"variable"> {
  name: Name | undefined;
  type: TypeSyntax;
  /** For a parameter, its default argument. */
  initializer: Initializer | undefined;
  /** This variable's own part of the statement: `*b = 0` in `int a, *b = 0;`. */
  declarator: Span;
  /** The statement declares other names too. */
  sharesStatement: boolean;
  /** One name of `auto [a, b]`. The first name holds the initializer. */
  isBinding: boolean;
  isStatic: boolean;
  isExtern: boolean;
  isMutable: boolean;
  isConstexpr: boolean;
  /** The macros and attributes on it, by name: `_Out_`, `__RPC__deref_out`. */
  markers: string[];
}

/** `typedef T name;` or `using name = T;`. */
export interface Alias extends DeclarationBase<"alias"> {
  name: Name;
  type: TypeSyntax;
}

export interface UsingDeclaration extends DeclarationBase<"using"> {
  name: Name;
}

export interface UsingNamespace extends NodeBase<"usingNamespace"> {
  name: Name;
}

export interface NamespaceAlias extends NodeBase<"namespaceAlias"> {
  name: Name;
  target: Name;
}

/** `static_assert`, an explicit instantiation, a concept, `friend T;`. */
export interface OtherDeclaration extends NodeBase<"otherDeclaration"> {
  operands: (Expression | TypeSyntax)[];
}
