// rules: unchecked-dynamic-cast null-check-after-static-cast
#include <cassert>
#include <typeinfo>
struct Shape { virtual ~Shape(); virtual int kind() const; int id; };
struct Disc : Shape { int radius; Shape* shape(); };
struct Plain { int id; };
struct Fancy : Plain {};
void require(const void*);

int direct(Shape* s) { return dynamic_cast<Disc*>(s)->radius; }  // expect: unchecked-dynamic-cast
Disc& starred(Shape* s) { return *dynamic_cast<Disc*>(s); }  // expect: unchecked-dynamic-cast
int stored(Shape* s) { auto* d = dynamic_cast<Disc*>(s); return d->radius; }  // expect: unchecked-dynamic-cast
int assigned(Shape* s) { Disc* d; d = dynamic_cast<Disc*>(s); return d->radius; }  // expect: unchecked-dynamic-cast
int late(Shape* s) { Disc* d = dynamic_cast<Disc*>(s); int r = d->radius; return d ? r : 0; }  // expect: unchecked-dynamic-cast
int wrongTest(Shape* s) { return s ? dynamic_cast<Disc*>(s)->radius : 0; }  // expect: unchecked-dynamic-cast
int tested(Shape* s) { Disc* d = dynamic_cast<Disc*>(s); if (!d) return 0; return d->radius; }
int inOneGo(Shape* s) { Disc* d = dynamic_cast<Disc*>(s); return d && d->radius; }
int asserted(Shape* s) { Disc* d = dynamic_cast<Disc*>(s); assert(d); return d->radius; }
int handed(Shape* s) { Disc* d = dynamic_cast<Disc*>(s); require(d); return d->radius; }
int inCondition(Shape* s) { Disc* d; if ((d = dynamic_cast<Disc*>(s)) != 0) return d->radius; return 0; }
int twice(Shape* s) { if (dynamic_cast<Disc*>(s)) return dynamic_cast<Disc*>(s)->radius; return 0; }
int twiceInOne(Shape* s) { return dynamic_cast<Disc*>(s) ? dynamic_cast<Disc*>(s)->radius : 0; }
int assertedTwin(Shape* s) { assert(dynamic_cast<Disc*>(s)); return dynamic_cast<Disc*>(s)->radius; }
int byTypeid(Shape* s) { if (typeid(*s) != typeid(Disc)) return 0; return dynamic_cast<Disc*>(s)->radius; }
int byKind(Shape* s) { switch (s->kind()) { case 1: return dynamic_cast<Disc*>(s)->radius; } return 0; }
int reference(Shape& s) { return dynamic_cast<Disc&>(s).radius; }
int upwards(Disc* d) { return dynamic_cast<Shape*>(d)->id; }
int measured(Shape* s) { return sizeof *dynamic_cast<Disc*>(s); }

int address(Shape& s) { Disc* d = static_cast<Disc*>(&s); return d ? 1 : 0; }  // expect: null-check-after-static-cast unsafe
int declared(Shape& s) { if (auto d = static_cast<Disc*>(&s)) return 1; return 0; }  // expect: null-check-after-static-cast unsafe
int Shape::kind() const { return static_cast<const Disc*>(this) != nullptr; }  // expect: null-check-after-static-cast unsafe
int afterTest(Shape* s) {
  if (s == nullptr) return 0;
  Disc* d = static_cast<Disc*>(s);
  if (!d) return 0;  // expect: null-check-after-static-cast unsafe
  return d->radius;
}
int afterUse(Shape* s) { s->id = 1; Disc* d = static_cast<Disc*>(s); return !d; }  // expect: null-check-after-static-cast unsafe
int noVtable(Plain& p) { Fancy* f = static_cast<Fancy*>(&p); return f == 0; }  // expect: null-check-after-static-cast nofix
int mayBeNull(Shape* s) { Disc* d = static_cast<Disc*>(s); return d != nullptr; }
int changed(Shape* s, Shape* t) { if (!s) return 0; s = t; Disc* d = static_cast<Disc*>(s); return !d; }
int onOnePath(Shape& s, bool b) { Disc* d = nullptr; if (b) d = static_cast<Disc*>(&s); return !d; }
int upcast(Disc& d) { Shape* s = static_cast<Shape*>(&d); return !s; }
int belief(Shape& s) { Disc* d = static_cast<Disc*>(&s); assert(d != nullptr); return 0; }
int knownKind(Shape* s) { if (s->kind() != 1) return 0; Disc* d = static_cast<Disc*>(s); return d ? 1 : 0; }
