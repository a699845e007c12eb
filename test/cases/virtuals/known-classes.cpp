// rules: unchecked-dynamic-cast
#include <exception>
#include <memory>
#include <vector>
enum Sort { Round, Square };
struct Shape {
  virtual ~Shape();
  virtual Shape* clone() const;
  virtual bool equals(const Shape* other) const = 0;
  static Shape* instance();
};
struct Disc : Shape {
  int radius;
  bool equals(const Shape* other) const override {
    return dynamic_cast<const Disc*>(other)->radius == radius;  // expect: unchecked-dynamic-cast
  }
};
struct Box : Shape { bool equals(const Shape*) const override; };
struct Line : Shape { bool equals(const Shape*) const override; };
struct Fault : std::exception { int code; };
Shape* next();
Shape* create(const char* name);
Shape* makeDisc() { return new Disc; }

int open(Shape* shape, std::vector<Shape*>& shapes, std::exception& error) {
  int sum = dynamic_cast<Disc*>(next())->radius;                       // expect: unchecked-dynamic-cast
  sum += dynamic_cast<Disc*>(shape->clone())->radius;                  // expect: unchecked-dynamic-cast
  for (Shape* each : shapes) sum += dynamic_cast<Disc*>(each)->radius;  // expect: unchecked-dynamic-cast
  if (dynamic_cast<Box*>(shape)) return 0;
  sum += dynamic_cast<Disc*>(shape)->radius;                           // expect: unchecked-dynamic-cast
  return sum + dynamic_cast<Fault*>(&error)->code;                     // expect: unchecked-dynamic-cast
}

int pickedByCall(Disc* disc) {
  return dynamic_cast<Disc*>(makeDisc())->radius + dynamic_cast<Disc*>(create("disc"))->radius +
         dynamic_cast<Disc*>(disc->clone())->radius + dynamic_cast<Disc*>(Shape::instance())->radius;
}

int byElimination(Shape* shape) {
  if (dynamic_cast<Box*>(shape)) return 1;
  if (dynamic_cast<Line*>(shape)) return 2;
  return dynamic_cast<Disc*>(shape)->radius;
}

int byTagBeside(Sort sort, Shape* shape) { return sort == Round ? dynamic_cast<Disc*>(shape)->radius : 0; }

class Scene {
  Shape* m_any;
  Shape* m_disc;
  Shape* m_cursor;
  std::vector<Shape*> m_dots;
  std::vector<Shape*> m_mixed;

  void fill() {
    m_disc = create("disc");
    m_cursor = new Disc;
    m_dots.push_back(new Disc);
    m_mixed.push_back(new Disc);
    m_mixed.push_back(new Box);
  }
  int any() { return dynamic_cast<Disc*>(m_any)->radius; }         // expect: unchecked-dynamic-cast
  int pickedByKey(int key) { return dynamic_cast<Disc*>(m_mixed[0])->radius + dynamic_cast<Disc*>(m_mixed[key])->radius; }
  void mixed(int count) {
    for (int at = 0; at < count; at++) dynamic_cast<Disc*>(m_mixed[at])->radius = 0;  // expect: unchecked-dynamic-cast
  }
  int created() { return dynamic_cast<Disc*>(m_disc)->radius; }
  int cursor() { return dynamic_cast<Disc*>(m_cursor)->radius; }
  int dot() { return dynamic_cast<Disc*>(m_dots[0])->radius; }
};

void later(int (*work)(Shape*), Shape* data);
int callback(Shape* data) { return dynamic_cast<Disc*>(data)->radius; }
void schedule(Disc* disc) { later(callback, disc); }

struct Painter { virtual int paint(Shape* shape) = 0; };
struct DiscPainter : Painter {
  int paint(Shape* shape) override { return dynamic_cast<Disc*>(shape)->radius; }
};

struct Measurable {
  virtual int size() { return dynamic_cast<Disc*>(this)->radius; }
};

struct Track {
  Shape* shapeAt(int index) { return shapes[index]; }
  int radiusAt(int index) { return dynamic_cast<Disc*>(shapeAt(index))->radius; }
  std::vector<Shape*> shapes;
};

int ofDiscsOnly(Shape* shape) { return dynamic_cast<Disc*>(shape)->radius; }
int ofAnyShape(Shape* shape) { return dynamic_cast<Disc*>(shape)->radius; }  // expect: unchecked-dynamic-cast

int callers(Track& track) {
  Disc disc;
  Box box;
  return ofDiscsOnly(&disc) + ofDiscsOnly(track.shapeAt(0)) + ofAnyShape(&disc) + ofAnyShape(&box);
}

int testedTooLate(Track& track) {
  Disc* disc = dynamic_cast<Disc*>(track.shapeAt(0));  // expect: unchecked-dynamic-cast
  const int radius = disc->radius;
  return disc ? radius : 0;
}
