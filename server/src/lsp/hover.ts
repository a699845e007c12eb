import { MarkupKind, type Hover, type Position } from "vscode-languageserver";
import type { Example } from "../engine/articles";
import { guidanceAt, type TopicGuidance } from "../engine/cursor";
import type { Finding } from "../engine/finding";
import type { Span } from "../text/span";
import { articleOf } from "../workspace/assets";
import { articleLink, ruleNamed } from "./article-links";
import type { OpenFile } from "./documents";
import { plainTextToMarkdown, withArticleLinks } from "./markdown";
import type { Session } from "./session";
import { analysedText, rangeOf } from "./source-text";

/** Explains the findings at a position. Where there is none, it gives guidance. */
export function hoverAt(session: Session, file: OpenFile, position: Position): Hover | null {
  const offset = file.document.offsetAt(position);
  const findings = findingsAt(file, position);
  const notes = [...new Set(findings.map((finding) => finding.rule))].map((rule) => explain(session, rule));
  const guidance = wantsGuidance(file, position) ? guidanceFor(session, file, offset) : [];
  notes.push(...guidance.map((each) => guide(session, each)));

  const spans: Span[] = [...findings, ...guidance];
  const [narrowest] = spans.sort((a, b) => a.end - a.start - (b.end - b.start));
  if (!narrowest) return null;
  return {
    contents: { kind: MarkupKind.Markdown, value: notes.join("\n\n---\n\n") },
    range: rangeOf(analysedText(file.project.workspace.project, file.path), narrowest),
  };
}

/** A hint is easy to overlook, so whoever hovers there may well be asking about the code itself. */
export function wantsGuidance(file: OpenFile, position: Position): boolean {
  return findingsAt(file, position).every((finding) => finding.level === "hint");
}

function findingsAt({ document, path, project }: OpenFile, position: Position): Finding[] {
  const offset = document.offsetAt(position);
  return project.check(path).findings.filter(({ start, end }) => start <= offset && offset <= end);
}

function guidanceFor({ log }: Session, { path, project }: OpenFile, offset: number): TopicGuidance[] {
  if ((project.settings as { guidance?: unknown } | undefined)?.guidance === false) return [];
  return log.attempt(`Guidance in ${path}`, () => guidanceAt(project.workspace.project, path, offset)) ?? [];
}

/**
 * The editor shows the finding's message itself, so this adds only the article's part.
 * VS Code cuts a hover off at about twelve lines, so the link stands above the code.
 */
function explain(session: Session, rule: string): string {
  const { topic } = ruleNamed(rule);
  const section = articleOf(topic).sections.find((each) => each.anchor === rule);
  const summary = withArticleLinks(section?.summary ?? "", topic, (...target) => articleLink(session, ...target));
  const why = `**Why it bites.** ${summary} Read more: ${titledLink(session, topic, rule)}`;
  return [why, ...rightCode(section?.examples ?? [])].join("\n\n");
}

/** The first right example, with only those includes that the wrong one lacks. */
function rightCode(examples: readonly Example[]): string[] {
  const right = examples.find((each) => each.under === "Right");
  if (!right) return [];
  const wrongLines = examples.filter((each) => each.under === "Wrong").flatMap((each) => each.code.split("\n"));
  const lines = right.code.split("\n").filter((line) => !(line.startsWith("#include") && wrongLines.includes(line)));
  const code = lines.join("\n").replace(/\n{3,}/g, "\n\n");
  return ["**The right way**", `\`\`\`${right.language}\n${code.trim() || right.code.trim()}\n\`\`\``];
}

function guide(session: Session, { paragraphs, items = [], topic, section }: TopicGuidance): string {
  const list = items.map((item) => `- ${plainTextToMarkdown(item)}`).join("\n");
  // Other extensions' hovers share the box, so ours says whose it is.
  const link = `C++ Gotchas: ${titledLink(session, topic, section)}`;
  return [...paragraphs.map(plainTextToMarkdown), list, link].filter(Boolean).join("\n\n");
}

function titledLink(session: Session, topic: string, anchor: string): string {
  const title = plainTextToMarkdown(articleOf(topic).title);
  // Without a title of its own, a link's tooltip would be the raw command.
  const tooltip = session.isExtension ? ' "Open the article"' : "";
  return `[${title}](${articleLink(session, topic, anchor)}${tooltip})`;
}
