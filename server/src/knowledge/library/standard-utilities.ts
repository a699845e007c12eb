export const standardUtilities = `
namespace std {
  template <class A, class B> struct pair {
    typedef A first_type; typedef B second_type;
    pair(); pair(const A&, const B&); template <class P> pair(const P&);
    A first; B second;
  };
  template <class A, class B> pair<A, B> make_pair(A, B);
  template <class T> T&& move(T&&);
  template <class T> T&& forward(T&&);
  template <class T> void swap(T&, T&);
  template <class T> const T& min(const T&, const T&);
  template <class T> const T& max(const T&, const T&);
  template <class T = void> struct less {}; template <class T = void> struct greater {};
  template <class T = void> struct equal_to {};
  template <class T> struct hash { size_t operator()(const T&) const; };
  template <class T> class allocator {};
  template <class T> class function {};
  template <class T> class initializer_list { public: const T* begin() const; const T* end() const; size_t size() const; };
  template <class T> class optional { public: T& operator*(); T* operator->(); T& value(); bool has_value() const; };
  template <class T> class reference_wrapper { public: T& get() const; };
  template <class... T> class tuple {};
  template <class T, class Holder> T& get(Holder&&);
  template <class T> class _iterator {
  public:
    T& operator*() const; T* operator->() const; T& operator[](ptrdiff_t) const;
    _iterator operator+(ptrdiff_t) const;
  };
  namespace tr1 { using namespace std; }
}
`;
