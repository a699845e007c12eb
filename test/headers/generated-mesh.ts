import fc from "fast-check";

const headerCount = 7;
const indices = Array.from({ length: headerCount }, (_, index) => index);

/** Ways to use class `n`, as members of a class. `tag` keeps their names apart. */
const usesInClass = [
  (n, tag) => `mesh::C${n}* link${tag}; mesh::C${n}* get${tag}() const { return link${tag}; }`,
  (n, tag) => `mesh::C${n}& ref${tag}();`,
  (n, tag) => `mesh::C${n} make${tag}(); void take${tag}(const mesh::C${n}& value);`,
  (n, tag) => `mesh::C${n} value${tag};`,
  (n, tag) => `typedef mesh::C${n}* Handle${tag};`,
  (n, tag) => `int sized${tag}[SIZE_${n}];`,
];

/** What a source file can do with those members of `object`, mostly without naming class `n`. */
const usesOfMembers = [
  (object, tag) => `${object}.get${tag}()->run(); delete ${object}.link${tag};`,
  (object, tag) => `${object}.ref${tag}().run();`,
  (object, tag) => `${object}.make${tag}(); ${object}.take${tag}(1);`,
  (object, tag) => `${object}.value${tag}.run();`,
  (_, tag, owner) => `mesh::C${owner}::Handle${tag}()->run();`,
  (object, tag) => `${object}.sized${tag}[0] = 0;`,
];

const picks = (minLength, maxLength) => fc.array(fc.noBias(fc.nat(1000)), { minLength, maxLength });
const headerPlan = fc.record({ includes: picks(0, 3), uses: picks(0, 2) });
const sourcePlan = fc.record({ includes: picks(1, 2), uses: picks(1, 3), leans: fc.boolean(), branches: fc.boolean() });

/**
 * A project that compiles, whose files use whatever their includes happen to bring. Some sources also have a header
 * that includes nothing and leans on what stands above it.
 */
export const meshes = fc
  .record({
    headers: fc.array(headerPlan, { minLength: headerCount, maxLength: headerCount }),
    sources: fc.array(sourcePlan, { minLength: 3, maxLength: 3 }),
  })
  .map(write);

function write({ headers, sources }) {
  const files = {};
  const written = [];
  const reachOf = (included) => [...new Set(included.flatMap((n) => [n, ...written[n].reach]))];
  const includeLines = (included, branches) =>
    included.map((n, at) => {
      const line = `#include "h${n}.h"\n`;
      return branches && at === 0 ? `#ifdef OTHER\n${line}#else\n${line}#endif\n` : line;
    });

  for (const index of indices) {
    const { includes, uses } = headers[index];
    const included = index === 0 ? [] : [...new Set(includes.map((pick) => pick % index))];
    const reach = reachOf(included);
    const members = (reach.length === 0 ? [] : uses).map((pick, at) => ({
      used: reach[pick % reach.length],
      way: (pick >> 3) % usesInClass.length,
      tag: `${index}_${at}`,
    }));
    written.push({ reach, members });
    const body = members.map(({ used, way, tag }) => `  ${usesInClass[way](used, tag)}\n`).join("");
    files[`h${index}.h`] =
      `#pragma once\n${includeLines(included, false).join("")}#define SIZE_${index} 2\n` +
      `namespace mesh {\nstruct C${index} {\n  C${index}(int = 0);\n  void run();\n${body}};\n}\n`;
  }

  for (const [index, { includes, uses, leans, branches }] of sources.entries()) {
    const included = [...new Set(includes.map((pick) => headerCount - 1 - (pick % 4)))];
    const reach = reachOf(included);
    const statements = uses.map((pick, at) => {
      const used = reach[pick % reach.length];
      const member = written[used].members[(pick >> 4) % 2];
      return `  mesh::C${used} object${at}; ${member ? usesOfMembers[member.way](`object${at}`, member.tag, used) : ""}\n`;
    });
    const code = `inline void use${index}() {\n${statements.join("")}}\n`;
    if (leans) files[`leaning${index}.h`] = `#pragma once\n${code}`;
    files[`s${index}.cpp`] =
      includeLines(included, branches).join("") + (leans ? `#include "leaning${index}.h"\n` : code);
  }
  return files;
}
