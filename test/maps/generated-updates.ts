import fc from "fast-check";

/** Functions that update a map, put together from every spelling of each part. */
export function generateUpdates({ standard, seed, count }) {
  const from = (choices) => fc.constantFrom(...choices.filter(({ since = "c++03" }) => since <= standard));
  const parts = fc.record({
    map: from(maps),
    access: from(accesses),
    key: from(keys),
    test: from(tests),
    insertion: from(insertions),
    update: from(updates),
    value: from(values),
    shape: from(shapes),
    place: from(places),
  });
  return fc.sample(parts, { seed, numRuns: count }).map(functionOf);
}

/** Functions of one store each, with a comment that marks the place for the cursor. */
export function generateStores({ seed, count }) {
  const parts = fc.record({
    map: fc.constantFrom(...maps.filter(({ since }) => !since)),
    access: fc.constantFrom(...accesses),
    key: fc.constantFrom(...keys, { text: "countedKey(n)" }),
    value: fc.constantFrom(...values, { text: "($M.clear(), v)" }),
    place: fc.constantFrom(...places),
  });
  // The order of a key's and a value's effects, and of `[]` and a value that uses the map, is C++17's.
  const rest = { test: tests[0], insertion: insertions[0], update: updates[0], shape: { text: "/*at*/$S[$K] = $V;" } };
  return fc.sample(parts, { seed, numRuns: count }).map((each, index) => functionOf({ ...each, ...rest }, index));
}

/** A program that calls each function with keys that repeat, and prints the map and every count. */
export function programOf(functions, standard) {
  const calls = functions.map(({ name, type }) => `  run<${type}>("${name}", ${name});`);
  const modern = standard === "c++03" ? "" : "#include <unordered_map>\ntypedef std::unordered_map<int, int> Hashed;";
  return `${prelude}${modern}\n\n${functions.map(({ text }) => text).join("\n")}\nint main() {\n${calls.join("\n")}\n}\n`;
}

const prelude = `#include <cstdio>
#include <functional>
#include <map>

static int calls = 0;
static int nextValue() { return ++calls * 10; }
static int countedKey(int n) { calls += 1000; return n; }
static int half(int n) { return n / 2; }
struct ByRemainder { bool operator()(int a, int b) const { return a % 4 < b % 4; } };
struct Code { Code(int n) : n(n % 5) {} bool operator<(const Code& other) const { return n < other.n; } int n; };
static int numberOf(const Code& code) { return code.n; }
static int numberOf(int n) { return n; }
template <class Map> struct Holder { Map table; };

template <class Map> void run(const char* name, int (*update)(Holder<Map>&, int, int)) {
  static const int keys[] = {5, 1, 5, 9, 3, 9, 261, 0, 3, 12, 1};
  Holder<Map> holder;
  calls = 0;
  std::printf("%s", name);
  for (int i = 0; i < 11; ++i) std::printf(" %d", update(holder, keys[i], i + 1));
  std::map<int, int> sorted;
  for (typename Map::iterator i = holder.table.begin(); i != holder.table.end(); ++i) sorted[numberOf(i->first)] = i->second;
  for (std::map<int, int>::iterator i = sorted.begin(); i != sorted.end(); ++i) std::printf(" %d=%d", i->first, i->second);
  std::printf(" calls %d\\n", calls);
}

typedef std::map<int, int> Plain;
typedef std::map<int, int, std::greater<int> > Backwards;
typedef std::map<int, int, ByRemainder> Coarse;
typedef std::map<unsigned char, int> Narrow;
typedef std::map<Code, int> Converting;
`;

