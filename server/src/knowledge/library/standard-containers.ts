function container(element: string, iterated = element): string {
  return `
    typedef ${element} value_type; typedef size_t size_type;
    typedef value_type& reference; typedef const value_type& const_reference;
    typedef _iterator<${iterated}> iterator; typedef _iterator<const value_type> const_iterator;
    typedef iterator reverse_iterator; typedef const_iterator const_reverse_iterator;
    iterator begin(); const_iterator begin() const; iterator end(); const_iterator end() const;
    iterator rbegin(); const_iterator rbegin() const; iterator rend(); const_iterator rend() const;
    const_iterator cbegin() const; const_iterator cend() const;
    size_t size() const; size_t max_size() const; bool empty() const;`;
}

const resizable = `void clear(); template <class C> void swap(C&); template <class... Ts> iterator erase(const Ts&...);`;
const ends = `T& front(); const T& front() const; T& back(); const T& back() const;`;
const indexed = `T& operator[](size_t); const T& operator[](size_t) const; T& at(size_t); const T& at(size_t) const;`;
const contiguous = `T* data(); const T* data() const;`;
const front = `void push_front(const T&); void pop_front();`;
const sequence = `${container("T")} ${resizable} ${ends}
  void push_back(const T&); void pop_back(); void resize(size_t); void resize(size_t, const T&);
  template <class... Ts> void assign(const Ts&...); template <class... Ts> iterator insert(const Ts&...);`;

const keyed = `${resizable} typedef K key_type;
  iterator find(const K&); const_iterator find(const K&) const; size_t count(const K&) const;
  bool contains(const K&) const;
  pair<iterator, iterator> equal_range(const K&); pair<const_iterator, const_iterator> equal_range(const K&) const;`;
const ordered = `typedef C key_compare; C key_comp() const;
  iterator lower_bound(const K&); const_iterator lower_bound(const K&) const;
  iterator upper_bound(const K&); const_iterator upper_bound(const K&) const;`;
const hashed = `typedef H hasher; void reserve(size_t); void rehash(size_t); size_t bucket_count() const;`;
const uniqueKeys = `pair<iterator, bool> insert(const value_type&); template <class A, class B> iterator insert(A, const B&);
  template <class... Ts> pair<iterator, bool> emplace(Ts&&...);
  template <class... Ts> iterator emplace_hint(const_iterator, Ts&&...);`;
const repeatedKeys = `template <class... Ts> iterator insert(const Ts&...); template <class... Ts> iterator emplace(Ts&&...);`;
const anySet = `${container("K", "const K")} ${keyed}`;
const anyMap = `${container("pair<const K, V>")} ${keyed} typedef V mapped_type;`;
const uniqueMap = `${anyMap} ${uniqueKeys} V& operator[](const K&); V& at(const K&); const V& at(const K&) const;
  pair<iterator, bool> insert_or_assign(const K&, const V&);
  template <class... Ts> pair<iterator, bool> try_emplace(const K&, Ts&&...);`;

const order = "class C = less<K>, class Allocator = void";
const hashing = "class H = hash<K>, class E = equal_to<K>, class Allocator = void";
const adaptor = "typedef T value_type; void push(const T&); void pop(); size_t size() const; bool empty() const;";

/** Another library's map with the standard interface. */
function foreignHashMap(name: string, parameters: string): string {
  const members = uniqueMap.replaceAll(/\b(pair|_iterator)</g, "std::$&");
  return `template <class K, class V, ${parameters}> class ${name} { public: ${members} };`;
}

export const standardContainers = `
namespace std {
  template <class T, class Allocator = void> class vector {
    public: ${sequence} ${indexed} ${contiguous} void reserve(size_t); size_t capacity() const;
  };
  template <class T, class Allocator = void> class deque { public: ${sequence} ${indexed} ${front} };
  template <class T, class Allocator = void> class list { public: ${sequence} ${front} void remove(const T&); };
  template <class T, class Allocator = void> class forward_list { public: ${container("T")} ${resizable} ${ends} ${front} };
  template <class T, size_t N> struct array { ${container("T")} ${ends} ${indexed} ${contiguous} void fill(const T&); };
  template <class T, class C = void> class queue { public: ${adaptor} ${ends} };
  template <class T, class C = void> class stack { public: ${adaptor} T& top(); const T& top() const; };
  template <class T, class C = void, class L = void> class priority_queue { public: ${adaptor} const T& top() const; };
  template <class K, ${order}> class set { public: ${anySet} ${ordered} ${uniqueKeys} };
  template <class K, ${order}> class multiset { public: ${anySet} ${ordered} ${repeatedKeys} };
  template <class K, class V, ${order}> class map { public: ${uniqueMap} ${ordered} };
  template <class K, class V, ${order}> class multimap { public: ${anyMap} ${ordered} ${repeatedKeys} };
  template <class K, ${hashing}> class unordered_set { public: ${anySet} ${hashed} ${uniqueKeys} };
  template <class K, ${hashing}> class unordered_multiset { public: ${anySet} ${hashed} ${repeatedKeys} };
  template <class K, class V, ${hashing}> class unordered_map { public: ${uniqueMap} ${hashed} };
  template <class K, class V, ${hashing}> class unordered_multimap { public: ${anyMap} ${hashed} ${repeatedKeys} };
}
namespace stdext { ${foreignHashMap("hash_map", "class Traits = void, class Allocator = void")} }
namespace boost { ${foreignHashMap("unordered_map", "class H = void, class E = void, class Allocator = void")} }
`;
