// rules: delete-through-base
#include <list>
#include <map>
#include <memory>
#include <string>
#include <vector>
#define SAFE_DELETE(p) { delete p; p = 0; }

struct Shape { virtual void draw() {} int kind; };
struct Disc : Shape { std::string label; };

void throughIterators() {
  std::list<Shape*> shapes;
  shapes.push_back(new Disc);
  for (std::list<Shape*>::iterator it = shapes.begin(); it != shapes.end(); ++it) delete *it;  // expect: delete-through-base unsafe
}

void throughMaps() {
  std::map<int, Shape*> byId, byRank, plain;
  byId[1] = new Disc;
  byRank.insert(std::make_pair(1, new Disc));
  plain[1] = new Shape;
  for (auto& entry : byId) delete entry.second;                            // expect: delete-through-base unsafe
  for (auto it = byRank.begin(); it != byRank.end(); ++it) delete it->second;  // expect: delete-through-base unsafe
  for (auto& entry : plain) delete entry.second;
}

void discard(Shape* shape) { delete shape; }  // expect: delete-through-base unsafe
void discardPlain(Shape* shape) { delete shape; }

void discardByKind(Shape* shape) {
  if (shape->kind == 1) delete static_cast<Disc*>(shape);
  else delete shape;
}

class Frame {
  Shape* m_shape;

public:
  explicit Frame(Shape* shape) : m_shape(shape) {}
  ~Frame() { delete m_shape; }  // expect: delete-through-base unsafe
};

class Scene {
  std::vector<Shape*> m_shapes;

public:
  void add(Shape* shape) { m_shapes.push_back(shape); }
  ~Scene() {
    for (Shape* shape : m_shapes) delete shape;  // expect: delete-through-base unsafe
  }
};

void throughParameters(Scene& scene) {
  discard(new Disc);
  discardPlain(new Shape);
  discardByKind(new Disc);
  Frame frame(new Disc);
  scene.add(new Disc);
}

Shape* makeDisc() { return new Disc; }

void throughOwners() {
  std::unique_ptr<Shape> sole(makeDisc());  // expect: delete-through-base unsafe
  std::shared_ptr<Shape> late(makeDisc());  // expect: delete-through-base unsafe
  std::shared_ptr<Shape> inTime(new Disc);
  std::unique_ptr<Shape> plain(new Shape);
  Shape* shape = new Disc;
  SAFE_DELETE(shape);  // expect: delete-through-base unsafe
}

struct Path : std::vector<int> { std::string name; };

void throughLibraryClass() {
  std::vector<int>* points = new Path;
  delete points;  // expect: delete-through-base nofix
  points = new std::vector<int>;
  delete points;
}

struct RingNode {
  RingNode* next;
  bool isHead;
  RingNode* following() { if (next->isHead) return 0; return next; }
  void join(struct Ring* ring);
};
struct Ring : RingNode {};
void RingNode::join(Ring* ring) { next = ring; }
void dropFirst(Ring& ring) { delete ring.following(); }
