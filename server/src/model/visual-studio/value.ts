import type { Location } from "../../text/span";
import { attributeSpans, contentSpan, type Document, type Element } from "./xml";

/** The value of a property or of a compiler setting. */
export interface Value {
  /** It may hold the marks below. */
  text: string;
  /** False if it was set under a condition that cannot be decided. */
  isCertain: boolean;
  /** Where it is written, and then where its inherited parts are. Empty for a default. */
  origins: readonly Origin[];
  /** The texts of which it may or may not be made, through such conditions here or in what it refers to. */
  doubts?: readonly string[];
  /** What it is if that condition fails. */
  otherwise?: Value;
}

/** An element's content, or in the formats before MSBuild one of its attributes. */
export interface Origin {
  document: Document;
  element: Element;
  attribute?: string;
}

// XML cannot hold these characters, so they cannot clash with a project's own text.

/** Stands for text that only a build could supply. */
export const unknownMark = "\u0001";
/** Stands for a property that nothing sets: empty, unless it is an environment variable such as `BOOST_ROOT`. */
export const unsetMark = "\u0002";
/** Stands for the solution's folder, which a project does not record. */
export const solutionMark = "\u0003";

export function plain(text: string): Value {
  return { text, isCertain: true, origins: [] };
}

/** The text as a build with no special environment sees it. */
export function textOf(value: Value | undefined): string {
  const text = value?.text ?? "";
  return text.includes(unsetMark) ? text.replaceAll(unsetMark, "") : text;
}

export function isKnown(value: Value | undefined): boolean {
  return !value || (value.isCertain && !value.text.includes(unknownMark));
}

/** Whether options may hold more than their text shows, as they do with a response file, `@name`. */
export function isOpaque(text: string): boolean {
  return text.includes(unknownMark) || /(^|\s)"?@/.test(text);
}

/** The result of an assignment that may or may not happen. */
export function perhaps(assigned: Value, before: Value | undefined): Value {
  if (assigned.text === before?.text) return before;
  const otherwise = before ?? plain("");
  const doubts = new Set([assigned, otherwise].flatMap((value) => [value.text, ...(value.doubts ?? [])]));
  return { ...assigned, isCertain: false, doubts: [...doubts], otherwise };
}

/** Every text that a value may have, in lower case. */
export function possibleTexts(value: Value | undefined): string[] {
  const texts = [textOf(value).toLowerCase()];
  for (let other = value?.otherwise; other; other = other.otherwise) texts.push(textOf(other).toLowerCase());
  return texts;
}

/** Where an origin's text is written. */
export function locationOf({ document, element, attribute }: Origin): Location {
  const span = attribute
    ? attributeSpans(document, element).find(({ name }) => name === attribute)?.value
    : contentSpan(document, element);
  const { start, end } = span ?? element;
  return { path: document.path, start, end };
}
