#pragma once

#if __cplusplus >= 201703L
std::optional<int> freeBay();  // expect: missing-include nofix
#endif

#define NAMES_OF(type) std::set<type>
