import { testLookAlikes } from "../support/cases";

const many = (count, entry) => Object.fromEntries(Array.from({ length: count }, (_, index) => entry(index)));
const header = (text) => ({ "a.h": `#pragma once\n${text}\n` });

testLookAlikes("missing-include", {
  "the result of a call beside futures": header(
    "#include <«vector¦future»>\ntemplate <class F> typename std::result_of<F()>::type run(F f);",
  ),
  "a common type beside durations": header(
    "#include <«vector¦chrono»>\nusing Wide = std::common_type<int, long>::type;",
  ),
  "a stored exception beside futures": header("#include <«vector¦future»>\nvoid fail(std::exception_ptr why);"),
  "a string beside paths": header("#include <«vector¦filesystem»>\nstd::string name();"),
  "an error code beside paths": header("#include <«string¦filesystem»>\nvoid erase(std::error_code& why);"),
  "limits beside distributions": header("#include <«string¦random»>\nusing Range = std::numeric_limits<int>;"),
  "a stream's iterator": header("#include <«string¦ostream»>\nusing Out = std::ostreambuf_iterator<char>;"),
  "a view of UTF-16": header("#include <«vector¦string»>\nstd::u16string_view title();"),
  "a va_list beside vprintf": header("#include <«ctype¦stdio».h>\nvoid note(const char* form, va_list rest);"),
  "a function whose argument picks its header": header("inline int first() { return std::«move¦get<0>»(row()); }"),
  "an imported library": header("import «shapes¦std»;\nstd::string name();"),
  "a reference to a stream template": header("#include <string>\nvoid read(std::basic_istream<char>«¦&» in);"),
  "a parameter named as its stream": header("#include <string>\nvoid print(std::ostream«¦&» ostream);"),
  "a header that a small folder's sources start with": {
    "app.h": "#pragma once\n#include <string>\n",
    "name.h": "#pragma once\nstd::string name();\n",
    ...many(5, (n) => [`s${n}.cpp`, `${n > 0 ? '#include "app.h"' : '«¦#include "app.h"»'}\n#include "name.h"\n`]),
  },
  "a header whose own source starts with the common one": {
    "app.h": "#pragma once\n#include <string>\n",
    "name.h": "#pragma once\nstd::string name();\n",
    "name.cpp": '#include «<string>¦"app.h"»\n#include "name.h"\n',
    "main.cpp": '#include <string>\n#include "name.h"\n',
    ...many(10, (n) => [`s${n}.cpp`, '#include "app.h"\n']),
  },
});

const withBase = (text) => ({
  "base.h":
    "#pragma once\n#include <sstream>\n#include <exception>\nstruct Base : std::exception { std::stringstream s; };\n",
  ...header(`#include "base.h"\n${text}`),
});

