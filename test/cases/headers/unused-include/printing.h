#pragma once
#include <ostream>
#include <string>
inline std::ostream& operator<<(std::ostream& out, const std::wstring&) { return out; }
