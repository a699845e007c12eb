import type { Span } from "../../text/span";
import type { Body, Variable } from "./declarations";
import type { NodeBase } from "./node";
import type { TypeSyntax } from "./types";

export type Expression =
  | Name
  | This
  | NumberLiteral
  | StringLiteral
  | CharacterLiteral
  | BooleanLiteral
  | NullLiteral
  | Call
  | Member
  | Subscript
  | Unary
  | Binary
  | Assignment
  | Conditional
  | Cast
  | New
  | Delete
  | SizeOf
  | Throw
  | Braces
  | Lambda
  | OtherExpression;

/** Parentheses make no node, so no rule can forget to look through them. */
interface ExpressionBase<Kind extends string> extends NodeBase<Kind> {
  /** The outermost grouping parentheses. The node's own span leaves them out; its parent's includes them. */
  parentheses: Span | undefined;
}

/** A name wherever it stands: in an expression, in a type, or as what a declaration declares. */
export interface Name extends ExpressionBase<"name"> {
  /** The last part: `map` in `std::map<K, V>`. Also `~Shape`, `operator[]`, `operator new[]`, `operator cast`. */
  text: string;
  /** The parts, qualifiers first. */
  readonly parts: NamePart[];
  /** It has no `::` and no template arguments. Asking this is cheaper than asking for its one part. */
  readonly isPlain: boolean;
  /** Starts with `::`. */
  isGlobal: boolean;
}

export interface NamePart extends Span {
  text: string;
  /** A bare name among them is a `namedType`, whether it names a type or a constant. */
  templateArguments: (TypeSyntax | Expression)[] | undefined;
}

export type This = ExpressionBase<"this">;

export interface NumberLiteral extends ExpressionBase<"number"> {
  value: number;
  isInteger: boolean;
  /** In lower case: `ul`, `f`, or a user's own. */
  suffix: string;
}

/** `tchar` is `_T("…")` or `TEXT("…")`. `OLESTR("…")` is `wide`. The span includes the macro. */
export type LiteralEncoding = "narrow" | "wide" | "tchar" | "utf8" | "utf16" | "utf32";

/** One literal, or several side by side. */
export interface StringLiteral extends ExpressionBase<"string"> {
  encoding: LiteralEncoding;
  /** With escapes resolved. Undefined if a macro supplies a piece, as in `"%" PRIu64`. */
  value: string | undefined;
  /** A user-defined suffix such as `s`, or empty. */
  suffix: string;
}

export interface CharacterLiteral extends ExpressionBase<"character"> {
  encoding: LiteralEncoding;
  value: number;
}

/** `true`, `false`, `TRUE` or `FALSE`. */
export interface BooleanLiteral extends ExpressionBase<"boolean"> {
  value: boolean;
}

/** `nullptr` or `NULL`. */
export type NullLiteral = ExpressionBase<"null">;

/** Also `T(a, b)` for a named type and the use of a function-like macro: the model tells them apart. */
export interface Call extends ExpressionBase<"call"> {
  callee: Expression;
  arguments: Expression[];
}

export interface Member extends ExpressionBase<"member"> {
  object: Expression;
  isArrow: boolean;
  name: Name;
}

export interface Subscript extends ExpressionBase<"subscript"> {
  object: Expression;
  index: Expression;
}

export interface Unary extends ExpressionBase<"unary"> {
  operator: "*" | "&" | "!" | "~" | "-" | "+" | "++" | "--";
  operand: Expression;
  isPostfix: boolean;
}

export interface Binary extends ExpressionBase<"binary"> {
  /** Includes `,`, `.*` and `->*`. Words such as `and` are given as their symbols. */
  operator: string;
  left: Expression;
  right: Expression;
}

export interface Assignment extends ExpressionBase<"assignment"> {
  /** `=`, `+=` and so on. */
  operator: string;
  left: Expression;
  right: Expression;
}

export interface Conditional extends ExpressionBase<"conditional"> {
  condition: Expression;
  whenTrue: Expression;
  whenFalse: Expression;
}

export interface Cast extends ExpressionBase<"cast"> {
  /** `functional` is `int(x)`, for built-in types only. */
  style: "c" | "functional" | "static_cast" | "dynamic_cast" | "const_cast" | "reinterpret_cast";
  type: TypeSyntax;
  operand: Expression;
}

export interface New extends ExpressionBase<"new"> {
  /** For `new T[n]`, the element type. */
  type: TypeSyntax;
  count: Expression | undefined;
  placement: Expression[];
  initializer: Initializer | undefined;
  isGlobal: boolean;
}

export interface Delete extends ExpressionBase<"delete"> {
  operand: Expression;
  isArray: boolean;
  isGlobal: boolean;
}

export interface SizeOf extends ExpressionBase<"sizeof"> {
  /** A bare name is a `name`, whether it names a type or an object. */
  operand: Expression | TypeSyntax;
}

export interface Throw extends ExpressionBase<"throw"> {
  operand: Expression | undefined;
}

/** `{a, b}` or `T{a, b}`. */
export interface Braces extends ExpressionBase<"braces"> {
  type: TypeSyntax | undefined;
  elements: Expression[];
  /** A long table of constants, whose elements were not parsed. */
  isElided: boolean;
  /** Counts those of an elided table too. */
  elementCount: number;
}

export interface Lambda extends ExpressionBase<"lambda"> {
  defaultCapture: "=" | "&" | undefined;
  captures: Capture[];
  parameters: Variable[];
  returnType: TypeSyntax | undefined;
  body: Body;
}

export interface Capture {
  /** A variable for `x = value`. */
  target: Name | This | Variable;
  isByReference: boolean;
}

/** `typeid`, `alignof`, `co_await`, a fold, a pack expansion, or a macro's argument that is no expression. */
export interface OtherExpression extends ExpressionBase<"otherExpression"> {
  /** False where the operands are never run, as in `alignof` and `noexcept`. */
  isEvaluated: boolean;
  operands: (Expression | TypeSyntax)[];
}

/** `= a`, `(a, b)` or `{a, b}`, with its punctuation. `= {a, b}` is a `copy` of one `braces` argument. */
export interface Initializer extends NodeBase<"initializer"> {
  style: "copy" | "parentheses" | "braces";
  arguments: Expression[];
}
