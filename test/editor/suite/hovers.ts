import assert from "node:assert/strict";
import { commands, Uri, window } from "vscode";
import { readArticles } from "../../../client/src/articles";
import { clean, legacyConversions } from "../../lsp/samples";
import { choose, eventually, extension, hoverAt, open, test, withSetting } from "./host";

const guided = `#include <atlbase.h>
#include <map>
#include <unordered_map>
#include <windows.h>

void Offer(std::map<int, int>& items) { items.insert(std::make_pair(1, 2)); }
void Place(std::map<int, int>& items) { items.emplace(1, 2); }
int Get(std::map<int, int>& items) { return items[1]; }
bool Reaches(std::map<int, int>& items) { return items.lower_bound(1) != items.end(); }
void Use(const wchar_t* text) { CW2T converted(text); }
int Size(const char* text) { return MultiByteToWideChar(CP_UTF8, 0, text, -1, NULL, 0); }
struct Base {
    virtual ~Base() = default;
    virtual void Run() = 0;
    mutable int hits;
    static void* operator new(size_t);
    static void operator delete(void*);
};
struct Derived : Base { void Run() override; };
bool IsDerived(Base* base) { return dynamic_cast<Derived*>(base) != nullptr; }
Derived* AsDerived(Base* base) { return static_cast<Derived*>(base); }
std::unordered_map<int, int> table;
`;

/** The code under the mouse, and what the hover must tell. */
const guidance = {
  insert: /keeps the old value/,
  emplace: /keeps the old value/,
  "[1]": /overwrites/,
  lower_bound: /already holds/,
  CW2T: /Unicode build.*ANSI build.*lives as long as/s,
  "-1": /bytes.*terminator/s,
  "0);": /wide characters.*needed/s,
  "Base {": /abstract.*Run.*Derived/s,
  mutable: /`hits`/,
  "operator new": /no constructor/,
  dynamic_cast: /null/,
  static_cast: /checks nothing/,
  "unordered_map<": /no set order/,
};

test("the hover may run the command that opens an article, and no other", async () => {
  const { value, isTrusted, supportHtml } = await hoverAt(await open("one/hover.cpp", legacyConversions), "W2A");
  assert.match(value, /Why it bites/);
  assert.deepEqual(isTrusted, { enabledCommands: ["cppGotchas.openArticle"] });
  assert.ok(!supportHtml);
});

test("that command opens our articles and nothing else", async () => {
  const tabs = () => window.tabGroups.all.flatMap((group) => group.tabs.map((tab) => tab.input.viewType ?? ""));
  await eventually(() => assert.deepEqual(tabs(), []));
  await commands.executeCommand("cppGotchas.openArticle", "../../README");
  assert.deepEqual(tabs(), []);
  await choose(await open("one/article.cpp", legacyConversions), "W2A", /^Open the article/);
  await eventually(() => assert.match(tabs().join(), /cppGotchas\.article/));
});

test("the editor gives each section of each article the anchor that our links name", async () => {
  for (const { markdown, sections } of await readArticles(extension.extensionUri)) {
    const html = await commands.executeCommand("markdown.api.render", markdown);
    for (const { anchor } of sections) assert.ok(html.includes(` id="${anchor}"`), anchor);
  }
});

test("guidance is shown where nothing is wrong, with a link to a section that exists", async () => {
  const document = await open("one/guidance.cpp", guided);
  const articles = await readArticles(extension.extensionUri);
  for (const [code, expected] of Object.entries(guidance)) {
    const { value } = await eventually(async () => {
      const hover = await hoverAt(document, code);
      assert.match(hover?.value ?? "", expected, `The hover on ${code} says: ${hover?.value}`);
      return hover;
    });
    const [topic, anchor] = JSON.parse(Uri.parse(/\((command:\S+)/.exec(value)[1]).query);
    const { sections } = articles.find((article) => article.topic === topic);
    assert.ok(
      sections.some((section) => section.anchor === anchor),
      `${topic}.md has no ${anchor}.`,
    );
  }
});

test("guidance can be turned off", async () => {
  const document = await open("one/unguided.cpp", clean);
  assert.ok(await hoverAt(document, "insert"));
  await withSetting("cppGotchas.guidance", false, document.uri, () =>
    eventually(async () => assert.equal(await hoverAt(document, "insert"), undefined)),
  );
});
