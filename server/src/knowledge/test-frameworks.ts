import { setOf } from "./words";

const folders = setOf("boost/test catch2 cppunit cpputest cxxtest gmock gtest unittest++");
const files = setOf("catch.hpp catch_amalgamated.hpp cppunittest.h doctest.h gmock.h gtest.h qtest qttest tut.hpp");

/** Whether the name in an `#include` is that of a unit test framework's header. */
export function isTestFrameworkHeader(name: string): boolean {
  const parts = name.toLowerCase().split(/[\\/]/);
  return files.has(parts.at(-1)!) || folders.has(parts[0]!) || folders.has(parts.slice(0, 2).join("/"));
}

/** Whether a test framework's macro runs its argument inside a `try`, as `EXPECT_NO_THROW` and `CHECK_THROWS` do. */
export function isCatchingTestMacro(name: string): boolean {
  return /^(BOOST_|CPPUNIT_)?(ASSERT|CHECK|EXPECT|REQUIRE|WARN)_(NO_?|ANY_)?THROW/.test(name);
}
