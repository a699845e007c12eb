/**
 * Markdown that shows plain text as it is, with what stands in `backticks` as code.
 * The text may quote the user's code, which must never become a link, an image or HTML.
 */
export function plainTextToMarkdown(text: string): string {
  const line = text.replace(/\s+/g, " ").trim();
  return (
    line
      .replace(/(?:`[^`]+`)+|[\\`*_[\]<>#|~&$]|:(?=\/\/)|(?<=www)\.|@/gi, (match) =>
        match.length > 1 ? `\`${match.replaceAll("`", "")}\`` : `\\${match}`,
      )
      // These would start a list.
      .replace(/^(\d*)([-+.)=])/, "$1\\$2")
  );
}

/** Points an article's relative links, such as `#section` and `maps.md#section`, at `linkTo`'s answer. */
export function withArticleLinks(
  markdown: string,
  topic: string,
  linkTo: (topic: string, anchor: string) => string,
): string {
  return markdown.replace(
    /`[^`]*`|\]\((?=[\w#])(?:([\w-]+)\.md)?(?:#([\w-]+))?\)/g,
    (match, other?: string, anchor?: string) =>
      match.startsWith("`") ? match : `](${linkTo(other ?? topic, anchor ?? "")})`,
  );
}
