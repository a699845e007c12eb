// rules: const-method-leaks-pointer
#include <memory>
struct Writer { virtual ~Writer(); };
struct Clipboard { Clipboard(const Clipboard&) = delete; };
struct Token { Token* next; };
struct Bounds { int low, high; };

class Session {
public:
  Writer* writer() const { return m_writer.get(); }
  Clipboard* clipboard() const { return m_clipboard.get(); }
  Token* first() const { return m_first.get(); }
  Bounds* bounds() const { return m_bounds.get(); }  // expect: const-method-leaks-pointer

private:
  std::unique_ptr<Writer> m_writer;
  std::unique_ptr<Clipboard> m_clipboard;
  std::unique_ptr<Token> m_first;
  std::unique_ptr<Bounds> m_bounds;
};

struct Service;
class Host {
public:
  Service* service() const { return m_service.get(); }

private:
  std::unique_ptr<Service> m_service;
};

struct Mixer { void open(); void close(); void play(); void pause(); };
struct Player {
  Mixer* mixer() const { return m_mixer.get(); }
  std::unique_ptr<Mixer> m_mixer;
};
