import { expect, test } from "vitest";
import { findingsIn, testLookAlikes } from "../support/cases";

const parts = Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`p${n}.h`, "#pragma once\n"]));
const includesOfParts = Object.keys(parts).map((name) => `#include "${name}"\n`);

testLookAlikes("missing-include", {
  "an alias of a stream": { "a.h": "#pragma once\n#include <string>\n«extern¦typedef» std::wistringstream in;\n" },
  "a file stream that is only held": {
    "a.h": "#pragma once\n#include <string>\nstruct Writer { std::ofstream«¦*» file; };\n",
  },
  "a string that only goes to an exception": {
    "a.h":
      "#pragma once\n#include <stdexcept>\nstruct Fault : std::runtime_error { Fault(std::string const«¦&» what); };\n",
  },
  "data that one source pastes in": {
    "data.h": "«#pragma once¦»\nstatic const uint16_t offsets[] = {1, 2};\n",
    "a.cpp": '#include <stdint.h>\n#include "data.h"\n',
  },
  "a part of a part that is pasted into a namespace": {
    "kit.h": '#pragma once\n«¦namespace kit {»\n#include "all.h"\n«¦}»\n',
    "all.h": '#pragma once\n#include "name.h"\n',
    "name.h": "#pragma once\nstd::string name();\n",
  },
  "a part that is pasted into a namespace once for each value of a macro": {
    "kit.h": '#pragma once\n«¦namespace kit {»\n#include "both.h"\n«¦}»\n',
    "both.h":
      '#pragma once\n#define NAME first\n#include "name.h"\n#undef NAME\n#define NAME last\n#include "name.h"\n',
    "name.h": "std::string NAME();\n",
  },
  "a bare part of two lists, one of them pasted into a namespace": {
    "kit.h": '#pragma once\n«¦namespace kit {»\n#include "all.h"\n«¦}»\n',
    "all.h": '#include "name.h"\n',
    "few.h": '#include "name.h"\n',
    "name.h": "std::string name();\n",
  },
  "a reference to a stream beside <string>": {
    "a.h": "#pragma once\n#include <«vector¦string»>\nvoid print(std::ostream& out);\n",
  },
  "a part of an umbrella header": {
    ...parts,
    "kit.h": `#pragma once\n#include <string>\n«¦${includesOfParts.join("")}»#include "name.h"\n`,
    "name.h": "#pragma once\nstd::string name();\n",
  },
  "a header that another pastes below its own code": {
    "kit.h": '#pragma once\n#include <string>\n«¦struct Kit {};\n»#include "name.h"\n',
    "name.h": "#pragma once\nstd::string name();\n",
  },
  "a header that the sources' first header lists after the one it needs": {
    "common.h": '#pragma once\n«¦#include <string>»\n#include "name.h"\n«#include <string>¦»\n',
    "name.h": "#pragma once\nstd::string name();\n",
    ...Object.fromEntries([1, 2, 3, 4, 5].map((n) => [`s${n}.cpp`, '#include "common.h"\n'])),
  },
  "a name that a stream buffer's own interface has": {
    "a.h": "#pragma once\n«¦#include <streambuf>»\nstd::streamsize count();\n",
  },
});

testLookAlikes("broken-include-guard", {
  "a header of includes alone": { "posix.h": "#ifndef POSIX_H\n#include <unistd.h>\n«struct Pipe {};¦»\n#endif\n" },
  "a stand-in for what another header declares": {
    "shim.h": "#ifndef «SHIM_H¦__GL_H__»\ntypedef unsigned GLuint;\n#endif\n",
  },
  "a switch that the file is named after": { "trace.h": "#ifndef «TRACE_H¦TRACE»\ninline void trace() {}\n#endif\n" },
  "one switch that sets another": {
    "gl.h": "#ifndef RENDERER_GL2\n#define «RENDRER_GL2¦RENDERER_GL1»\nvoid draw();\n#endif\n",
  },
  "a test of another header's guard": {
    "jpeg.h": "#define HAVE_PROTOTYPES\n#ifndef «JPEG_H¦__RPCNDR_H__»\ntypedef struct { char c; } boolean;\n#endif\n",
  },
  "a header with nothing in it": { "mouse.h": "#ifndef MOUSE_H\n«struct Mouse {};¦»\n#endif\n" },
  "a header of defaults": {
    "limits.h": "#ifndef LIMITS_H\n#ifndef MOST\n#define MOST 4\n#endif\n«struct Limits {};¦»\n#endif\n",
  },
});

