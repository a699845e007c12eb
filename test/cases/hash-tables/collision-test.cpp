// rules: weak-hash
// does-not-compile: the test framework is out of sight
#include <gtest/gtest.h>
#include <unordered_set>

struct CollidingHash {
  std::size_t operator()(int) const { return 0; }
};

TEST(Table, SurvivesCollisions) {
  std::unordered_set<int, CollidingHash> keys{1, 2};
  EXPECT_EQ(keys.size(), 2u);
}
