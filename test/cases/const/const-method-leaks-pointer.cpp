// rules: const-method-leaks-pointer
#include <cstdio>
#include <cstring>
#include <memory>
#include <string>
struct Engine { void start(); int power; };

class Car {
public:
  ~Car() { delete m_engine; }
  char* name() const { return m_name; }  // expect: const-method-leaks-pointer unsafe
  char* tail() const { return this->m_name + 1; }  // expect: const-method-leaks-pointer unsafe
  wchar_t* plate() const { return (wchar_t*)m_plate; }  // expect: const-method-leaks-pointer unsafe
  char* label() const { return const_cast<char*>(m_label.c_str()); }  // expect: const-method-leaks-pointer unsafe
  Engine* spare() const { return m_spare.get(); }  // expect: const-method-leaks-pointer unsafe
  Engine* engine() const { return m_engine; }  // expect: const-method-leaks-pointer nofix
  char* stored() const { return m_name; }  // expect: const-method-leaks-pointer nofix
  char* addressed() const { return m_name; }  // expect: const-method-leaks-pointer nofix
  virtual char* dynamic() const { return m_name; }  // expect: const-method-leaks-pointer nofix
  const char* readOnly() const { return m_name; }
  char* writable() { return m_name; }
  char* copy() const { return strdup(m_name); }
  char* others(const Car& car) const { return car.m_name; }
  Car* towedBy() const { return m_towedBy; }

private:
  char* inner() const { return m_name; }
  char* m_name;
  wchar_t m_plate[8];
  std::string m_label;
  Engine* m_engine;
  std::unique_ptr<Engine> m_spare;
  Car* m_towedBy;
};

int use(const Car& car) {
  std::string name = car.name();
  std::printf("%s %zu", car.name(), std::strlen(car.name()));
  auto tail = car.tail();
  car.engine()->start();
  char* stored = car.stored();
  char* (Car::*getter)() const = &Car::addressed;
  return *tail + car.spare()->power;
}

class Text {
public:
  ~Text() { delete[] m_text; }
  char* get() const { return m_text; }
  char* release();

private:
  char* m_text;
};
