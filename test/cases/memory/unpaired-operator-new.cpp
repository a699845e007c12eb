// rules: unpaired-operator-new
#include <cstddef>
struct Arena;

struct OnlyNew { void* operator new(std::size_t); };  // expect: unpaired-operator-new
struct OnlyDelete { void operator delete(void*); };  // expect: unpaired-operator-new
struct Crossed {
  void* operator new[](std::size_t);  // expect: unpaired-operator-new
  void operator delete(void*);  // expect: unpaired-operator-new
};
struct PlacementDelete {
  void* operator new(std::size_t);  // expect: unpaired-operator-new
  void operator delete(void*, Arena&);
};
void* operator new[](std::size_t);
void* operator new[](std::size_t size) { return operator new(size); }  // expect: unpaired-operator-new

void* operator new(std::size_t);
void operator delete(void*) noexcept;
struct Both { void* operator new(std::size_t); void operator delete(void*, std::size_t); };
struct Inherits : Both { void* operator new(std::size_t); };
struct InArena { void* operator new(std::size_t, Arena&); };
struct ArenaWithDelete { void* operator new(std::size_t, Arena&); void operator delete(void*); };
struct StackOnly { void* operator new(std::size_t) = delete; };
class OldStackOnly { void* operator new(std::size_t); };
template <class Base> struct Mixin : Base { void* operator new(std::size_t); };
class NeverDeleted { protected: void operator delete(void*) {} };
struct Reopened : private Both { void* operator new(std::size_t); using Both::operator delete; };
