import { rules, topics } from "../rules";
import { articleOf } from "../workspace/assets";
import { requireRuleOrTopic } from "./selection";
import { UserError, type Terminal } from "./terminal";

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

/** Headings become bold, code is set off, and prose is wrapped. */
function styled(markdown: string, { colors, width }: Terminal): string {
  const wrap = new RegExp(`(.{1,${Math.min(width, 100) - 1}}|\\S+)(?: +|$)`, "gy");
  let isCode = false;
  return markdown
    .split(/\r?\n/)
    .flatMap((line) => {
      if (line.startsWith("```")) return ((isCode = !isCode), []);
      if (isCode) return `    ${colors.cyan(line)}`;
      if (line.startsWith("#")) return colors.bold(line.replace(/^#+ */, ""));
      const wrapped = line.startsWith("|") ? line : line.replace(wrap, "$1\n").trimEnd();
      return wrapped.replace(/`([^`]+)`/g, (whole, code) => (colors.isColorSupported ? colors.cyan(code) : whole));
    })
    .join("\n");
}
