import { pathToFileURL } from "node:url";
import { rules, topics, type ListedRule } from "../rules";
import { articlePath } from "../workspace/assets";
import { clientCommands } from "./protocol";
import type { Session } from "./session";

const rulesById = new Map(rules.map((rule) => [rule.id, rule]));
// A bracket, as in "Program Files (x86)", may end a Markdown link.
const articleUrls = new Map(
  topics.map(({ id }) => [id, pathToFileURL(articlePath(id)).href.replaceAll("(", "%28").replaceAll(")", "%29")]),
);

export function ruleNamed(id: string): ListedRule {
  return rulesById.get(id)!;
}

/** A link that opens an article offline: in our panel, or in another editor as the Markdown file that it is. */
export function articleLink(session: Pick<Session, "isExtension">, topic: string, anchor: string): string {
  if (session.isExtension) {
    return `command:${clientCommands.openArticle}?${encodeURIComponent(JSON.stringify([topic, anchor]))}`;
  }
  const file = articleUrls.get(topic)!;
  return anchor ? `${file}#${anchor}` : file;
}