// $M is the map as an object, $S as the operand of [], and $D with its `.` or `->`.
const maps = [
  ..."Plain Backwards Coarse Narrow Converting".split(" ").map((text) => ({ text })),
  { text: "Hashed", since: "c++11" },
];
const accesses = [
  { setup: "", object: "h.table", dotted: "h.table." },
  { setup: "$T& m = h.table;", object: "m", dotted: "m." },
  { setup: "$T* it = &h.table;", object: "(*it)", dotted: "it->" },
  { setup: "Holder<$T>* key = &h;", object: "key->table", dotted: "key->table." },
];
const keys = [{ text: "n" }, { text: "n + 1" }, { text: "half(n)" }, { text: "7" }, { text: "(n > 4 ? n : 2)" }];
const values = [{ text: "v" }, { text: "v * 2 + n" }, { text: "nextValue()" }, { text: "(int)$Dsize()" }];
const tests = [
  { present: "$Dfind($K) != $Dend()", absent: "$Dfind($K) == $Dend()" },
  { present: "!($Dend() == $Dfind($K))", absent: "$Dend() == $Dfind($K)" },
  { present: "$Dcount($K)", absent: "!$Dcount($K)" },
  { present: "$Dcount($K) >= 1", absent: "$Dcount($K) < 1" },
  { present: "0 != $Dcount($K)", absent: "$Dcount($K) != 1" },
  { present: "$Dcontains($K)", absent: "$Dcontains($K) == false", since: "c++20" },
  { setup: "$T::iterator found = $Dfind($K);", present: "found != $Dend()", absent: "found == $Dend()" },
  { setup: "auto found = $Dfind($K);", present: "$Dend() != found", absent: "!(found != $Dend())", since: "c++11" },
  { setup: "bool isKnown = $Dcount($K) > 0;", present: "isKnown", absent: "!isKnown" },
];
const insertions = [
  { text: "$S[$K] = $V;" },
  { text: "$S[$K] += $V;" },
  { text: "r = $S[$K] = $V;" },
  { text: "$Dinsert(std::make_pair($K, $V));" },
  { text: "$Dinsert($T::value_type($K, /* kept */ $V));" },
  { text: "r = $Dinsert(std::pair<int, int>($K, $V)).first->second;" },
  { text: "$Dinsert({$K, $V});", since: "c++11" },
  { text: "$Demplace($K, $V);", since: "c++11" },
  { text: "$Dtry_emplace($K, $V);", since: "c++17" },
];
const updates = [
  { text: "$S[$K] = $V;" },
  { text: "$S[$K] += $V;" },
  { text: "r = $S[$K]++;" },
  { text: "$S[$K] = $S[$K] * 2;" },
];
const shapes = [
  "if ($ABSENT) $INSERT",
  "if ($ABSENT) {\n  $INSERT  // kept\n  r += 3;\n}",
  "if ($PRESENT) $UPDATE",
  "if ($PRESENT) {\n  $UPDATE\n} else {\n  $INSERT\n}",
  "if ($ABSENT)\n  $INSERT\nelse  // kept\n  $UPDATE",
  "if ($PRESENT) return -1;\n$INSERT",
  "if ($PRESENT) {\n  $UPDATE\n  return -2;\n}\nr = nextValue();\n$INSERT",
  "if ($PRESENT) r = 4;\n$INSERT",
  "if ($ABSENT && v % 3) $INSERT",
  "if ($PRESENT || v == 4) r = 5;\nelse $INSERT",
  "if ($ABSENT) $INSERT\n$S[$K] += 100;",
  "if ($ABSENT) {\n  $Derase($Dbegin(), $Dend());\n  $INSERT\n}",
  "if ($ABSENT) {\n  ++n;\n  $INSERT\n}",
].map((text) => ({ text }));
const places = [
  { text: "$BODY" },
  { text: "for (int pass = 0; pass < 2; ++pass, ++n) {\n$BODY\n}" },
  { text: "switch (v % 4) {\ncase 0:\n  r = 8;\n$BODY\n  break;\ndefault:\n  r = 9;\n}", needsNoSetup: true },
  { text: "if (v == 2) r = 6;\nelse $BODY", needsNoSetup: true },
  { text: "if (v == 3) goto done;\n$BODY\ndone:", needsNoSetup: true },
];

function functionOf({ map, access, key, test, insertion, update, value, shape, place }, index) {
  const body = test.setup ? `${test.setup}\n${shape.text}` : shape.text;
  const placed = place.text.replace("$BODY", () => (place.needsNoSetup && test.setup ? `{\n${body}\n}` : body));
  const replacements = [
    ["$PRESENT", test.present],
    ["$ABSENT", test.absent],
    ["$INSERT", insertion.text],
    ["$UPDATE", update.text],
    ["$V", value.text],
    ["$K", key.text],
    ["$M", access.object],
    ["$S", access.object],
    ["$D", access.dotted],
    ["$T", map.text],
  ];
  const code = replacements.reduce((text, [mark, part]) => text.replaceAll(mark, part), `${access.setup}\n${placed}`);
  const lines = ["int r = 0;", ...code.trim().split("\n"), "return r;"].map((line) => `  ${line}\n`);
  const name = `update${index}`;
  return { name, type: map.text, text: `int ${name}(Holder<${map.text}>& h, int n, int v) {\n${lines.join("")}}\n` };
}
