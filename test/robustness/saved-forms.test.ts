// Every rule's cases, saved as users save files, through the command line and the disk.
import { diffLines } from "diff";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { fileKindOf } from "../../server/src/knowledge/file-kinds";
import { projectWith } from "../cli/run";
import { readCases } from "../support/cases";
import { effort, hashOf } from "./effort";

/** The last byte of the Shift-JIS and GBK words is a backslash, which would continue their comment. */
const encodings = [
  ["utf-8", false, "größer 表 😀"],
  ["utf-8", true, "größer 表 😀"],
  ["utf-16le", true, "größer 表 😀"],
  ["utf-16le", false, "größer 表 😀"],
  ["utf-16be", true, "größer 表 😀"],
  ["utf-16be", false, "größer 表 😀"],
  ["windows-1252", false, "größer café"],
  ["windows-1251", false, "Привет, мир"],
  ["shift_jis", false, "ソースの一覧表"],
  ["gbk", false, "中文注释誠"],
];

const withLf = (text) => text.replaceAll("\r\n", "\n");
const withCrlf = (text) => text.replaceAll("\n", "\r\n");
const mixed = (text) => text.replace(/\n(.*\n)?/g, "\r\n$1");
const withTabs = (text) => text.replace(/^ +/gm, (indent) => "\t".repeat(Math.ceil(indent.length / 2)));
const unindented = (text) => text.replace(/^[ \t]+/gm, "");

/** `save` makes the form, and `comparable` takes out what a fix may choose freely in it. */
const layouts = {
  LF: { save: String, comparable: String },
  CRLF: { save: withCrlf, comparable: String },
  "mixed line ends": { save: mixed, comparable: withLf },
  tabs: { save: withTabs, comparable: unindented },
  "no final newline": { save: (text) => text.trimEnd(), comparable: (text) => text.trimEnd() },
  "CRLF and tabs": { save: (text) => withCrlf(withTabs(text)), comparable: unindented },
  "upper-case extensions": {
    save: String,
    // An include that a fix adds names the file as the disk has it.
    comparable: (text) => text.replace(/(?<=#include ".*)\.\w+"/g, upperCase),
    rename: (name) => name.replace(/\.\w+$/, upperCase),
  },
};

function upperCase(text) {
  return text.toUpperCase();
}

// The two counts share no factor, so taking both in turn reaches every pair.
const forms = Array.from({ length: encodings.length * Object.keys(layouts).length }, (_, index) => ({
  encoding: encodings[index % encodings.length],
  layout: Object.keys(layouts)[index % Object.keys(layouts).length],
}));

const trials = readCases().flatMap((each) =>
  Array.from({ length: Math.min(effort, forms.length) }, (_, turn) => {
    const form = forms[(hashOf(each.name) + turn) % forms.length];
    const [name, hasMark] = form.encoding;
    return { ...each, ...form, title: `${each.name} in ${name}${hasMark ? " with a mark" : ""}, ${form.layout}` };
  }),
);

test.for(trials.map((trial) => [trial.title, trial]))("%s", async ([, { files, options, encoding, layout }]) => {
  const [codePage, addBOM, words] = encoding;
  const { save, comparable, rename = String } = layouts[layout];
  const encoded = (text) => iconv.encode(text, codePage, { addBOM });
  const plain = Object.entries(files)
    .filter(([name, text]) => name !== "case.txt" && iconv.decode(encoded(text), codePage) === text)
    .map(([name, text]) => [name, withWords(name, withLf(text), words)]);
  const settings = `// ${words}\n{ "standard": "${options.standard}" }\n`;
  const all = [...plain, [".cpp-gotchas.json", settings]];
  const savedName = (name) => `Mes données/${fileKindOf(name) ? rename(name) : name}`;

  const reference = projectWith(Object.fromEntries(all.map(([name, text]) => [`Mes données/${name}`, text])));
  const project = projectWith(Object.fromEntries(all.map(([name, text]) => [savedName(name), encoded(save(text))])));
  const select = `--select ${options.select.join()}`;
  for (const flags of [select, `${select} --fix --unsafe-fixes`]) {
    const lowered = (findings) => findings.map((finding) => finding.toLowerCase()).sort();
    expect(lowered(await project.findings(flags))).toEqual(lowered(await reference.findings(flags)));
  }

  for (const [name, text] of plain) {
    const bytes = project.bytes(savedName(name));
    const fixed = iconv.decode(bytes, codePage);
    const expected = reference.read(`Mes données/${name}`);
    expect(comparable(fixed), name).toBe(comparable(save(expected)));
    expect(bytes.equals(encoded(fixed)), `${name} keeps its encoding and mark`).toBe(true);
    if (layout.includes("tabs")) expect(fixed, `${name} keeps to tabs`).not.toMatch(/^ +\S/m);
    if (layout.includes("mixed")) {
      // A line that a fix moves may take the line end of its new place.
      const most = 2 * linesRemoved(text, expected);
      expect(linesRemoved(save(text), fixed), `${name} keeps its line ends`).toBeLessThanOrEqual(most);
    }
  }
});

test.for(encodings)(
  "a build's database, a baseline and .gitignore are read in %s, mark %s",
  async ([codePage, addBOM]) => {
    const trap = "void f() { try { g(); } catch (std::exception e) {} }\n";
    const project = projectWith({
      "new.cpp": "#include <odd.h>\nvoid f() { try { g(); } catch (Odd e) {} }\n",
      "chosen/odd.h": "#pragma once\n#include <exception>\nstruct Odd : std::exception {};\n",
      "other/odd.h": "#pragma once\ntypedef int Odd;\n",
      "old.cpp": trap,
      "out/made.cpp": trap,
    });
    await project.cli("check old.cpp --write-baseline known.json");
    const command = { directory: project.root, file: "new.cpp", command: "c++ -Ichosen -c new.cpp" };
    const texts = {
      "compile_commands.json": JSON.stringify([command], null, 2),
      "known.json": project.read("known.json"),
      ".gitignore": "out/\n*.o\n",
    };
    for (const [name, text] of Object.entries(texts))
      project.write(name, iconv.encode(withCrlf(text), codePage, { addBOM }));
    expect(await project.findings("--baseline known.json")).toEqual(["new.cpp:2 catch-by-value"]);
  },
);

/** Puts the words at the end of each comment that ends a line, so that they stand before, in and after the fixes. */
function withWords(name, text, words) {
  if (fileKindOf(name) === "project") return `${text}<!-- ${words} -->\n`;
  return `// ${words}\n${text.replace(/\/\/ [^"\n]*[^"\\\n]$/gm, `$& ${words}`)}`;
}

function linesRemoved(before, after) {
  return diffLines(before, after).reduce((sum, { removed, count }) => sum + (removed ? count : 0), 0);
}
