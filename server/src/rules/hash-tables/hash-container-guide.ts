import { hashContainerNameOf } from "../../model/hash-tables/containers";
import { withoutReference } from "../../model/types";
import type { Guide } from "../rule";

/** On a hash container's type or on a variable of it: what it promises and what it does not. */
export const hashContainerGuide: Guide = (node, offset, model) => {
  if (node.kind !== "name") return undefined;
  const variable = model.variableOf(node);
  const written = node.parent?.kind === "namedType" ? model.typeFrom(node.parent) : undefined;
  const type = variable ? withoutReference(model.declaredTypeOf(variable)) : written;
  const start = node.parts.at(-1)!.start;
  const end = start + node.text.length;
  if (!type || offset >= end || !hashContainerNameOf(model, type)?.startsWith("std::")) return undefined;
  return {
    start: node.start,
    end,
    paragraphs: [
      `\`${node.text}\` is a hash table: a lookup takes constant time on average, and linear time when many keys share a bucket.`,
      "Its elements come in no set order. An insertion may rehash, which reorders them and invalidates iterators, though not references.",
    ],
    section: "how-a-hash-table-finds-a-key",
  };
};
