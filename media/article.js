// Runs in the article panel: marks the examples, lists the contents, scrolls and follows links between articles.
/* global acquireVsCodeApi, document, Option, window */
const editor = acquireVsCodeApi();
const article = document.querySelector("article");
const { section, visit } = article.dataset;

let verdict = "";
for (const element of article.children) {
  if (element.matches("h2, h3")) verdict = /^(wrong|right)\b/i.exec(element.textContent)?.[1].toLowerCase() ?? "";
  if (verdict && element.matches("h3, pre")) element.classList.add(verdict);
}

// A link leads into the middle of an article, so the bar shows where that is and what else there is to read.
const contents = document.querySelector("nav select");
const headings = [...article.querySelectorAll("h1, h2")];
contents.append(...headings.map((heading) => new Option(heading.textContent, heading.id)));
contents.addEventListener("change", () => headings[contents.selectedIndex].scrollIntoView());
window.addEventListener("scroll", () => {
  const current = headings.findLastIndex((heading) => heading.getBoundingClientRect().top < 100);
  contents.selectedIndex = Math.max(current, 0);
});

// The page loads again whenever its tab comes back to the front, and should then stay where the reader was.
window.addEventListener("load", () => {
  const saved = editor.getState();
  if (saved?.visit === visit) window.scrollTo(0, saved.scrollY);
  else if (section) document.getElementById(section)?.scrollIntoView();
  else window.scrollTo(0, 0);
  window.addEventListener("scroll", () => editor.setState({ visit, scrollY: window.scrollY }));
});

article.addEventListener("click", (event) => {
  const target = /^([\w-]+)\.md(?:#(.*))?$/.exec(event.target.closest("a")?.getAttribute("href") ?? "");
  if (!target) return;
  event.preventDefault();
  event.stopPropagation();
  editor.postMessage({ topic: target[1], anchor: target[2] });
});
