import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import { Lines } from "../../text/lines";
import { extensionOf } from "../../text/paths";
import { contains, type Location, type Span } from "../../text/span";
import type { Host } from "../host";

export type Files = Pick<Host, "read" | "locate">;

/** A project file or property sheet that is well-formed XML. */
export interface Document {
  path: string;
  text: string;
  root: Element;
}

export interface Element extends Span {
  name: string;
  attributes: Readonly<Record<string, string | undefined>>;
  children: readonly Element[];
  /** The text of an element without children, trimmed. */
  text: string;
}

/** Why a project file cannot be used. */
export interface Problem extends Location {
  /** Names the line and the cause. */
  reason: string;
}

/** The compiler settings that are read. */
export const usedSetting =
  /^(Additional(IncludeDirectories|Options)|CompileAsManaged|ExceptionHandling|ExcludedFromBuild|ForcedIncludeFiles|LanguageStandard|PrecompiledHeader(File)?|(Undefine)?PreprocessorDefinitions)$/i;

/** Parses each file once. */
export class Documents {
  private readonly parsed = new Map<string, Document | Problem | undefined>();

  constructor(readonly files: Files) {}

  get(path: string): Document | undefined {
    const result = this.parse(path);
    return result && "root" in result ? result : undefined;
  }

  problemIn(path: string): Problem | undefined {
    const result = this.parse(path);
    return result && "reason" in result ? result : undefined;
  }

  /** The problems of the files that were asked for so far. */
  problems(): Problem[] {
    return [...this.parsed.keys()].sort().flatMap((path) => this.problemIn(path) ?? []);
  }

  /** Returns whether the file had been asked for. */
  forget(path: string): boolean {
    return this.parsed.delete(path);
  }

  /** The same documents, but for one whose text is replaced. */
  withText(path: string, text: string): Documents {
    const copy = new Documents(this.files);
    for (const [known, result] of this.parsed) copy.parsed.set(known, result);
    copy.parsed.set(path, parseDocument(path, text));
    return copy;
  }

  private parse(path: string): Document | Problem | undefined {
    if (!this.parsed.has(path)) {
      const text = this.files.read(path);
      this.parsed.set(path, text === undefined ? undefined : parseDocument(path, text));
    }
    return this.parsed.get(path);
  }
}

export function childrenNamed(element: Element | undefined, name: string): Element[] {
  return element?.children.filter((child) => child.name === name) ?? [];
}

export function parentOf({ root }: Document, element: Element): Element | undefined {
  let parent: Element | undefined = root;
  while (parent && !parent.children.includes(element)) parent = parent.children.find((it) => contains(it, element));
  return parent;
}

/** The attributes of a start tag as they are written, which the XML parser does not record. */
export function attributeSpans({ text }: Document, element: Element): { name: string; whole: Span; value: Span }[] {
  const pattern = /(\s+)([^\s=/>]+)\s*=\s*("[^"]*"|'[^']*')/y;
  pattern.lastIndex = element.start + 1 + element.name.length;
  const spans = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const end = pattern.lastIndex;
    const whole = { start: match.index + match[1]!.length, end };
    spans.push({ name: match[2]!, whole, value: { start: end - match[3]!.length + 1, end: end - 1 } });
  }
  return spans;
}

/** What stands between an element's tags. Undefined for `<Empty />`. */
export function contentSpan(document: Document, element: Element): Span | undefined {
  const afterAttributes = attributeSpans(document, element).at(-1)?.whole.end ?? element.start;
  const start = document.text.indexOf(">", afterAttributes) + 1;
  return start >= element.end ? undefined : { start, end: document.text.lastIndexOf("<", element.end - 1) };
}

/** The comments of an XML text, which the parser leaves out. */
export function commentSpans(text: string): Span[] {
  const spans: Span[] = [];
  for (let start = text.indexOf("<!--"); start >= 0; start = text.indexOf("<!--", spans.at(-1)!.end)) {
    const close = text.indexOf("-->", start);
    spans.push({ start, end: close < 0 ? text.length : close + "-->".length });
  }
  return spans;
}

function parseDocument(path: string, text: string): Document | Problem | undefined {
  const extension = extensionOf(path);
  // Java and other tools keep plain text in files named .props.
  if (extension === "props" && !text.trimStart().startsWith("<")) return undefined;
  const problem = (offset: number, cause: string): Problem => {
    const reason = `line ${new Lines(text).lineAt(offset) + 1}: ${cause}`;
    return { path, start: offset, end: Math.min(offset + 1, text.length), reason };
  };
  try {
    const root = slim(parseXml(text, { includeOffsets: true }).root!);
    const expected = { vcproj: "VisualStudioProject", vsprops: "VisualStudioPropertySheet" }[extension] ?? "Project";
    if (root.name === expected) return { path, text, root };
    if (extension === "props") return undefined;
    return problem(root.start, `its root element is <${root.name}>, not <${expected}>`);
  } catch (error) {
    if (error instanceof RangeError) return problem(0, "its elements are nested too deeply");
    if (!(error instanceof XmlError)) throw error;
    const cause = error.message.slice(0, error.message.indexOf(" (line "));
    // The parser counts code points.
    const offset = Array.from(text).slice(0, error.pos).join("").length;
    return problem(offset, `it is not well-formed XML (${cause})`);
  }
}

function slim(element: XmlElement): Element {
  const children: Element[] = [];
  for (const child of element.children) {
    if (child instanceof XmlElement && isUsed(child, element)) children.push(slim(child));
  }
  const { name, attributes, start, end } = element;
  return { name, attributes, children, text: children.length === 0 ? element.text.trim() : "", start, end };
}

/** Most of a project configures other tools, and need not stay in memory. */
function isUsed({ name, attributes }: XmlElement, parent: XmlElement): boolean {
  if (parent.name === "ItemGroup" || parent.name === "ItemDefinitionGroup") {
    return /^(ClCompile|ClInclude|None|ProjectConfiguration)$/i.test(name);
  }
  if (parent.name.toLowerCase() === "clcompile") return usedSetting.test(name);
  if (name === "Tool") return parent.name === "FileConfiguration" || attributes.Name === "VCCLCompilerTool";
  return name !== "Target" && name !== "ProjectExtensions";
}
