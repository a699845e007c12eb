import { sourceCodeNames, worldlyWords } from "../../knowledge/text-apis";
import type { Expression, Node } from "../../syntax/tree";
import { enclosing } from "../../syntax/walk";
import { lastNameOf } from "../calls";
import { isNamedOnlyByCalls, possibleArgumentsFor } from "../hierarchy/callers";
import type { Model } from "../model";
import { wordsOfName } from "../name-words";
import { isAscii } from "./sizes";
import { isFilledWithAscii } from "./text-evidence";
import { hasOrigin, type Origin } from "./text-origins";

/**
 * Whether the code shows that a string can hold more than ASCII: its trail leads out of the project. A name such as
 * `path` counts only where the trail is lost, since programs spell the paths of their own files in ASCII.
 */
export function mayBeWorldly(model: Model, text: Expression): boolean {
  const accepts = ({ kind, node, trail }: Origin): boolean => {
    switch (kind) {
      case "literal":
        return node.kind === "string" && (node.value === undefined || !isAscii(node.value));
      case "input":
      case "bodiless":
        return true;
      case "library":
        return isNamedWorldly(node);
      case "caller":
        return trail.some(isNamedWorldly) || isOfferedBy(model, node, enclosing(text, "function"));
      case "unknown":
        return trail.some(isNamedWorldly);
    }
  };
  return hasOrigin(model, text, { accepts, endsAt: isSpelledByProgram, mostTrials: 1 });
}

function isSpelledByProgram(model: Model, value: Expression): boolean {
  return (value.kind === "name" && sourceCodeNames.has(value.text)) || isFilledWithAscii(model, value);
}

function isNamedWorldly(value: Node): boolean {
  const name = lastNameOf(value);
  return name !== undefined && wordsOfName(name.text).some((word) => worldlyWords.has(word));
}

/** Whether the function that copies the text offers this parameter to code outside the project. */
function isOfferedBy(model: Model, parameter: Node, copier: Node | undefined): boolean {
  if (parameter.kind !== "variable" || copier?.kind !== "function" || parameter.parent !== copier) return false;
  const calls = possibleArgumentsFor(model, parameter)?.length ?? 0;
  return copier.access !== "private" && isNamedOnlyByCalls(model, copier, calls);
}