// A clash is reported on each header, so the second file of each pair is a fragment, which is not checked.
const shared = (code: string): string => `#ifndef PORT_H\n#define PORT_H\n${code}\n#endif\n`;

testLookAlikes("duplicate-include-guard", {
  "a test double": {
    "port.h": shared("struct Port {};"),
    "fake.inl": shared("struct «Fake¦Port» { int calls; };"),
    "a.cpp": '#include "fake.inl"\n#include "port.h"\n',
  },
  "two headers under separate switches": {
    "port.h": shared("struct Serial {};"),
    "usb.inl": shared("struct Usb {};"),
    "a.cpp": '#ifdef SERIAL\n#include "port.h"\n«¦#endif\n#ifdef USB\n»#include "usb.inl"\n#endif\n',
  },
  "a guard that is cleared in between": {
    "port.h": shared("struct Serial {};"),
    "usb.inl": shared("struct Usb {};"),
    "a.cpp": '#include "port.h"\n«¦#undef PORT_H»\n#include "usb.inl"\n',
  },
  "a wrapper that defines the guard afterwards": {
    "port.h": '#ifndef PORT_H\n«#define PORT_H¦»\n#include "usb.inl"\n«¦#define PORT_H»\n#endif\n',
    "usb.inl": shared("struct Usb {};"),
  },
});

test.for([
  ["beside its includer", '"port.h"', [], 2],
  ["on the source's include path", "<port.h>", ["/project/lib"], 2],
  ["behind its double on that path", "<port.h>", ["/project/mocks", "/project/lib"], 0],
  ["on an unknown path", "<port.h>", [], 0],
] as const)("duplicate-include-guard with a second version %s", ([, name, includePaths, count]) => {
  const files = {
    "lib/port.h": shared("struct Port {};"),
    "lib/modem.h": `#include ${name}\n`,
    "mocks/port.h": shared("struct Port { int calls; };"),
    "mocks/a.cpp": '#include "port.h"\n#include "modem.h"\n',
  };
  expect(findingsIn(files, { select: ["duplicate-include-guard"], includePaths })).toHaveLength(count);
});

test("missing-include-guard is silent on a header that the build writes", () => {
  const options = { select: ["missing-include-guard"], isBuildOutput: true };
  expect(findingsIn({ "a.h": "struct A {};\n" }, options)).toEqual([]);
});

