// rules: atl
// std: c++03
#include <atlconv.h>
#include <string>

void show(const char*);
std::string nameOf(int id);

void qualified(const wchar_t* w)
{
	USES_CONVERSION;
	show(W2A(w));  // expect: atl-legacy-conversion safe
	char* name = W2A(w);  // expect: atl-legacy-conversion safe
	show(name);
}

void noAuto(const wchar_t* w)
{
	const char* name = nameOf(1).c_str();  // expect: dangling-conversion safe
	const char* other = ATL::CW2A(w);  // expect: dangling-conversion safe
	show(name);
	show(other);
}
