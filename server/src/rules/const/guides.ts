import { fileOf } from "../../syntax/walk";
import type { Guide } from "../rule";

/** On `mutable` in a member's declaration. */
export const mutableGuide: Guide = (node, offset) => {
  const field = node.kind === "variable" ? node : node.parent;
  if (field?.kind !== "variable" || !field.isMutable || field.parent?.kind !== "class") return undefined;
  const keyword = fileOf(field)
    .tokensIn(field)
    .find(({ text, start, end }) => text === "mutable" && start <= offset && offset < end);
  if (!keyword) return undefined;
  const owner = field.parent.name ? `\`${field.parent.name.text}\`` : "its class";
  return {
    start: keyword.start,
    end: keyword.end,
    paragraphs: [
      `The \`const\` methods of ${owner} may change \`${field.name?.text}\`. That suits what callers cannot observe, such as a cache or a mutex.`,
      "Callers expect that several threads can call `const` methods at once, so data that is `mutable` needs a lock or an atomic type.",
    ],
    section: "logical-and-bitwise-const",
  };
};