testLookAlikes("missing-include-guard", {
  "data of an unnamed struct": {
    "logo.h": "static const struct «Image¦» { int width; char bits[2]; } logo = {1, {2}};\n",
  },
  "ordinary functions that nothing includes": { "blink.h": "«inline¦» void blink() {}\n" },
  "a function and a global for each program": {
    "clock.h": "«extern¦» long ticks;\nvoid tick() { ++ticks; }\n",
    "a.cpp": '#include "clock.h"\n',
    "b.cpp": '#include "clock.h"\n',
  },
  "a shared main": { "run.h": "int «run¦main»() { return 0; }\n", "a.cpp": '#include "run.h"\n' },
  "an unnamed namespace that one source includes": {
    "help.h": "namespace «help¦» { struct Row {}; struct Cell {}; }\n",
    "a.cpp": '#include "help.h"\n',
  },
  "code that each source fits with a type": {
    "scale.h": "inline Sample twice(Sample in) { return in * 2; }\n",
    "a.cpp": 'typedef short Sample;\n#include "scale.h"\n',
    "b.cpp": '«¦typedef float Sample;»\n#include "scale.h"\n',
  },
  "a platform's part that a header chooses": {
    "lock.h": '#pragma once\n#ifdef _WIN32\n#include "lock_win.h"\n«¦#else\n#include "lock_posix.h"\n»#endif\n',
    "lock_win.h": "struct Lock {};\n",
  },
  "the bare parts of a module": {
    ...Object.fromEntries(Object.keys(parts).map((name) => [name, "«#pragma once¦»\nvoid part();\n"])),
    "kit.h": `#pragma once\n${includesOfParts.join("")}#include "knob.h"\n`,
    "knob.h": "struct Knob {};\n",
  },
  "the bare parts of a unity build": {
    ...Object.fromEntries(Object.keys(parts).map((name) => [name, "void part();\n"])),
    "all.cpp": `${includesOfParts.join("")}#include "knob.h"\n«¦#include "knob.cpp"»\n`,
    "knob.h": "struct Knob {};\n",
    "knob.cpp": "Knob knob;\n",
  },
  "a source's extension before the header's": { "form.h": "«struct Form {};¦»\n", "form.ui.h": "«¦struct Form {};»\n" },
  "an implementation section": {
    "lib.h": "int f();\n#ifdef «_WIN32¦LIB_IMPLEMENTATION»\nint f() { return 1; }\n#endif\n",
    "a.cpp": '#include "lib.h"\n',
  },
  "a macro for #pragma once": {
    "setup.h": '#pragma once\n#define PROLOGUE _Pragma("«pack(1)¦once»")\n',
    "a.h": '#include "setup.h"\nPROLOGUE\nstruct A {};\n',
  },
  "a demand for a header further out": {
    "kit.h": '#pragma once\n«¦#define KIT_INSIDE»\n#include "all.h"\n',
    "all.h": '#pragma once\n#include "knob.h"\n',
    "knob.h": "#ifndef KIT_INSIDE\n#error Include kit.h\n#endif\nstruct Knob {};\n",
  },
  "a header that Boost reads in a loop": {
    "row.h": "#define N «2¦BOOST_PP_ITERATION()»\ntemplate <> struct Row<N> {};\n",
  },
  "a guard below a line of code": {
    "plugin.h": "struct Early {};\n«¦#ifndef PLUGIN_H\n#define PLUGIN_H\n»struct Plugin { int id; };\n«¦#endif»\n",
  },
  "Objective-C": { "view.h": "struct Size {};\n«¦@class NSView;»\n" },
  "a slice of a source file": { "slice.h": "«inline¦» int Book::pages() { return 1; }\n" },
  "the top of one source file, with the storage of a global": {
    "top.h": "struct Job {};\n«extern¦» int jobs;\n",
    "a.cpp": '#include "top.h"\n',
  },
  "the top of one source file, with its static prototypes": {
    "top.h": "struct Job {};\n«¦static» void run(Job*);\n",
    "a.cpp": '#include "top.h"\n',
  },
  "a header that sets the macros of a bare part": {
    "part.inc": "inline int NAME() { return 1; }\n",
    "wide.h": 'struct Wide {};\n#define «OTHER¦NAME» wide\n#include "part.inc"\n',
    "a.cpp": '#include "wide.h"\n',
    "b.cpp": '#define NAME narrow\n#include "part.inc"\n',
  },
  "bodies under macros that nothing includes": { "trials.h": "struct Rig {};\n«¦TRIAL(first) { run(); }»\n" },
  "a template's methods that one source includes": {
    "more.h": "#include <vector>\ntemplate <int N> int «¦Grid<N>::»cells() { return N; }\n",
    "a.cpp": '#include "more.h"\n',
  },
  "functions with state that one source includes": {
    "quit.h": "static «const¦» int status = 0;\ninline int quit() { return status; }\n",
    "a.cpp": '#include "quit.h"\n',
  },
  "functions that one source chooses": {
    "beep.h": "inline void beep() {}\n",
    "a.cpp": '#ifdef LOUD\n#include "beep.h"\n«¦#else\n#include "mute.h"\n»#endif\n',
  },
  "bodies below a guarded header's prototypes": {
    "blend.h": '#pragma once\n«¦void blend();»\n#include "mix.h"\n«void blend();¦»\n',
    "mix.h": "template <class T> T mix(T a) { return a; }\n",
  },
  "the bodies of a guarded namesake": {
    "mix.h": '#pragma once\n#include "«stir¦mix».hpp"\n',
    "stir.hpp": "«inline void stir() {}¦»\n",
    "mix.hpp": "«¦inline void stir() {}»\n",
  },
  "a folder of snippets that nothing includes": {
    ...Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`s${n}.cpp`, ""])),
    ...Object.fromEntries([1, 2, 3, 4].map((n) => [`lessons/l${n}.h`, "«#pragma once¦»\nvoid step();\n"])),
    "lessons/knob.h": "struct Knob {};\n",
  },
  "test data, unlike a test's new header": {
    "tests/knob.h": "«struct Knob {};¦»\n",
    "tests/test_data/knob.h": "«¦struct Knob {};»\n",
  },
  "a spare version of a header in use": {
    "knob.h": "#pragma once\nstruct Knob { int turns; };\n",
    "other.h": "struct «Dial¦Knob» {};\n",
    "a.cpp": '#include "knob.h"\n',
  },
  "a wizard's template": { "view.h": "struct Size {};\nclass «View¦[!output VIEW]» {};\n" },
  "a project template": { "app.h": "class «¦$projectname$»App {};\n" },
  "a build's template": { "app.h": "struct App { int slots[«4¦@SLOTS@»]; };\n" },
  "a body for another tool": { "a.h": "#«ifndef¦ifdef» DOXYGEN\nstruct Shown {};\n#endif\n" },
  "a body that the header switches off": { "a.h": "#define OLD_WAY «1¦0»\n#if OLD_WAY\nstruct Old {};\n#endif\n" },
  "a test's fixture that one source includes": {
    "fixture.h": "#include <«vector¦gtest/gtest.h»>\nstruct Fixture {};\n",
    "a.cpp": '#include "fixture.h"\n',
  },
});

