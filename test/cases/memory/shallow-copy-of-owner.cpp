// rules: shallow-copy-of-owner
#include <cstdlib>
#include <memory>
#include <mutex>
#include <string>
#include <vector>
#define SAFE_DELETE(p) { delete p; p = nullptr; }
#define NO_COPY(name) name(const name&) = delete; void operator=(const name&) = delete

class Image {  // expect: shallow-copy-of-owner unsafe
public:
  Image();
  ~Image();  // Frees the pixels.

private:
  void clear() { std::free(this->m_pixels); }
  std::string m_name;
  void* m_pixels;
};
Image::~Image() { clear(); }
void draw(const Image&);
void show() { Image image; draw(image); }

struct Node { int* value = nullptr; ~Node() { SAFE_DELETE(value); } };  // expect: shallow-copy-of-owner unsafe

struct Scene {  // expect: shallow-copy-of-owner unsafe
  Scene(const Scene&);
  ~Scene() { for (int* each : parts) delete each; }
  std::vector<int*> parts;
};

struct Stage {  // expect: shallow-copy-of-owner unsafe
  Stage();
  ~Stage() { for (auto it = parts.begin(); it != parts.end(); ++it) delete *it; }
  std::vector<int*> parts;
};

struct Stored { Stored(); ~Stored() { delete data; } int* data; };  // expect: shallow-copy-of-owner nofix
std::vector<Stored> stored;
struct Assigned { Assigned(); ~Assigned() { delete data; } int* data; };  // expect: shallow-copy-of-owner nofix
void assign(Assigned* to, const Assigned& from) { *to = from; }
struct Part { Part(); ~Part() { delete data; } int* data; };  // expect: shallow-copy-of-owner nofix
struct Whole { Part part; };
Whole copy(const Whole& whole) { return whole; }
struct Cloned {  // expect: shallow-copy-of-owner nofix
  Cloned();
  ~Cloned() { delete data; }
  Cloned* clone() const { return new Cloned(*this); }
  int* data;
};

class NoCopy { NoCopy(const NoCopy&); void operator=(const NoCopy&); public: NoCopy(); };
struct ByBase : NoCopy { ~ByBase() { delete data; } int* data; };
struct ByMember { ~ByMember() { delete data; } int* data; std::vector<std::unique_ptr<int>> others; };
struct ByMutex { ~ByMutex() { delete data; } int* data; std::mutex mutex; };
struct ByMacro { NO_COPY(ByMacro); ~ByMacro() { delete data; } int* data; };
struct MoveOnly { MoveOnly(MoveOnly&&); ~MoveOnly() { delete data; } int* data; };
struct Deep { Deep(const Deep&); Deep& operator=(Deep); ~Deep() { delete data; } int* data; };
struct Shared { ~Shared() { delete instance; } static int* instance; };
template <class Base> struct Unknown : Base { ~Unknown() { delete data; } int* data; };
