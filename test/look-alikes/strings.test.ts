import { testLookAlikes } from "../support/cases";

testLookAlikes("string-pointer-comparison", {
  "a test that Boost takes apart": 'void f(const char* name) { «assert¦BOOST_TEST»(name == "on"); }',
});