const guarded = (macro: string, code: string): string => `#ifndef ${macro}\n#define ${macro}\n${code}\n#endif\n`;

testLookAlikes("reserved-guard-name", {
  "a name with a timestamp": { "desk.h": guarded("_DESK_«¦20240131120000_»H", "struct Desk {};") },
  "a header whose copyright is a stranger's": {
    "card.h": `// Copyright 2004 «Acme Tools¦Other Devices» Ltd\n${guarded("_CARD_H", "int openCard();")}`,
    ...Object.fromEntries([1, 2, 3, 4].map((n) => [`s${n}.cpp`, "// Copyright 2010 Acme Tools Ltd\n"])),
  },
  "a copy of a platform's header": { "getopt.h": guarded("«_MINE_H¦_GETOPT_H»", "extern int optind;") },
  "the guard of a platform's type": { "shim.h": guarded("«_SHIM_H¦_SSIZE_T_DEFINED»", "typedef long ssize_t;") },
  "a switch of the system's headers": { "shim.h": guarded("«_SHIM_H¦_GNU_SOURCE»", "#include <stdio.h>") },
});

testLookAlikes("unused-include", {
  "the only system header beside __int64": {
    "a.h": "#pragma once\n#include <stdio.h>\nvoid read(unsigned «long¦__int64»* value);\n",
  },
  "a class with a macro for 'final'": {
    "codecs.h": "#pragma once\nstruct Base {};\nclass Codecs Z7_final : Base {};\n",
    "a.h": '#pragma once\n#include "codecs.h"\nstruct A { «int¦Codecs» all; };\n',
  },
  "macros that only this header passes on": {
    "version.h": "#pragma once\n#define VERSION 4\n«struct Release {};¦»\n",
    "api.h": '#pragma once\n#include "version.h"\nvoid open();\n',
    ...Object.fromEntries([1, 2, 3].map((n) => [`s${n}.cpp`, '#include "api.h"\n'])),
  },
  "the first C header that has NULL": {
    "a.h": "#pragma once\n#include <stdlib.h>\n#include <string>\ninline std::string* none() { return «0¦NULL»; }\n",
  },
  "a library's main header": {
    ...parts,
    "status.h": "#pragma once\nstruct Status {};\n",
    "kit.h": `#pragma once\n#include "status.h"\n«¦${includesOfParts.join("")}»void start(Status from = {});\n`,
    "job.h": '#pragma once\n#include "kit.h"\nstruct Job { void run() { start(); } };\n',
    "task.h": '#pragma once\n#include "job.h"\n#include "kit.h"\nstruct Task : Job { Status last; };\n',
  },
  "<tuple> for std::get": {
    "a.h": "#pragma once\n#include <«map¦tuple»>\n#include <utility>\ninline int f() { return std::get<0>(row()); }\n",
  },
  "the only way to a standard name": {
    "a.h": "#pragma once\n#include <string>\n«#include <exception>¦»\nstruct Fault : std::exception {};\n",
  },
  "<cinttypes> for the types of <cstdint>": {
    "a.h": "#pragma once\n#include <«map¦cinttypes»>\n#include <cstdint>\nstruct A { int32_t n; };\n",
  },
  "a header that only checks the build": {
    "checks.h": "#pragma once\n#define WIDTH 8\n«¦#if SMALL\n#error Too small\n#endif\n»",
    "a.h": '#pragma once\n#include "checks.h"\nstruct A {};\n',
  },
});

