import type { FunctionDeclaration } from "../../syntax/tree";
import { fileOf } from "../../syntax/walk";
import type { Span } from "../../text/span";
import { signatureOf } from "../definitions";
import { expandsToWord } from "../macros";
import type { Model } from "../model";
import { isSameParameter, type Method } from "./overrides";

/** Whether two signatures differ only where a macro or an `#if` decides them, so that some build may make them one. */
export function mayMatchOnceBuilt(model: Model, first: Method, second: Method): boolean {
  const [one, other] = [first.declaration, second.declaration];
  if (one.parameters.length !== other.parameters.length) return false;
  const isOpen = (place: (declaration: FunctionDeclaration) => Place): boolean =>
    [one, other].some((each) => isUnsettled(model, each, place(each)));
  const haveSameQualifiers =
    one.isConst === other.isConst &&
    one.isVolatile === other.isVolatile &&
    one.referenceQualifier === other.referenceQualifier;
  if (!haveSameQualifiers && !isOpen(tailOf)) return false;
  const theirs = signatureOf(model, other, second.owner.bindings);
  return signatureOf(model, one, first.owner.bindings).every(
    (type, at) => isSameParameter(type, theirs[at]!) !== false || isOpen((each) => parameterAt(each, at)),
  );
}

/** A part of a signature, and the macros that the parser met there. */
interface Place extends Span {
  markers: string[];
}

function tailOf({ parameterList, bodySpan, end, markers }: FunctionDeclaration): Place {
  return { start: parameterList.end, end: bodySpan?.start ?? end, markers };
}

/** It begins after the previous parameter, since a macro that stands for nothing is no part of the node. */
function parameterAt({ parameters, parameterList }: FunctionDeclaration, at: number): Place {
  const { initializer, end, markers } = parameters[at]!;
  return { start: parameters[at - 1]?.end ?? parameterList.start, end: initializer?.start ?? end, markers };
}

/** The macros whose names say that they stand for something other than a qualifier. */
const noQualifier = /unused|except|throw|deprecated|override|final|pure/i;

function isUnsettled(model: Model, declaration: FunctionDeclaration, place: Place): boolean {
  const file = fileOf(declaration);
  return file.tokensIn(place).some((token) => {
    const { kind, text, start } = token;
    if (file.branchesAt(start).some((branch) => branch.start > declaration.start)) return true;
    if (kind !== "word" || noQualifier.test(text)) return false;
    const isUnread = place.markers.includes(text) && !file.touchesMacro(token);
    return isUnread || isSwitch(model, text) || expandsToWord(model.macros, text, (word) => isSwitch(model, word));
  });
}

/** Whether a macro's definitions disagree on `const`, a reference or a pointer. */
function isSwitch(model: Model, name: string): boolean {
  const isQualifier = (word: string): boolean => /^(const|CONST|volatile|&&?|\*)$/.test(word);
  return new Set(model.macros(name).map(({ replacement }) => replacement.filter(isQualifier).join())).size > 1;
}
