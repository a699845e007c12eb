const pointing = "typedef T element_type; T& operator*() const; T* operator->() const; T* get() const;";

export const standardMemory = `
namespace std {
  template <class T> struct default_delete {};
  template <class T> class auto_ptr { public: explicit auto_ptr(T* = 0); ${pointing} T* release(); void reset(T* = 0); };
  template <class T, class D = default_delete<T> > class unique_ptr { public: ${pointing} T* release(); void reset(T* = 0); };
  template <class T> class shared_ptr { public: ${pointing} void reset(T* = 0); long use_count() const; };
  template <class T> class weak_ptr { public: shared_ptr<T> lock() const; bool expired() const; };
  template <class T> class enable_shared_from_this { public: shared_ptr<T> shared_from_this(); };
  template <class T, class... Ts> unique_ptr<T> make_unique(Ts&&...);
  template <class T, class... Ts> shared_ptr<T> make_shared(Ts&&...);
  struct nothrow_t {}; extern const nothrow_t nothrow;
}
`;
