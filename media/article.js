// Runs in the article panel: marks the examples, scrolls to the section and follows links between articles.
/* global acquireVsCodeApi, document, window */
const editor = acquireVsCodeApi();
const article = document.querySelector("article");
const { section, visit } = article.dataset;

let verdict = "";
for (const element of article.children) {
  if (element.matches("h2, h3")) verdict = /^(wrong|right)\b/i.exec(element.textContent)?.[1].toLowerCase() ?? "";
  if (verdict && element.matches("h3, pre")) element.classList.add(verdict);
}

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
