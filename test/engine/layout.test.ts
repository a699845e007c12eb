import fc from "fast-check";
import { expect, test } from "vitest";
import { fileKindOf } from "../../server/src/knowledge/file-kinds";
import { scan } from "../../server/src/syntax";
import { readCases } from "../support/cases";
import { projectOf, root } from "../support/project";

const fillers = [" ", "\t", "\n", "\r\n", "/* } */", '/*\n"*/', " // ' (\n", " \\\n"];

/** Each finding by its rule and by how many tokens stand before it. */
function findingsIn(files, standard) {
  const { paths, project, check } = projectOf(files, { standard });
  return paths.flatMap((path) =>
    check(path).findings.map(({ rule, start }) => {
      const tokens = project.file(path)?.tree.tokensIn({ start: 0, end: start });
      return `${path.slice(root.length)} ${rule} at token ${tokens?.length}`;
    }),
  );
}

function spacedOut(text, numbers) {
  const { tokens } = scan(text);
  let result = "";
  let done = 0;
  for (let index = 0; index < tokens.count; index++) {
    const end = tokens.ends[index];
    const filler = fillers[numbers[index % numbers.length]];
    if (filler === undefined) continue;
    result += `${text.slice(done, end)} ${filler}`;
    done = end;
  }
  return result + text.slice(done);
}

const cases = readCases().filter(({ files }) => !Object.values(files).some((text) => text.includes("NOLINT")));

test.each(cases)("comments and white space do not change the findings in $name", ({ files, options }) => {
  const [numbers] = fc.sample(fc.array(fc.nat(2 * fillers.length), { minLength: 97, maxLength: 97 }), {
    seed: 7,
    numRuns: 1,
    unbiased: true,
  });
  const isCode = (name) => ![undefined, "project"].includes(fileKindOf(name));
  const spaced = Object.entries(files).map(([name, text]) => [name, isCode(name) ? spacedOut(text, numbers) : text]);
  expect(findingsIn(Object.fromEntries(spaced), options.standard)).toEqual(findingsIn(files, options.standard));
});
