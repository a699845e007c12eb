// rules: unchecked-dynamic-cast
#include <memory>
enum Sort { Round, Square };
struct Shape { virtual ~Shape(); Sort sort; int width; };
struct Disc : Shape { int radius; };

int shared(std::shared_ptr<Shape> shape, std::shared_ptr<Disc> known) {
  int sum = std::dynamic_pointer_cast<Disc>(shape)->radius;  // expect: unchecked-dynamic-cast nofix
  auto disc = std::dynamic_pointer_cast<Disc>(shape);        // expect: unchecked-dynamic-cast nofix
  sum += disc->radius;
  if (auto tested = std::dynamic_pointer_cast<Disc>(shape)) sum += tested->radius;
  if (dynamic_cast<Disc*>(shape.get())) sum += std::dynamic_pointer_cast<Disc>(shape)->radius;
  return sum + std::dynamic_pointer_cast<Shape>(known)->width;
}

int byTag(const std::unique_ptr<Shape>& shape) {
  if (shape->sort == Round) return dynamic_cast<Disc*>(shape.get())->radius;
  return 0;
}

int bySwitch(Shape* shape) {
  switch (shape->sort) {
    case Round: return dynamic_cast<Disc*>(shape)->radius;
    default: return 0;
  }
}

int byAnotherMember(Shape* shape, int width) {
  if (shape->width == width) return dynamic_cast<Disc*>(shape)->radius;  // expect: unchecked-dynamic-cast nofix
  return 0;
}

class Gauge {
  Disc* m_disc;
  void requireDisc();

  int blind(Shape* shape) {
    m_disc = dynamic_cast<Disc*>(shape);  // expect: unchecked-dynamic-cast nofix
    return m_disc->radius;
  }

  int checkedElsewhere(Shape* shape) {
    m_disc = dynamic_cast<Disc*>(shape);
    requireDisc();
    return m_disc->radius;
  }
};

int castBeforeSwitch(Shape* shape, Sort sort) {
  Disc* disc = dynamic_cast<Disc*>(shape);
  switch (sort) {
    case Round: return disc->radius;
    default: return 0;
  }
}

struct IMap { virtual void AddRef() = 0; virtual void Release() = 0; };
struct CMap : IMap { int zoom; };
struct IListener { virtual ~IListener(); };
struct Logger : IListener { int level; };

int behindInterfaces(IMap* map, IListener* listener) {
  const int zoom = dynamic_cast<CMap*>(map)->zoom;
  return zoom + dynamic_cast<Logger*>(listener)->level;  // expect: unchecked-dynamic-cast nofix
}

struct Macro { virtual ~Macro(); };
struct KeyMacro : Macro { void load(); };

struct Recorder {
  Macro* m_macro;
  void start() {
    m_macro = new KeyMacro;
    dynamic_cast<KeyMacro*>(m_macro)->load();
  }
  void adopt(Macro* macro) { m_macro = macro; }
  void resume() {
    dynamic_cast<KeyMacro*>(m_macro)->load();  // expect: unchecked-dynamic-cast
  }
};

Macro* AfxGetApp();

void theOneApplication() { dynamic_cast<KeyMacro*>(AfxGetApp())->load(); }
