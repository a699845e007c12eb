import { testLookAlikes } from "../support/cases";

testLookAlikes("string-pointer-comparison", {
  "a test that Boost takes apart": 'void f(const char* name) { «assert¦BOOST_TEST»(name == "on"); }',
});

testLookAlikes("compare-for-equality", {
  "the definition of the operator itself": `#include <string>
    typedef std::basic_string<Glyph> Text;
    bool «same¦operator==»(const Text& a, const Text& b) { return a.compare(b) == 0; }`,
});
