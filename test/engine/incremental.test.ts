import fc from "fast-check";
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { Listeners } from "../../server/src/engine/parts";
import { checkParts, releaseCheck } from "../../server/src/engine/kept-checks";
import { fileKindOf } from "../../server/src/knowledge/file-kinds";
import { symbolsOf } from "../../server/src/model/symbols";
import { textOf } from "../../server/src/syntax/walk";
import { readCases } from "../support/cases";
import { projectOf, root } from "../support/project";

/** Set it to try more sequences than the suite has time for. */
const runs = Number(process.env.EDIT_RUNS ?? 60);
const sample = readFileSync(new URL("../syntax/sample.cpp", import.meta.url), "utf8");
const projects = [
  { name: "syntax/sample.cpp", files: { "sample.cpp": sample }, options: { standard: "c++17" } },
  ...readCases(),
];

/** A project that is told of each edit, as the language server's is. */
function edited(files, options = {}) {
  const texts = { ...files };
  const target = projectOf(texts, options);
  const write = (name, text) => {
    target.setDraft(`${root}/${name}`, (texts[name] = text));
    target.project.changed(`${root}/${name}`);
  };
  return { ...target, texts, write };
}

/** All that a check tells, fixes included. */
function resultsOf({ paths, check }) {
  return paths.map((path) => {
    const report = check(path);
    return { ...report, findings: report.findings.map((finding) => ({ ...finding, fixes: finding.fixes() })) };
  });
}

/** All that the syntax layer tells, as text. */
function syntaxOf({ project }, name) {
  const { tree, outline } = project.file(`${root}/${name}`);
  const tokens = tree.tokensIn(tree);
  const lookups = tokens.map((token) => [tree.touchesMacro(token), tree.branchesAt(token.start).map(textless)]);
  const parts = [tree.members, tree.directives, tokens, lookups, tree.commentsIn(tree), outline];
  return JSON.stringify(parts, (key, value) => {
    // These two may lag behind what is typed inside a body.
    if (["qualifiedWords", "classWords", "mayDerive"].includes(key)) return undefined;
    if (key === "parent") return value && textless(value);
    return value?.kind === "function" ? { ...value, bodies: value.bodies } : value;
  });
}

const textless = ({ start, end }) => `${start}-${end}`;

// prettier-ignore
const typed = [
  " ", "\n", "x", "1", ";", "(", ")", "{", "}", "{}", "()", "<", ">", "*", "&", "'", '"', "/*", "*/", "//", "\\", "#",
  'R"(', "\n#if A\n", "\n#endif\n", "return;", "throw 1;", "typedef int ", " and ", "T t;", "(T)*", "BOOST_TRY ", "gcnew",
];

const edits = fc.record({
  kind: fc.constantFrom(
    "type",
    "type",
    "erase",
    "drop line",
    "drop line",
    "copy line",
    "copy line",
    "undo",
    "anywhere",
  ),
  file: fc.nat(),
  body: fc.nat(),
  place: fc.nat(),
  other: fc.nat(),
  isChecked: fc.constantFrom(true, true, true, false),
});

/** Most edits fall inside function bodies, since all others have the whole file read again. */
function applied({ kind, body, place, other }, tree, before) {
  const { text } = tree;
  const bodies = symbolsOf(tree).functions.map(({ bodySpan }) => bodySpan);
  const offsetIn = (number, span) => span.start + 1 + (number % Math.max(span.end - span.start - 1, 1));
  const spanOf = (number) => (kind === "anywhere" ? tree : (bodies[number % bodies.length] ?? tree));
  const statementAt = (number, span) => {
    const offset = offsetIn(number, span);
    const start = Math.max(span.start, ...[...";{}"].map((mark) => text.lastIndexOf(mark, offset - 1))) + 1;
    return { start, end: Math.max(start, Math.min(text.indexOf(";", offset) + 1, span.end - 1)) };
  };
  const at = offsetIn(place, spanOf(body));
  const { start, end } = statementAt(place, spanOf(body));
  const copied = statementAt(other, spanOf(other % 2 === 0 ? body : other));
  if (kind === "undo") return before;
  if (kind === "erase") return text.slice(0, at) + text.slice(at + 1 + (other % 3));
  if (kind === "drop line") return text.slice(0, start) + text.slice(end);
  if (kind === "copy line") return text.slice(0, start) + text.slice(copied.start, copied.end) + text.slice(start);
  return text.slice(0, at) + typed[other % typed.length] + text.slice(at);
}

