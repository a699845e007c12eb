import { testLookAlikes } from "../support/cases";

const projectWith = (toolset, type = "Application") => `<Project>
  <ItemGroup><ProjectConfiguration Include="Debug|Win32" /><ClCompile Include="a.cpp" /></ItemGroup>
  <PropertyGroup><PlatformToolset>${toolset}</PlatformToolset><ConfigurationType>${type}</ConfigurationType></PropertyGroup>
</Project>`;

testLookAlikes("deprecated-auto-ptr", {
  "a fallback for unique_ptr": `#include <memory>
    #if MODERN\ntypedef «int*¦std::unique_ptr<int>» Own;\n#else\ntypedef std::auto_ptr<int> Own;\n#endif`,
  "a unique_ptr for compilers that lack it": `#include <memory>
    template <class T> struct «Owner¦unique_ptr» : std::auto_ptr<T> {};`,
  "a branch for old compilers": `#include <memory>
    #if «LEVEL < 2¦__cplusplus < 201103L»\ntypedef std::auto_ptr<int> Own;\n#endif`,
  "an overload for libraries that still have it": `#include <memory>
    #ifndef «LEAN¦LIB_NO_AUTO_PTR»\nvoid adopt(std::auto_ptr<int>&);\n#endif`,
  "a compiler older than Visual Studio 2010": {
    "a.vcxproj": projectWith("«v100¦v90»"),
    "a.cpp": "#include <memory>\nstd::auto_ptr<int> owned;",
  },
  "a makefile project for such a compiler": {
    "a.vcxproj": projectWith("«v143¦v90»", "Makefile"),
    "a.cpp": "#include <memory>\nstd::auto_ptr<int> owned;",
  },
});

const leaking = (code) => `#include <map>\n#include <vector>\n#include <cstdlib>\nstruct Job { int id; };\n${code}`;
const filled = "std::vector<Job*> jobs; jobs.push_back(new Job);";
const queue = "class Queue { std::vector<Job*> jobs; public: Queue() { jobs.push_back(new Job); } };";

testLookAlikes("leaked-container-pointers", {
  "a local of main": leaking(`int «run¦main»() { ${filled} }`),
  "a local of a framework's main": leaking(`int «sc_run¦sc_main»(int, char**) { ${filled} }`),
  "a local of main that is made once": leaking(`int main() { «while (more())¦» { ${filled} } }`),
  "a local of main that drops nothing": leaking(`int main() { ${filled} «jobs.clear();¦» }`),
  "objects in main whose destructors have nothing to do": leaking(`struct Log { ~Log() { «flush();¦» } };
    int main() { std::vector<Log*> logs; logs.push_back(new Log); }`),
  "a function that never returns": leaking(`void serve() { ${filled} while («more()¦true») ++jobs[0]->id; }`),
  "a function that ends the process": leaking(`void serve() { ${filled} «¦std::exit(0);» }`),
  "a member of an object that only main makes": leaking(`${queue} int main() { Queue queue; }
    void use(Queue«¦&» queue);`),
  "a member of a local of main, whatever other objects there are": leaking(`struct Bus { std::vector<Job*> jobs; };
    Bus* spare() { return new Bus; }
    int «run¦main»() { Bus bus; bus.jobs.push_back(new Job); }`),
  "a member of a local of main that is no reference": leaking(`struct Bus { std::vector<Job*> jobs; };
    Bus* spare() { return new Bus; }
    int main() { Bus«&¦» bus = *spare(); bus.jobs.push_back(new Job); }`),
  "a member of a class with only global objects": leaking(`${queue} Queue all; «Queue* make() { return new Queue; }¦»`),
  "an object that is adopted by reference": leaking(`Job* kept;
    void take(Job& job) { «job.id = 1¦kept = &job»; }
    void run() { ${filled} take(*jobs[0]); }`),
  "an object that a constructor may adopt": leaking(`struct Guard { Guard(«const¦» Job&); };
    void run() { ${filled} Guard guard(*jobs[0]); }`),
  "an object that registers itself by reference": leaking(`struct Task; void enlist(«const¦» Task&);
    struct Task { Task() { enlist(*this); } };
    void run() { std::vector<Task*> tasks; tasks.push_back(new Task); }`),
  "a buffer that is handed on by its first element": leaking(`void post(«char¦char*»);
    void run() { std::vector<char*> buffers; buffers.push_back(new char[8]); post(«¦&»buffers[0][0]); }`),
  "a pointer that is another map's key": leaking(`std::map<«int¦Job*», bool> live;
    void run() { ${filled} live[jobs[0]«->id¦»] = true; }`),
});
