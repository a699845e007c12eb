const searches = ["find", "rfind", "find_first_of", "find_last_of", "find_first_not_of", "find_last_not_of"];
const changes = ["append", "assign", "insert", "erase", "replace", "operator+=", "operator="];

const reading = `
  typedef C value_type; typedef size_t size_type; static const size_t npos;
  typedef _iterator<const C> const_iterator;
  const_iterator begin() const; const_iterator end() const; const_iterator cbegin() const; const_iterator cend() const;
  const C& operator[](size_t) const; const C& at(size_t) const; const C& front() const; const C& back() const;
  const C* data() const; size_t size() const; size_t length() const; bool empty() const;
  template <class... Ts> int compare(const Ts&...) const;
  ${searches.map((name) => `template <class... Ts> size_t ${name}(const Ts&...) const;`).join(" ")}`;

export const standardStrings = `
namespace std {
  template <class C, class Traits = void, class Allocator = void> class basic_string {
  public:
    basic_string(); basic_string(const basic_string&); basic_string(const C*);
    template <class A, class B> basic_string(const A&, const B&);
    basic_string(const basic_string&, size_t, size_t);
    ${reading}
    typedef _iterator<C> iterator; iterator begin(); iterator end();
    C& operator[](size_t); C& at(size_t); C& front(); C& back(); C* data();
    const C* c_str() const; size_t capacity() const; basic_string substr(size_t = 0, size_t = 0) const;
    void resize(size_t, C = 0); void reserve(size_t); void clear(); void push_back(C); void pop_back();
    void swap(basic_string&);
    ${changes.map((name) => `template <class... Ts> basic_string& ${name}(const Ts&...);`).join(" ")}
  };
  typedef basic_string<char> string; typedef basic_string<wchar_t> wstring;
  typedef basic_string<char16_t> u16string; typedef basic_string<char32_t> u32string;
  template <class C, class Traits = void> class basic_string_view {
  public:
    basic_string_view(); basic_string_view(const C*); basic_string_view(const C*, size_t);
    ${reading}
    basic_string_view substr(size_t = 0, size_t = 0) const; void remove_prefix(size_t); void remove_suffix(size_t);
  };
  typedef basic_string_view<char> string_view; typedef basic_string_view<wchar_t> wstring_view;
  template <class T> string to_string(T); template <class T> wstring to_wstring(T);
  template <class C> class basic_ostream : public virtual ios_base { public: template <class T> basic_ostream& operator<<(const T&); };
  template <class C> class basic_istream : public virtual ios_base { public: template <class T> basic_istream& operator>>(T&); };
  template <class C> class basic_iostream : public basic_istream<C>, public basic_ostream<C> {};
  template <class C> class basic_ofstream : public basic_ostream<C> {};
  template <class C> class basic_ifstream : public basic_istream<C> {};
  template <class C> class basic_fstream : public basic_iostream<C> {};
  template <class C> class basic_ostringstream : public basic_ostream<C> { public: basic_string<C> str() const; };
  template <class C> class basic_istringstream : public basic_istream<C> { public: basic_string<C> str() const; };
  template <class C> class basic_stringstream : public basic_iostream<C> { public: basic_string<C> str() const; };
  ${[
    "ostream",
    "istream",
    "iostream",
    "ofstream",
    "ifstream",
    "fstream",
    "ostringstream",
    "istringstream",
    "stringstream",
  ]
    .map((name) => `typedef basic_${name}<char> ${name}; typedef basic_${name}<wchar_t> w${name};`)
    .join("\n")}
  extern ostream cout, cerr, clog; extern wostream wcout, wcerr, wclog;
}
`;
