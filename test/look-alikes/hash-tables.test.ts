import { testLookAlikes } from "../support/cases";

const hasher = (body) =>
  `struct Key { int id; };\nstruct KeyHash { unsigned operator()(const Key& key) const {\n${body}\n} };`;

testLookAlikes("weak-hash", {
  "a stub that throws": hasher("«¦throw 1;» return 0;"),
  "a stub that asserts": hasher("«¦assert(false);» return 0;"),
  "the fallback of an #if": hasher("«¦#if HAS_IDS\nreturn key.id;\n#else»\nreturn 0;\n«¦#endif»"),
  "a unit test's collisions": `#include «<string>¦<gtest/gtest.h>»\n${hasher("return 0;")}`,
});

testLookAlikes("unordered-order-dependence", {
  "a copy that is sorted through computed iterators": `#include <algorithm>\n#include <unordered_set>\n#include <vector>
    bool has(const std::unordered_set<int>& ids, int count) {
      std::vector<int> all(ids.begin(), ids.end());
      «¦std::sort(all.begin() + 0, all.begin() + count);»
      return std::binary_search(all.begin(), all.end(), 1);
    }`,
});