test("any sequence of edits gives the tree, the findings and the fixes of a fresh analysis", () => {
  const counts = { all: 0, incremental: 0 };
  const equalsFresh = (number, sequence) => {
    const { name: caseName, files, options } = projects[number % projects.length];
    const target = edited(files, { standard: options.standard });
    const names = Object.keys(files).filter((name) => ![undefined, "project"].includes(fileKindOf(name)));
    resultsOf(target);
    for (const edit of names.length > 0 ? sequence : []) {
      const name = names[edit.file % names.length];
      const { version } = target.project;
      target.write(name, applied(edit, target.project.file(`${root}/${name}`).tree, files[name]));
      counts.all++;
      counts.incremental += target.project.bodyEditsSince(version)?.length ?? 0;
      if (!edit.isChecked) continue;
      const fresh = projectOf(target.texts, { standard: options.standard });
      expect(resultsOf(target), caseName).toEqual(resultsOf(fresh));
      expect(syntaxOf(target, name) === syntaxOf(fresh, name), `${caseName} reads alike`).toBe(true);
    }
  };
  const sequences = fc.array(edits, { minLength: 4, maxLength: 8 });
  fc.assert(fc.property(fc.noBias(fc.nat()), fc.noBias(sequences), equalsFresh), {
    seed: 7,
    numRuns: runs,
    endOnFailure: true,
  });
  expect(counts.incremental).toBeGreaterThan(counts.all / 3);
});

// Each thread of the command line checks some of the files, and frees what it can after each.
test("a file's results do not depend on which were checked and freed before it", () => {
  const isAlike = ({ name, files, options: { standard } }, order) => {
    const expected = resultsOf(projectOf(files, { standard }));
    const { paths, project, check } = projectOf(files, { standard });
    for (const [number, freesAll] of order) {
      const path = paths[number % paths.length];
      expect(resultsOf({ paths: [path], check }), name).toEqual([expected[number % paths.length]]);
      releaseCheck(project, path);
      if (freesAll) project.answerCount = Infinity;
      project.trim();
    }
  };
  const folders = fc.constantFrom(...projects.filter(({ files }) => Object.keys(files).length > 2));
  const orders = fc.array(fc.tuple(fc.nat(), fc.boolean()), { minLength: 8, maxLength: 16 });
  fc.assert(fc.property(fc.noBias(folders), fc.noBias(orders), isAlike), { seed: 7, numRuns: runs / 2 });
});

describe("after an edit inside a body", () => {
  const header = "struct Door { ~Door(); void open(); void shut(); int knocks; };\nvoid slam();\n";
  const source =
    '#include "door.h"\nvoid Door::open() { knocks = 1; }\nvoid Door::shut() { knocks = 0; }\nvoid slam() { }\n';

  /** The functions of door.cpp that the rule looks at again. */
  function checkedAgain(listener, name, from, to) {
    const target = edited({ "door.h": header, "door.cpp": source });
    const seen = [];
    const on = { function: (node, { model }) => (seen.push(node.name.text), listener(node, model)) };
    const listeners = new Listeners([{ id: "toy", on }]);
    const check = () => checkParts(target.project.modelOf(target.project.file(`${root}/door.cpp`)), listeners);
    check();
    target.write(name, target.texts[name].replace(from, to));
    seen.length = 0;
    check();
    return seen;
  }

  const openReads = (read) => (node, model) => void (node.name.text === "open" && read(model.file.tree));
  const shut = (tree) => tree.members[1];

  test.each([
    ["nothing else", () => undefined, ["shut"]],
    ["that body", (tree) => shut(tree).bodies, ["open", "shut"]],
    ["that function's text", (tree) => textOf(shut(tree)), ["open", "shut"]],
    ["another body", (tree) => tree.members[2].bodies, ["shut"]],
    ["the whole text", (tree) => tree.text, ["open", "shut"]],
    ["the places of a word that was typed", (tree) => tree.placesOf("slam"), ["open", "shut"]],
    ["the places of another word", (tree) => tree.placesOf("knocks"), ["shut"]],
  ])("a check that read %s runs again only if it has to", (_, read, expected) => {
    expect(checkedAgain(openReads(read), "door.cpp", "= 0;", "= 0; slam();")).toEqual(expected);
  });

  test("an edit of a declaration has everything checked again", () => {
    expect(checkedAgain(() => undefined, "door.h", "int", "long")).toEqual(["open", "shut", "slam"]);
  });

  test("a finding in another file follows the body that it rests on", () => {
    const target = edited(
      {
        "door.h": "void slam();\nstruct Door { ~Door() { slam(); } };\n",
        "door.cpp": '#include "door.h"\nvoid creak() { }\nvoid slam() { }\n',
      },
      { select: ["throw-in-destructor"] },
    );
    const related = () => target.check(`${root}/door.h`).findings.map((each) => each.related.at(-1).start);
    expect(related()).toEqual([]);
    for (const [from, to] of [
      ["slam() { }", "slam() { throw 1; }"],
      ["creak() { }", "creak() { /* loudly */ }"],
    ]) {
      target.write("door.cpp", target.texts["door.cpp"].replace(from, to));
      expect(related()).toEqual([target.texts["door.cpp"].indexOf("throw")]);
    }
  });
});
