import type { Declaration, Variable } from "./declarations";
import type { Expression } from "./expressions";
import type { MacroUse, NodeBase, Opaque } from "./node";

/** A statement's span includes its semicolon. */
export type Statement =
  | Block
  | ExpressionStatement
  | DeclarationStatement
  | If
  | While
  | DoWhile
  | For
  | RangeFor
  | Switch
  | Case
  | Label
  | Goto
  | Break
  | Continue
  | Return
  | Try
  | StructuredTry
  | Leave
  | EmptyStatement
  | MacroUse
  | Opaque;

/** A variable for `if (T* p = f())`. */
export type Condition = Expression | Variable;

export interface Block extends NodeBase<"block"> {
  statements: Statement[];
}

/** Also a lone name such as `USES_CONVERSION;`, and `throw x;`. */
export interface ExpressionStatement extends NodeBase<"expressionStatement"> {
  expression: Expression;
}

export interface DeclarationStatement extends NodeBase<"declarationStatement"> {
  declarations: Declaration[];
}

export interface If extends NodeBase<"if"> {
  setup: Statement | undefined;
  condition: Condition;
  whenTrue: Statement;
  whenFalse: Statement | undefined;
  isConstexpr: boolean;
}

export interface While extends NodeBase<"while"> {
  condition: Condition;
  body: Statement;
}

export interface DoWhile extends NodeBase<"doWhile"> {
  body: Statement;
  condition: Expression;
}

export interface For extends NodeBase<"for"> {
  setup: Statement | undefined;
  condition: Condition | undefined;
  step: Expression | undefined;
  body: Statement;
}

export interface RangeFor extends NodeBase<"rangeFor"> {
  setup: Statement | undefined;
  /** Several for a structured binding. */
  variables: Variable[];
  range: Expression;
  body: Statement;
}

export interface Switch extends NodeBase<"switch"> {
  setup: Statement | undefined;
  condition: Condition;
  body: Statement;
}

/** `case x:` or `default:` alone. The statements after it are its siblings. */
export interface Case extends NodeBase<"case"> {
  value: Expression | undefined;
}

/** `name:` alone, like a case. */
export interface Label extends NodeBase<"label"> {
  name: string;
}

export interface Goto extends NodeBase<"goto"> {
  label: string;
}

export type Break = NodeBase<"break">;
export type Continue = NodeBase<"continue">;
export type Leave = NodeBase<"leave">;
export type EmptyStatement = NodeBase<"emptyStatement">;

export interface Return extends NodeBase<"return"> {
  value: Expression | undefined;
}

export interface Try extends NodeBase<"try"> {
  body: Block;
  handlers: Handler[];
  /** The only statement of a function-try-block's body. */
  isFunctionTry: boolean;
}

export interface Handler extends NodeBase<"handler"> {
  /** Undefined for `catch (...)`. */
  parameter: Variable | undefined;
  body: Block;
  /** Written with `CATCH` or a like macro. */
  isFromMacro: boolean;
}

/** `__try` with `__except (filter)`, or with `__finally` if there is no filter. */
export interface StructuredTry extends NodeBase<"structuredTry"> {
  body: Block;
  filter: Expression | undefined;
  handler: Block;
}
