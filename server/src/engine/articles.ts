/** A topic's article: docs/articles/<topic>.md. */
export interface Article {
  topic: string;
  title: string;
  markdown: string;
  sections: Section[];
}

/** A `##` heading and what follows it. A rule's section has the rule's id as its heading. */
export interface Section {
  heading: string;
  anchor: string;
  /** The heading's line, from 0. */
  line: number;
  /** Without the heading. */
  markdown: string;
  /** The first paragraph, on one line. */
  summary: string;
  examples: Example[];
}

/** A fenced block. Words after its language are its attributes: "```cpp file=shelf.h std=c++17". */
export interface Example {
  /** The `###` heading above it, such as `Wrong` or `Right`; empty if none. */
  under: string;
  language: string;
  attributes: Record<string, string>;
  code: string;
}

export function parseArticle(topic: string, markdown: string): Article {
  const article: Article = { topic, title: topic, markdown, sections: [] };
  let section: Section | undefined;
  let example: Example | undefined;
  let under = "";
  markdown.split(/\r?\n/).forEach((text, line) => {
    if (!example && text.startsWith("## ")) {
      const heading = text.slice(3).trim();
      section = { heading, anchor: anchorOf(heading), line, markdown: "", summary: "", examples: [] };
      article.sections.push(section);
      under = "";
      return;
    }
    if (section) section.markdown += `${text}\n`;
    if (text.startsWith("```")) {
      example = example ? undefined : openExample(text, under);
      if (example) section?.examples.push(example);
    } else if (example) example.code += `${text}\n`;
    else if (text.startsWith("### ")) under = text.slice(4).trim();
    else if (text.startsWith("# ")) article.title = text.slice(2).trim();
  });
  for (const each of article.sections) {
    each.markdown = each.markdown.trim();
    each.summary = each.markdown.split("\n\n", 1)[0]!.replaceAll("\n", " ");
  }
  return article;
}

/** The anchor that GitHub and VS Code give a heading. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

function openExample(fence: string, under: string): Example {
  const [language = "", ...words] = fence.slice(3).trim().split(/\s+/);
  const pairs = words.map((word) => word.split("=")).map(([key, value]) => [key, value ?? ""]);
  return { under, language, attributes: Object.fromEntries(pairs), code: "" };
}
