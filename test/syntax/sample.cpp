// Many constructs in one file, for the tests that cut it up.
#include <map>
#define SHOP_API __declspec(dllexport)
#define NO_COPY(T) T(const T&); void operator=(const T&)
#define SWAPPED(name, type) static type name;

namespace shop {

template <class Key, int Size = 3, typename... Rest>
struct Table final : Base<std::pair<Key, int>> {
  using Row = std::map<Key, const char*>;
  template <class U>
  auto Find(U&& key) const noexcept -> decltype(rows.find(key)) {
    return rows.find(static_cast<U&&>(key));
  }
  Row rows{};
};

enum class Colour : char { red, green = 2 };
typedef void(CALLBACK* Handler)(int, ...);
SWAPPED(total, long)

class SHOP_API CShelf : public CWnd {
  DECLARE_DYNAMIC(CShelf)
public:
  explicit CShelf(int size = 4) : m_size(size), m_rows{new int*[size]} {
    Reset();
  }
  operator bool() const {
    return m_size > 0 && (DWORD)-1 != m_size;
  }
  STDMETHOD_(ULONG, Restock)(_In_ LPCWSTR item, _Out_ int* count) PURE;
  DECLARE_MESSAGE_MAP()
private:
  NO_COPY(CShelf);
  unsigned m_size : 8;
  int** m_rows;
};

BEGIN_MESSAGE_MAP(CShelf, CWnd)
  ON_WM_PAINT()
END_MESSAGE_MAP()

STDMETHODIMP_(ULONG) CShelf::Restock(LPCWSTR item, int* count)
{
  USES_CONVERSION;
#ifdef _DEBUG
  while (count && *count > 0) {
#else
  while (count) {
#endif
    if FAILED(Send(W2A(item), _T("a") _T("b"))) break;
  }
  TRY {
    delete[] m_rows;
  }
  CATCH(CFileException, error) {
    throw;
  }
  END_CATCH
  return sizeof(item) / sizeof *item;
}

void Sort(std::vector<int>& items) {
  auto less = [&, bias = 1](int a, int b) {
    return a < b + bias ? true : false;
  };
  for (auto& [first, second] : Pairs(items)) {
    switch (first) {
    case 'a':
      std::swap(first, second);
    default:
      goto done;
    }
  }
  try {
    CW2A kept(L"name");
  } catch (const std::exception& error) {
    EXPECT_THROW(Log(error), const char*);
  }
done:
  return;
}

}  // namespace shop

TEST(Shop, Opens) {
  do {
    std::cout << R"(")" << 0x1p4 << '\n';
  } while (false);
}
