import type { Span } from "../../text/span";
import type {
  Body,
  Declaration,
  Enumerator,
  MemberInitializer,
  BaseSpecifier,
  TemplateParameter,
} from "./declarations";
import type { Expression, Initializer } from "./expressions";
import type { FileNode } from "./file";
import type { Handler, Statement } from "./statements";
import type { TypeSyntax } from "./types";

export type Node =
  | FileNode
  | Declaration
  | Enumerator
  | TemplateParameter
  | BaseSpecifier
  | Body
  | MemberInitializer
  | Statement
  | Handler
  | Expression
  | Initializer
  | TypeSyntax;

export type NodeKind = Node["kind"];

export type NodeOf<Kind extends NodeKind> = Extract<Node, { kind: Kind }>;

/** Spans index the text as the user wrote it. A node that a macro produced spans the macro's use. */
export interface NodeBase<Kind extends string> extends Span {
  kind: Kind;
  /** Undefined on the file alone. */
  parent: Node | undefined;
}

/** A macro's use that is neither an expression nor a known construct. It may declare or do anything. */
export interface MacroUse extends NodeBase<"macroUse"> {
  name: string;
  arguments: Span[];
  /** The statement that it governs, as in `FOR_EACH(x, xs) { … }`: run any number of times. */
  body: Statement | undefined;
}

/** Code that the rules cannot see into. It may declare or do anything. */
export interface Opaque extends NodeBase<"opaque"> {
  /** Only `unparsed` is a failure: assembly and C++/CLI are left alone on purpose. */
  reason: "unparsed" | "assembly" | "managed";
}
