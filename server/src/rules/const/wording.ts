import type { FunctionDeclaration } from "../../syntax/tree";

/** A method as the subject of a message. A conversion operator has no name to quote. */
export function subjectOf({ role, name }: FunctionDeclaration): string {
  return role === "conversion" ? "This conversion" : `'${name.text}'`;
}
