// rules: catch-by-value rethrow-by-copy unreachable-catch
// does-not-compile: its library is out of sight, which is the point
#include <fstream>
#include <string>
#include <utility>
#include <vendor/all.h>
void work();
void print(const char*);

void byValue() {
  try { work(); } catch (vendor::Failure failure) { print(failure.what()); }  // expect: catch-by-value safe
  try { work(); } catch (vendor::ParseException) {}                           // expect: catch-by-value safe
  try { work(); } catch (std::ifstream::failure) {}                           // expect: catch-by-value safe
  try { work(); } catch (vendor::Status status) { vendor::log(status); }
  try { work(); } catch (vendor::ParseError) {}
  try { work(); } catch (vendor::FailurePtr failure) { print(failure->what()); }
}

struct Sealed final {};
struct Open {};

void rethrown() {
  try { work(); } catch (const vendor::ParseError& error) { throw error; }  // expect: rethrow-by-copy safe
  try { work(); } catch (Open& open) { throw std::move(open); }             // expect: rethrow-by-copy safe
  try { work(); } catch (const vendor::Status& status) { throw status; }
  try { work(); } catch (const std::string& text) { throw text; }
  try { work(); } catch (const Sealed& sealed) { throw sealed; }
}

void ordered() {
  try { work(); } catch (std::exception&) {} catch (std::ofstream::failure&) {}  // expect: unreachable-catch safe
}
