import { testLookAlikes } from "../support/cases";

testLookAlikes("string-pointer-comparison", {
  "a test that Boost takes apart": 'void f(const char* name) { «assert¦BOOST_TEST»(name == "on"); }',
});

testLookAlikes("compare-for-equality", {
  "a string class's operator that adapts its operand": `#include <string>
    struct Text : std::string {};
    bool «same¦operator==»(const Text& a, const char* b) { return a.compare(b ? b : "") == 0; }`,
  "a method that the class's operator calls": `#include <string>
    struct Text : std::string { bool is(const char* b) const { return this->compare(b) == 0; }
    bool «same¦operator==»(const char* b) const { return is(b); } };`,
  "the definition of the operator itself": `#include <string>
    typedef std::basic_string<Glyph> Text;
    bool «same¦operator==»(const Text& a, const Text& b) { return a.compare(b) == 0; }`,
});
