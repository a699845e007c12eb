import { isNothrow, operatorNameFor, ownOperatorsFor, throwsOnFailure } from "../../model/memory/operators";
import type { Model } from "../../model/model";
import { qualifiedNameOf } from "../../model/symbols";
import { isScalar } from "../../model/types";
import type { New } from "../../syntax/tree";
import { fileOf, textOf } from "../../syntax/walk";
import type { Guide } from "../rule";

const section = "the-new-operator-and-operator-new";

/** Tells the `new` operator from `operator new`, on the keyword and on the function's name. */
export const newGuide: Guide = (node, offset, model) => {
  if (node.kind === "name" && (node.text === "operator new" || node.text === "operator new[]")) {
    const suffix = node.text.endsWith("[]") ? "[]" : "";
    const paragraphs = [
      `\`${node.text}\` only allocates raw bytes, as \`malloc\` does: it runs no constructor.`,
      `A \`new${suffix}\` expression calls it, then constructs. Its memory goes back through \`operator delete${suffix}\`.`,
    ];
    return { start: node.start, end: node.end, paragraphs, section };
  }
  if (node.kind !== "new") return undefined;
  const keyword = fileOf(node)
    .tokensIn(node)
    .find((token) => token.text === "new");
  if (!keyword || offset < keyword.start || offset >= keyword.end) return undefined;
  return { start: keyword.start, end: keyword.end, paragraphs: describe(model, node), section };
};

function describe(model: Model, creation: New): string[] {
  const type = `\`${textOf(creation.type)}\``;
  const [own] = ownOperatorsFor(model, creation);
  const operator = `\`${own ? qualifiedNameOf(own) : operatorNameFor(creation)}\``;
  const isPlain = isScalar(model.typeFrom(creation.type));
  const object = `${creation.count ? "each" : "the"} ${type}`;
  const second = isPlain
    ? creation.initializer
      ? `initialises ${object}`
      : `leaves ${object} unset`
    : `constructs ${object}`;
  const nothrow = isNothrow(creation.placement);
  if (creation.placement.length > 0 && !nothrow) {
    return [
      `This placement \`new\` passes its arguments to ${operator}, and ${second} in the memory that comes back.`,
      "If that memory is a buffer of yours, call the destructor yourself and do not use `delete`.",
    ];
  }
  const failure = nothrow
    ? " It gives null when memory runs out."
    : throwsOnFailure(model, creation)
      ? " It throws when memory runs out, and never gives null."
      : "";
  return [
    `This \`new\` gets memory from ${operator}, then ${second}.${failure}`,
    `Release it with \`delete${creation.count ? "[]" : ""}\`, or give it to an owner that does.`,
  ];
}
