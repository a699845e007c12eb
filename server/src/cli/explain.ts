import { rules, topics } from "../rules";
import { articleOf } from "../workspace/assets";
import { requireRuleOrTopic } from "./selection";
import { UserError, widestProse, wrapped, type Terminal } from "./terminal";

/** Prints a rule's section of its article, or a topic's whole article. */
export function explain(name: string, terminal: Terminal): void {
  requireRuleOrTopic(name);
  const rule = rules.find(({ id }) => id === name);
  const markdown = rule
    ? `# ${rule.id} (${rule.level}, topic ${rule.topic})\n\n${sectionOf(rule.topic, rule.id)}`
    : articleOf(name).markdown.trim();
  terminal.print(`${terminal.isInteractive ? styled(markdown, terminal) : markdown}\n`);
}

export function listRules(format: "text" | "json", terminal: Terminal): void {
  if (format === "json") {
    const table = rules.map(({ id, topic, level }) => ({ id, topic, level }));
    return terminal.print(`${JSON.stringify(table, undefined, 2)}\n`);
  }
  const idWidth = Math.max(...rules.map(({ id }) => id.length), 4);
  const topicWidth = Math.max(...topics.map(({ id }) => id.length), 5);
  const row = (id: string, topic: string, level: string): string =>
    `${id.padEnd(idWidth)}  ${topic.padEnd(topicWidth)}  ${level}`;
  const rows = rules.map(({ id, topic, level }) => row(id, topic, level));
  const footer = "'cpp-gotchas explain <rule>' tells more. 'check' runs hints only when they are selected.";
  terminal.print([terminal.colors.bold(row("rule", "topic", "level")), ...rows, "", footer, ""].join("\n"));
}

function sectionOf(topic: string, id: string): string {
  const section = articleOf(topic).sections.find(({ anchor }) => anchor === id);
  if (!section) throw new UserError(`The article '${topic}' has no section for '${id}'.`);
  return section.markdown;
}

/** Headings become bold, code is set off, and paragraphs are wrapped anew. */
function styled(markdown: string, { colors, width }: Terminal): string {
  const prose = (text: string): string =>
    text
      .replace(/\[([^\]]+)\]\(<?(\S+?)>?\)(?=[\s.,;:]|$)/g, (_, label, to) =>
        to.includes("://") ? `${label} <${to}>` : label,
      )
      .replace(/\*\*(\S.*?)\*\*/g, (_, words) => colors.bold(words))
      .replace(/`([^`]+)`/g, (whole, code) => (colors.isColorSupported ? colors.cyan(code) : whole));
  const paragraph = (text: string): string[] => {
    const hanging = " ".repeat(/^(- |\d+\. )/.exec(text)?.[0].length ?? 0);
    const lines = wrapped(prose(text), Math.min(width, widestProse) - 1 - hanging.length);
    return lines.map((line, index) => (index === 0 ? line : hanging + line));
  };
  // Fences split the text into prose and code, in turn.
  const parts = markdown.replaceAll("\r\n", "\n").split(/^```.*\n?/m);
  return parts
    .flatMap((part, index) => {
      const text = part.replace(/\n$/, "");
      if (index % 2 === 1) return text.split("\n").map((line) => line && `    ${colors.cyan(line)}`);
      const joined = text.replace(/(?<=^[^#|\n].*)\n *(?![\s#|]|- |\d+\. |$)/gm, " ");
      return joined.split("\n").flatMap((line) => {
        if (line.startsWith("#")) return colors.bold(line.replace(/^#+ */, ""));
        return line.startsWith("|") ? prose(line) : paragraph(line);
      });
    })
    .join("\n")
    .trimEnd();
}
