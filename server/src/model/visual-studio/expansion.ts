import { folderOf } from "../../text/paths";
import type { ProjectPaths } from "./project-paths";
import { isKnown, plain, textOf, unknownMark, type Origin, type Value } from "./value";

/** What `$(…)` and `%(…)` mean at one place in a project. Names come in lower case. */
export interface Scope {
  paths: ProjectPaths;
  property(name: string): Value;
  metadata?(name: string): Value;
}

/** A property that doubles itself thirty times must not exhaust memory. */
const longestValue = 100_000;
const deepestCall = 16;
const unknown = plain(unknownMark);

/** Replaces the references in a text. Of property functions, only some that compute strings and paths are known. */
export function expand(text: string, scope: Scope, origin?: Origin, depth = 0): Value {
  const origins = origin ? [origin] : [];
  let result = "";
  let isCertain = true;
  let doubts: Value["doubts"];
  let done = 0;
  for (let open = text.indexOf("(", 1); open > 0; open = text.indexOf("(", Math.max(open, done) + 1)) {
    const sigil = text[open - 1]!;
    if (!"$%@".includes(sigil)) continue;
    const close = closingParenthesis(text, open);
    if (close === undefined) break;
    const part = depth > deepestCall ? unknown : reference(sigil, text.slice(open + 1, close), scope, depth);
    result += text.slice(done, open - 1) + part.text;
    if (result.length > longestValue) return unknown;
    isCertain &&= part.isCertain;
    if (part.doubts) doubts = doubts ? [...new Set([...doubts, ...part.doubts])] : part.doubts;
    for (const inherited of part.origins) if (!origins.includes(inherited)) origins.push(inherited);
    done = close + 1;
  }
  return { text: result + text.slice(done), isCertain, doubts, origins };
}

export function closingParenthesis(text: string, open: number): number | undefined {
  let depth = 0;
  for (let index = open; index < text.length; index++) {
    if (text[index] === "(") depth++;
    else if (text[index] === ")" && --depth === 0) return index;
  }
  return undefined;
}

function reference(sigil: string, written: string, scope: Scope, depth: number): Value {
  const body = written.trim();
  if (sigil === "@") return unknown;
  if (sigil === "%") return scope.metadata?.(body.toLowerCase().replace(/^clcompile\./, "")) ?? unknown;
  if (/^[\w-]+$/.test(body)) return scope.property(body.toLowerCase());

  const [head, type, property, name] = /^(?:\[([\w.]+)\]::|([\w-]+)\.)(\w+)(?=\()/.exec(body) ?? [];
  if (!head || closingParenthesis(body, head.length) !== body.length - 1) return unknown;
  const values = argumentsIn(body.slice(head.length + 1, -1)).map((text) => expand(text, scope, undefined, depth + 1));
  if (property) values.unshift(scope.property(property.toLowerCase()));
  if (!values.every(isKnown)) return unknown;
  const result = type
    ? callPathFunction(`${type}::${name}`.toLowerCase(), values, scope.paths)
    : callStringMethod(name!.toLowerCase(), values.map(textOf));
  return result === undefined ? unknown : plain(String(result));
}

function argumentsIn(list: string): string[] {
  const written = [""];
  let quote: string | undefined;
  for (let index = 0; index < list.length; index++) {
    const character = list[index]!;
    const end = character === "(" ? (closingParenthesis(list, index) ?? index) : index;
    if (character === quote) quote = undefined;
    else if (!quote && "'\"`".includes(character)) quote = character;
    else if (!quote && character === ",") written.push("");
    else written[written.length - 1] += list.slice(index, end + 1);
    index = end;
  }
  return written.map((text) => text.trim());
}

function callPathFunction(name: string, values: Value[], paths: ProjectPaths): string | undefined {
  const [first = "", second] = values.map((value) => value.text);
  const combined = values.map((value) => value.text).reduce((a, b) => (/^([a-z]:|[\\/])/i.test(b) ? b : `${a}/${b}`));
  const fileAbove = (file: string, start: string | undefined): string | undefined => {
    const folder = start && paths.resolve(start);
    return folder && (paths.locateAbove(file, folder) ?? "");
  };
  switch (name) {
    case "msbuild::getpathoffileabove":
      return fileAbove(first, second);
    case "msbuild::getdirectorynameoffileabove": {
      const file = fileAbove(second ?? "", first);
      return file && folderOf(file);
    }
    case "system.io.path::combine":
      return combined;
    case "system.io.path::getfullpath":
    case "msbuild::normalizepath":
      return paths.resolve(combined)?.concat(/[\\/]$/.test(combined) ? "/" : "");
    case "msbuild::normalizedirectory":
      return paths.resolve(combined)?.concat("/");
    case "msbuild::ensuretrailingslash":
      return /[^\\/]$/.test(first) ? `${first}/` : first;
    default:
      return undefined;
  }
}

function callStringMethod(name: string, [text = "", argument = "", ...more]: string[]): string | boolean | undefined {
  if (more.length > 0) return undefined;
  if (name === "contains") return text.includes(argument);
  if (name === "startswith") return text.startsWith(argument);
  if (name === "endswith") return text.endsWith(argument);
  if (name === "tolower" || name === "tolowerinvariant") return text.toLowerCase();
  if (name === "toupper" || name === "toupperinvariant") return text.toUpperCase();
  return undefined;
}
