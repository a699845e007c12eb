import type { Span } from "../../text/span";
import { noteRead, remembering } from "../reads";
import { moveNodes } from "../revising/places";
import { Shift } from "../revising/shift";
import type {
  Access,
  Body,
  ExceptionSpecification,
  FunctionDeclaration,
  Name,
  TemplateParameter,
  TypeSyntax,
  Variable,
} from "../tree";
import { type BodySource, readBodies, skipBody } from "./bodies";
import type { Cursor } from "./cursor";

const noBodies: readonly Body[] = [];

export class FunctionNode implements FunctionDeclaration {
  readonly kind = "function";
  start = 0;
  end = 0;
  parent: FunctionDeclaration["parent"] = undefined;
  access: Access | undefined = undefined;
  templateParameters: TemplateParameter[] | undefined = undefined;
  returnType: TypeSyntax | undefined = undefined;
  parameters: Variable[] = [];
  isVariadic = false;
  declaratorEnd: number;
  exceptionSpecification: ExceptionSpecification | undefined = undefined;
  referenceQualifier: "&" | "&&" | undefined = undefined;
  isConst = false;
  isVolatile = false;
  isStatic = false;
  isInline = false;
  isConstexpr = false;
  isExplicit = false;
  isFriend = false;
  isVirtual = false;
  isPure = false;
  isOverride = false;
  isFinal = false;
  isDeleted = false;
  isDefaulted = false;
  markers: string[] = [];
  bodySpan: Span | undefined = undefined;
  #source: BodySource | undefined;
  #bodies: Body[] | undefined;
  /** How far edits above have moved the function since its bodies were last asked for. */
  #unapplied: Shift | undefined;
  #mayBeRemembered = false;

  constructor(
    public name: Name,
    public role: FunctionDeclaration["role"],
    public parameterList: Span,
  ) {
    this.declaratorEnd = parameterList.end;
  }

  get bodies(): readonly Body[] {
    if (!this.#source) return noBodies;
    noteRead(this.#source.file.path, this.bodySpan!.start, this.bodySpan!.end);
    this.#mayBeRemembered ||= remembering.depth > 0;
    if (this.#unapplied) moveNodes(this.#bodies!, this.#unapplied);
    this.#unapplied = undefined;
    return (this.#bodies ??= readBodies(this.#source, this));
  }

  releaseBodies(which: "all" | "unremembered"): void {
    if (which === "all") this.#mayBeRemembered = false;
    if (!this.#mayBeRemembered) this.#bodies = this.#unapplied = undefined;
  }

  /** Passes the body, which is read when someone asks for it. */
  takeBody(cursor: Cursor): void {
    const { start } = cursor.token;
    this.#source = skipBody(cursor);
    this.bodySpan = cursor.spanFrom(start);
    this.end = cursor.lastEnd;
  }

  /** Follows an edit in this function's body or above it. */
  moveParts(shift: Shift): void {
    const isEdited = this.start < shift.offset;
    if (isEdited) {
      this.#bodies = this.#unapplied = undefined;
    } else {
      this.declaratorEnd += shift.characters;
      if (this.#bodies) this.#unapplied = Shift.ofAll(this.#unapplied, shift);
    }
    if (this.#source) moveSource(this.#source, shift);
  }
}

function moveSource(source: BodySource, shift: Shift): void {
  if ("range" in source) return shift.moveRange(source.range);
  shift.moveSpans(source.tokens);
  for (const token of source.tokens) {
    shift.moveSpans(token.masked ?? []);
    if (token.index >= Math.max(shift.index, 0)) token.index += shift.tokens;
    for (const range of token.cut ?? []) shift.moveRange(range);
  }
}
