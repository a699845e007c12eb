import { commands, window, type QuickPickItem, type Uri } from "vscode";
import { clientCommands } from "../../server/src/lsp/protocol";
import { readArticles } from "./articles";

interface SectionItem extends QuickPickItem {
  topic: string;
  anchor: string;
  /** In lower case. */
  text: string;
}

/** Searches the whole text of every section, and opens the one that is picked. */
export async function searchArticles(extension: Uri): Promise<void> {
  const sections = (await readArticles(extension)).flatMap(({ topic, title, sections }) =>
    sections.map(({ heading, anchor, summary, markdown }): SectionItem => ({
      label: plain(heading),
      description: plain(title),
      detail: plain(summary),
      alwaysShow: true,
      topic,
      anchor,
      text: `${heading} ${title} ${markdown}`.toLowerCase(),
    })),
  );
  const picker = window.createQuickPick<SectionItem>();
  picker.placeholder = "Search the articles: a rule, a function, a compiler warning";
  picker.matchOnDetail = true;
  picker.items = sections;
  picker.onDidChangeValue((query) => (picker.items = matching(sections, query)));
  picker.onDidAccept(() => {
    const [section] = picker.selectedItems;
    if (!section) return;
    picker.hide();
    void commands.executeCommand(clientCommands.openArticle, section.topic, section.anchor);
  });
  picker.onDidHide(() => picker.dispose());
  picker.show();
}

/** The sections that hold every word, those that dwell on them first. */
function matching(sections: SectionItem[], query: string): SectionItem[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const mentions = (section: SectionItem): number =>
    words.reduce((sum, word) => sum + section.text.split(word).length, 0);
  return sections
    .filter((section) => words.every((word) => section.text.includes(word)))
    .sort((a, b) => mentions(b) - mentions(a));
}

function plain(markdown: string): string {
  return markdown.replace(/!?\[([^\]]*)\]\([^)]*\)/g, "$1").replace(/`|\*\*/g, "");
}