testLookAlikes("unused-include", {
  "a standard header above the header's own macro for min": header(
    "#include <stdlib.h>\n#define «least¦min»(a, b) (a < b ? a : b)\nstruct Row {};",
  ),
  "a standard header above another header's macro for max": {
    "defs.h": "#pragma once\n#define «most¦max»(a, b) (a > b ? a : b)\ntypedef int Width;\n",
    "a.h": '#pragma once\n#include <stdlib.h>\n#include "defs.h"\nstruct Row { Width width; };\n',
  },
  "an enumerator that is opened by `using enum`": {
    "hues.h": "#pragma once\nenum class Hue { Red };\n«¦using enum Hue;»\n",
    "a.h": '#pragma once\n#include "hues.h"\ninline auto first() { return Red; }\n',
  },
  "a concept": {
    "traits.h": "#pragma once\ntemplate <class T> concept Small = sizeof(T) < 9;\n",
    "a.h": '#pragma once\n#include "traits.h"\ntemplate <«class¦Small» T> void take(T);\n',
  },
  "a type that is named like a variable": {
    "a.h": "#pragma once\n#include <time.h>\nvoid stamp(«int* tm¦const tm* when»);\n",
  },
  "a common header that files start with": {
    "common.h": "#pragma once\nint metres();\n",
    ...header('#include "common.h"\nint run();'),
    ...many(2, (n) => [`s${n}.cpp`, '«#include <string>¦»\n#include "common.h"\n']),
  },
  "macros that the header's users need": {
    "codes.h": "#pragma once\n#define DONE 1\n",
    "job.h": '#pragma once\n#include "codes.h"\nint run();\n',
    "log.cpp": '#include "codes.h"\nint last = DONE;\n',
    "main.cpp": '#include "job.h"\nint result = run() == «1¦DONE»;\n',
  },
  "<stdexcept> for std::exception": withBase(
    "«#include <exception>¦»\n#include <stdexcept>\nstruct A : Base { void fail(std::exception& why); };",
  ),
  "<string> for a view": withBase(
    "«#include <string_view>¦»\n#include <string>\nstruct A : Base { std::string_view name; };",
  ),
  "the only stream header for a stream": withBase(
    "«#include <ostream>¦»\n#include <fstream>\nstruct A : Base { void print(std::ostream& out); };",
  ),
  "<cmath> for std::abs": header(
    "#include <cmath>\n#include <cstdlib>\ninline double size(long n) { return std::«labs(n)¦abs(n / 2.0)»; }",
  ),
  "<cstddef> for std::byte": header(
    "#include <cstddef>\n#include <vector>\nstruct A { std::vector<«char¦std::byte»> all; };",
  ),
  "a header of aliases": header(
    "#include <mutex>\n#include <thread>\n«extern std::mutex door¦using Door = std::mutex»;",
  ),
  "a parser generator's output": header('«¦#line 3 "sums.y"»\n#include <vector>\nstruct Parser {};'),
  "a header that the sources start with": {
    ...header("#include <vector>\nstruct Options {};"),
    ...many(10, (n) => [`s${n}.cpp`, '«#include <map>¦»\n#include "a.h"\n']),
  },
  "overloads for another header's template": {
    "store.h": "#pragma once\ntemplate <class T> void store(const T& value) { «log¦encode»(value); }\n",
    "day.h": "#pragma once\nstruct Day {};\n",
    "codec.h": '#pragma once\n#include "day.h"\nvoid encode(Day day);\n',
    ...header('#include "day.h"\n#include "codec.h"\n#include "store.h"\ninline void save() { store(Day()); }'),
  },
  "a common header that brings a used type": {
    "common.h": "#pragma once\n#include <cstdint>\n#define PAGE 4096\n",
    "page.h": '#pragma once\n#include "common.h"\nstruct Page { char bytes[PAGE]; };\n',
    ...header('#include "common.h"\n#include "page.h"\nstruct A { Page page; «int¦uint32_t» number; };'),
  },
});

const six = [0, 1, 2, 3, 4, 5];

testLookAlikes("forward-declarable-include", {
  "a value that an interface takes": {
    "slice.h": "#pragma once\nstruct Slice { int size; };\n",
    ...header('#include "slice.h"\nstruct Sink { virtual void put(Slice«&¦» text) = 0; };'),
  },
  "a part in the folder that the header is named for": {
    "shapes/disc.h": "#pragma once\nstruct Disc {};\n",
    "tools/disc.h": "#pragma once\nstruct Disc {};\n",
    "plane_shapes.h": '#pragma once\n#include "«tools¦shapes»/disc.h"\nvoid draw(Disc* disc);\n',
  },
  "a class that a library's function returns": {
    "include/stamp.h": "#pragma once\nclass Stamp {};\n",
    "include/clock.h": '#pragma once\n#include "stamp.h"\n«void set(const Stamp& to)¦Stamp now()»;\n',
  },
  "a library's entry header": {
    ...many(6, (n) => [`include/p${n}.h`, `#pragma once\nstruct P${n} {};\n`]),
    "include/kit.h": `#pragma once\n${six.map((n) => `#include "p${n}.h"\n`).join("")}void fill(P0* p);\n${six
      .slice(1)
      .map((n) => `extern P${n}«¦*» p${n};\n`)
      .join("")}`,
  },
});