testLookAlikes("forward-declarable-include", {
  "a class that all of the header's many users name": {
    "pen.h": "#pragma once\nclass Pen { public: int width; };\n",
    "desk.h": '#pragma once\n#include "pen.h"\nstruct Desk { Pen* pen; };\n',
    ...Object.fromEntries(
      Array.from({ length: 10 }, (_, n) => [`s${n}.cpp`, `#include "pen.h"\n#include "desk.h"\n«Desk¦Pen» it${n};\n`]),
    ),
  },
  "a class that an unseen header below may need": {
    "ink.h": "#pragma once\nclass Ink {};\n",
    "desk.h": '#pragma once\n#include "ink.h"\n«¦#include "generated/inks.h"»\nclass Desk { Ink* ink; };\n',
  },
  "a class that another include brings": {
    "ink.h": "#pragma once\nclass Ink {};\n",
    "pen.h": '#pragma once\n«¦#if COLOUR\n#include "ink.h"\n#endif\n»class Pen {};\n',
    "desk.h": '#pragma once\n#include "pen.h"\n#include "ink.h"\nclass Desk { Pen pen; Ink* ink; };\n',
  },
});

testLookAlikes("using-namespace-in-header", {
  "Qt's literals": { "a.h": "using namespace Qt«¦::StringLiterals»;\n" },
  "a C++/CLI header": { "a.h": "using namespace Microsoft::Win32;\n«¦public ref» class Form {};\n" },
  "the namespaces of .NET": { "a.h": "using namespace «Kit¦System»::IO;\n" },
  "a header that publishes its own namespace": {
    "a.h": "namespace v2 { struct Pen {}; }\nusing namespace «kit¦v2»;\n",
  },
  "a namespace that a macro opens": {
    "a.h": "KIT_BEGIN_NAMESPACE\n«KIT_END_NAMESPACE¦»\nusing namespace std;\n«¦KIT_END_NAMESPACE»\n",
  },
  "a header that only benchmarks reach": {
    "benchmarks/rig.h": "using namespace kit;\n",
    "benchmarks/a.cpp": '#include "rig.h"\n',
    "main.cpp": '«#include "benchmarks/rig.h"¦»\n',
  },
  "a header that is named as internal": {
    "a.cpp": '#include "«image¦image_internal».h"\n',
    "image.h": "«using namespace std;¦»\n",
    "image_internal.h": "«¦using namespace std;»\n",
  },
});
