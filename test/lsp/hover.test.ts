import fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { plainTextToMarkdown, withArticleLinks } from "../../server/src/lsp/markdown";
import { startEditor } from "./fake-editor";
import { clean, repeatedInsert } from "./samples";

const renderer = new MarkdownIt({ html: true, linkify: true });
renderer.linkify.set({ fuzzyLink: false });

test("our client's links run the one command that opens an article", async (context) => {
  const editor = await startEditor(context, {}, { initializationOptions: { isExtension: true } });
  await editor.open("a.cpp", repeatedInsert);
  const [{ codeDescription }] = await editor.shows("a.cpp", ["insert-does-not-update"]);
  expect(decodeURIComponent(codeDescription.href)).toBe(
    'command:cppGotchas.openArticle?["maps","insert-does-not-update"]',
  );
  expect(await editor.hover("a.cpp", 'insert(std::make_pair(7, "gate"')).toContain(`](${codeDescription.href}`);
});

test("the right code keeps an include only where that is the cure", async (context) => {
  const editor = await startEditor(context, { "a.h": "#pragma once\n#include <map>\nstd::deque<int> Queue();\n" });
  await editor.open("a.h");
  await editor.shows("a.h", ["missing-include"]);
  expect(await editor.hover("a.h", "deque")).toMatch(/```cpp\n[^<]*#include <deque>\n[^#]*```/);
});

test("guidance is given where nothing is wrong, unless it is turned off", async (context) => {
  const editor = await startEditor(context);
  await editor.open("a.cpp", clean);
  expect(await editor.hover("a.cpp", "insert")).toMatch(/\]\(file:.*\/maps\.md#[\w-]+\)$/);
  expect(await editor.hover("a.cpp", "void")).toBeUndefined();
  editor.settings = { "": { guidance: false } };
  await editor.notify("workspace/didChangeConfiguration", { settings: null });
  expect(await editor.hover("a.cpp", "insert")).toBeUndefined();
});

test("plain text never becomes anything but text and code, and loses nothing", () => {
  const pieces = [
    "`",
    "``",
    "[a](command:b)",
    "![",
    "](",
    ")",
    "<b>",
    "<http://a.b>",
    "http://a.b",
    "a@b.cc",
    "\\",
    "*",
    "_",
  ];
  const more = ["\n\n", "    ", " ", "# ", "- ", "1. ", "> ", "&lt;", "~~", "|", "---", "===", "x", "```"];
  const texts = fc.array(fc.constantFrom(...pieces, ...more), { minLength: 1 }).map((parts) => parts.join(""));
  const essence = (text) => text.replace(/[\s`]/g, "");
  const property = fc.property(texts, (text) => {
    const tokens = renderer.parse(plainTextToMarkdown(text), {}).flatMap((token) => token.children ?? token);
    expect(tokens.filter(({ type }) => !/^(paragraph_|text|code_inline)/.test(type))).toEqual([]);
    expect(essence(tokens.map((token) => token.content).join(""))).toBe(essence(text));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test("what stands in backticks is shown as code", () => {
  expect(renderer.renderInline(plainTextToMarkdown("`m[k]` makes a <T>"))).toBe("<code>m[k]</code> makes a &lt;T&gt;");
});

test("an article's relative links are redirected, and its code and web links are not", () => {
  const markdown = "[a](#one) [b](atl.md#two) [c](com.md) [d](https://x.y/#z) `f[0](#a)`";
  expect(withArticleLinks(markdown, "maps", (topic, anchor) => `${topic}/${anchor}`)).toBe(
    "[a](maps/one) [b](atl/two) [c](com/) [d](https://x.y/#z) `f[0](#a)`",
  );
});
