import type { Edit } from "../text/edit";
import { Lines } from "../text/lines";
import type { Span } from "../text/span";
import type { WrittenOption } from "../model/visual-studio/exception-conflicts";
import type { ExceptionSwitch } from "../model/visual-studio/exception-switches";
import { locationOf, type Origin } from "../model/visual-studio/value";
import { hasBooleanExceptionHandling } from "../model/visual-studio/vcproj";
import { attributeSpans, parentOf, type Document } from "../model/visual-studio/xml";

/** How a file's format writes a switch as `ExceptionHandling`. Undefined if it cannot. */
export function spellingOf(wanted: ExceptionSwitch, document: Document): string | undefined {
  if (document.root.name === "Project") {
    return { "/EHa": "Async", "/EHsc": "Sync", "/EHs": "SyncCThrow", none: "false" }[wanted];
  }
  const isBoolean = hasBooleanExceptionHandling(document);
  if (wanted === "none") return isBoolean ? "FALSE" : "0";
  if (wanted === "/EHsc") return isBoolean ? "TRUE" : "1";
  return wanted === "/EHa" && !isBoolean ? "2" : undefined;
}

/** Undefined if the setting holds more than a plain value. */
export function replaceSetting(setting: Origin, value: string): Edit | undefined {
  const location = locationOf(setting);
  const written = setting.document.text.slice(location.start, location.end);
  const [, space, word] = /^(\s*)(\w+)\s*$/.exec(written) ?? [];
  if (!word) return undefined;
  const start = location.start + space!.length;
  return { path: location.path, start, end: start + word.length, text: value };
}

/** Writes `ExceptionHandling` in front of an `AdditionalOptions`, under the same condition. */
export function addSettingBeside({ document, element, attribute }: Origin, value: string): Edit | undefined {
  const { path, text } = document;
  const attributes = attributeSpans(document, element);
  const insert = (start: number, setting: string, gap: string): Edit => {
    const lines = new Lines(text);
    const line = lines.lineAt(start);
    const before = text.slice(lines.endOf(Math.max(line - 1, 0)), start);
    return { path, start, end: start, text: setting + (line > 0 && before.trim() === "" ? before : gap) };
  };
  if (attribute) {
    const options = attributes.find(({ name }) => name === "AdditionalOptions");
    if (!options || "ExceptionHandling" in element.attributes) return undefined;
    return insert(options.whole.start, `ExceptionHandling="${value}"`, " ");
  }
  if (parentOf(document, element)?.name !== "ClCompile") return undefined;
  const condition = attributes.map(({ whole }) => ` ${text.slice(whole.start, whole.end)}`).join("");
  return insert(element.start, `<ExceptionHandling${condition}>${value}</ExceptionHandling>`, "");
}

/** Removes options, each with the spaces on one side of it. The element stays, since it may cut off inheritance. */
export function removeOptions(options: readonly WrittenOption[]): Edit[] {
  const edits: Edit[] = [];
  for (const { path, start, end, origin } of options.toSorted((a, b) => a.start - b.start)) {
    const last = edits.at(-1);
    if (last && start < last.end) continue;
    const span: Span = { start, end };
    const { text } = origin.document;
    while (text[span.end] === " ") span.end++;
    if (last?.end === start) span.start = edits.pop()!.start;
    if (span.end === locationOf(origin).end) while (text[span.start - 1] === " ") span.start--;
    edits.push({ path, ...span, text: "" });
  }
  return edits;
}
