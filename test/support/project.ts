import { checkFile } from "../../server/src/engine/check";
import { fileKindOf } from "../../server/src/knowledge/file-kinds";
import { Project } from "../../server/src/model/project";
import { VisualStudioProjects } from "../../server/src/model/visual-studio/projects";
import { rules } from "../../server/src/rules";
import { nodesAt } from "../../server/src/syntax/walk";
import { startParser } from "../../server/src/workspace/assets";

await startParser();

export const root = "/project";

/** An indexed project in memory, from `{ "a.cpp": text }`. It is also a target for `fixAll`. */
export function projectOf(files, { select = undefined, ...options } = {}) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [`${root}/${name}`, text]));
  const drafts = new Map();
  const defaults = { standard: "c++14", includePaths: [], macros: {}, forcedIncludes: [], configurations: [] };
  const host = {
    root,
    read: (path) => drafts.get(path) ?? texts.get(path),
    locate: (path) => [...texts.keys()].find((each) => each.toLowerCase() === path.toLowerCase()),
    optionsFor: (path) => ({ ...defaults, ...host.visualStudio.optionsFor(path), ...options }),
  };
  const paths = [...texts.keys()].filter(fileKindOf).sort();
  host.visualStudio = new VisualStudioProjects(host);
  host.visualStudio.setPaths([...texts.keys()]);
  const project = new Project(host);
  project.setPaths(paths);
  project.index();
  const selected = rules.filter((rule) => !select || select.includes(rule.id) || select.includes(rule.topic));
  const levels = new Map(selected.map((rule) => [rule.id, rule.level]));
  return {
    project,
    paths,
    check: (path) => checkFile(project, path, levels),
    setDraft(path, text) {
      drafts.set(path, text);
      host.visualStudio.changed(path);
    },
  };
}

/**
 * The node between « and » in one of the files, with its model. A lone string is the file `a.cpp`.
 * Of nested nodes with that very span, it is the innermost, or the one of the given kind.
 */
export function marked(source, { kind = undefined, ...options } = {}) {
  const files = typeof source === "string" ? { "a.cpp": source } : source;
  const [name, text] = Object.entries(files).find(([, each]) => each.includes("«"));
  const span = { start: text.indexOf("«"), end: text.indexOf("»") - 1 };
  const target = projectOf({ ...files, [name]: text.replace(/[«»]/g, "") }, options);
  const file = target.project.file(`${root}/${name}`);
  const fits = (node) => node.start === span.start && node.end === span.end && (!kind || node.kind === kind);
  for (let node of nodesAt(file.tree, span.start)) {
    while (node && !fits(node)) node = node.parent;
    if (node) return { ...target, node, model: target.project.modelOf(file) };
  }
  throw new Error(`No node spans the marked text of ${name}.`);
}
