// rules: hidden-virtual non-virtual-destructor
#include <cstddef>
struct Model { virtual ~Model(); };
struct ListModel : Model {};

struct View {
  virtual ~View();
  virtual Model* getModel() const;
  virtual Model* getParent() const;
  virtual bool operator==(const View& other) const;
  virtual bool equals(const View& other) const;
};

struct ListView : View {
  virtual ListModel* getModel();
  Model* getParent();  // expect: hidden-virtual
  bool operator==(const ListView& other) const;
  bool equals(const ListView& other) const;
};

struct IconView : View {
  bool equals(const IconView& other) const;  // expect: hidden-virtual
};

struct Arena;
struct Entity {
  static void* operator new(std::size_t size, Arena* arena);
  static void operator delete(void* place, Arena* arena);
  virtual void think();
};
struct Door : Entity { virtual void open(); };

struct Pooled {  // expect: non-virtual-destructor
  static void* operator new(std::size_t size);
  static void operator delete(void* place, std::size_t size);
  virtual void think();
};

struct List {
  virtual ~List();
  virtual bool removeAt(int index);
};
struct Tree : List { bool removeAt(Model* node); };
struct Sequence : List { bool removeAt(bool isLast = false); };
