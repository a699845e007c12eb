import { generatedMarks } from "../../knowledge/header-conventions";
import type { Declaration, FileNode } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import { contains, type Span } from "../../text/span";
import { perObject } from "../memo";

/** What a file declares at global scope and in its namespaces, the namespaces included. */
export const outerDeclarationsOf = perObject((file: FileNode): Declaration[] => {
  const flatten = (members: readonly Declaration[]): Declaration[] =>
    members.flatMap((member) => (member.kind === "namespace" ? [member, ...flatten(member.members)] : member));
  return flatten(file.members);
});

/** Whether it defines a type or a function, which a compiler refuses to read twice. */
export function definesTypeOrFunction(declaration: Declaration): boolean {
  if (declaration.kind === "class") return declaration.braces !== undefined;
  if (declaration.kind === "enum") return declaration.enumerators.length > 0;
  return declaration.kind === "function" && declaration.bodySpan !== undefined && declaration.role !== "macro";
}

export function definesVariable(declaration: Declaration): boolean {
  return declaration.kind === "variable" && declaration.initializer !== undefined;
}

/** Whether it is the unnamed struct of `struct { … } table = { … };`, which nothing but that variable can have. */
export function isTypeOfDataAlone(definition: Declaration): boolean {
  return (
    definition.kind === "class" &&
    !definition.name &&
    typedefNameOf(definition) === undefined &&
    outerDeclarationsOf(fileOf(definition)).some((each) => definesVariable(each) && contains(each, definition))
  );
}

/** The first token or directive. */
export function firstCodeOf(file: FileNode): Span | undefined {
  const directive = file.directives[0];
  const token = file.tokensIn({ start: 0, end: directive?.start ?? file.text.length })[0];
  return token ?? directive;
}

/** Whether a file shows that a tool wrote it, as a rule by the comments above its declarations. */
export const isGenerated = perObject((file: FileNode): boolean => {
  if (file.directives.some(({ name }) => name === "line")) return true; // Only a tool writes these.
  return commentTextsIn(file, { start: 0, end: file.members[0]?.start ?? file.text.length }).some((comment) =>
    generatedMarks.some((mark) => comment.includes(mark)),
  );
});

/**
 * Whether a header is input for a binding generator, which starts with `%`, or Objective-C++, whose `#import` reads
 * each file once. Visual C++ imports only type libraries.
 */
export function isOtherLanguage(file: FileNode): boolean {
  const marks = ["interface", "class", "protocol"].flatMap((word) => file.placesOf(word));
  if (file.tokenNear(0, 0)?.text === "%" || marks.some(({ start }) => file.text[start - 1] === "@")) return true;
  return file.directives.some(
    ({ name, tokens }) => name === "import" && /\.h(pp)?[">]$/.test(tokens.map(({ text }) => text).join("")),
  );
}

/** Whether it declares a type of C++/CLI, such as a `ref class`. */
export function declaresManagedType(file: FileNode): boolean {
  return outerDeclarationsOf(file).some((each) => each.kind === "opaque" && each.reason === "managed");
}

/** The comments in a span, in lower case. */
export function commentTextsIn(file: FileNode, span: Span): string[] {
  return file.commentsIn(span).map(({ start, end }) => file.text.slice(start, end).toLowerCase());
}

/** From an offset to the end of its line, or to the end of the line on which a comment that starts there ends. */
export function restOfLine(file: FileNode, start: number): Span {
  const endOfLineAt = (offset: number): number => file.lines.endOf(file.lines.lineAt(offset));
  const comment = file.commentsIn({ start, end: endOfLineAt(start) }).at(-1);
  return { start, end: endOfLineAt(Math.max(start, comment?.end ?? 0)) };
}

/** What a message calls a definition: its name in quotes, or its kind. */
export function nameOfDefinition(definition: Declaration): string {
  const name = "name" in definition && typeof definition.name === "object" ? definition.name.text : undefined;
  const standIn =
    name ?? (definition.kind === "enum" ? definition.enumerators[0]?.name.text : typedefNameOf(definition));
  return standIn ? `'${standIn}'` : `an unnamed ${definition.kind === "class" ? definition.keyword : definition.kind}`;
}

/** `Point` for `typedef struct { … } Point;`. */
function typedefNameOf(definition: Declaration): string | undefined {
  return outerDeclarationsOf(fileOf(definition)).flatMap((each) =>
    each.kind === "alias" && each.type.kind === "namedType" && each.type.definition === definition
      ? each.name.text
      : [],
  )[0];
}
