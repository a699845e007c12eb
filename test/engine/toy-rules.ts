// Stands in for server/src/rules/index.ts, so that tests of the engine and the command line control what is reported.
import { fileOf, textOf } from "../../server/src/syntax/walk";

const edit = (node, text, { start, end } = node) => ({ path: fileOf(node).path, start, end, text });

function renaming(id, level, from, to, isSafe) {
  const listener = (call, { report }) => {
    const fix = () => ({ title: `Call ${to}`, isSafe, edits: [edit(call.callee, to)] });
    report(call.callee, `'${textOf(call)}' is ${from}.`, { fix });
  };
  return { id, level, aliases: [`tidy-${from}`], onCall: { [from]: listener } };
}

const spanning = {
  id: "spanning-call",
  level: "warning",
  onCall: {
    spanning(call, { model, report }) {
      const header = { path: fileOf(call).path.replace(".cpp", ".h"), start: 0, end: 0 };
      const edits = [edit(call.callee, "fine"), { ...header, text: "void fine();\n" }];
      report(call, "It needs the header.", {
        fix: () => ({ title: "Declare it", isSafe: true, edits }),
        related: model.project.file(header.path) ? [{ ...header, message: "Here." }] : [],
      });
    },
  },
};

const throwing = {
  id: "throwing-rule",
  level: "warning",
  onCall: {
    explode() {
      throw new Error("boom");
    },
  },
};

export const topics = [
  {
    id: "atl",
    rules: [
      renaming("old-call", "warning", "old", "fresh", true),
      renaming("risky-call", "error", "risky", "calm", false),
    ],
  },
  {
    id: "maps",
    rules: [
      renaming("dated-call", "info", "dated", "modern", true),
      renaming("plain-call", "hint", "plain", "neat", true),
    ],
  },
  { id: "headers", rules: [spanning, throwing] },
];

export const rules = topics.flatMap((topic) => topic.rules.map((rule) => ({ ...rule, topic: topic.id })));
