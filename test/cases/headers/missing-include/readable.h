#pragma once

inline int peek(std::istream& in) { return in.peek(); }  // expect: missing-include safe
