// Notes on the file.

namespace paint {  // expect: missing-include-guard safe
enum Colour { red };
}
