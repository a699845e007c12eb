import stringWidth from "string-width";
import type { Excerpt } from "../results";
import { printable } from "../terminal";

type Paint = (text: string) => string;

const tabWidth = 4;

/** A place's first line of code, cut to fit, with a row of marks below the place. */
export function codeFrame(
  place: Excerpt,
  width: number,
  mark: string,
  paintMarks: Paint,
  paintGutter: Paint,
): string[] {
  const { sourceLine = "", line, column, endLine, endColumn } = place;
  const number = String(line).padStart(5);
  const room = width - number.length - 6;
  const start = column - 1;
  const end = endLine === line ? endColumn - 1 : sourceLine.trimEnd().length;

  let before = shown(sourceLine.slice(Math.max(start - 2 * room, 0), start), 0);
  const rest = (to: number): string =>
    shown(sourceLine.slice(start, Math.min(to, start + room + 1)), stringWidth(before));
  const marked = rest(end);
  let after = rest(sourceLine.trimEnd().length);
  if (start > room || stringWidth(before + marked) > room) {
    const tail = fitted([...before].reverse(), room / 3).reverse();
    if (stringWidth(before) > room / 3) before = `…${tail.join("")}`;
  }
  const left = room - stringWidth(before);
  if (stringWidth(after) > left) after = `${fitted([...after], left - 1).join("")}…`;

  const marks = mark.repeat(Math.max(Math.min(stringWidth(marked), stringWidth(after)), 1));
  return [
    `${paintGutter(`${number} |`)} ${before}${after}`,
    `${paintGutter(`${" ".repeat(number.length)} |`)} ${" ".repeat(stringWidth(before))}${paintMarks(marks)}`,
  ];
}

/** The text as it looks when it starts at a column. */
function shown(text: string, startColumn: number): string {
  return text
    .split("\t")
    .map(printable)
    .reduce((done, next) => done + " ".repeat(tabWidth - ((startColumn + stringWidth(done)) % tabWidth)) + next);
}

function fitted(characters: readonly string[], width: number): string[] {
  let used = 0;
  return characters.filter((character) => (used += stringWidth(character)) <= width);
}
