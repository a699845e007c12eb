// rules: method-could-be-const
long post(int window, int message, long value);

class Editor {
public:
  long send(int message, long value) const { return post(m_window, message, value); }
  void clear() { send(1, 0); }
  bool addText(long text) { return send(2, text) != 0; }
  long SetUndoLimit(long limit) { return send(3, limit); }
  long add(long other) { return m_window + other; }  // expect: method-could-be-const unsafe
  bool settled() { return send(4, 0) != 0; }         // expect: method-could-be-const unsafe

private:
  int m_window;
};

bool writeTag(int file, int rating);
void wake(int file);
void printLine(int value);
struct Sheet { void put(int value); };

class Song {
public:
  bool writeRating() { return writeTag(m_file, m_rating); }
  void nudge() { wake(m_file); }
  void summary() { printLine(m_rating); }          // expect: method-could-be-const unsafe
  void save(Sheet& sheet) { sheet.put(m_rating); }  // expect: method-could-be-const unsafe
  bool open() { return m_file != 0; }              // expect: method-could-be-const unsafe

private:
  int m_file, m_rating;
};

int writeRecord(int id);
struct Bookmarks {
  int saveAll() { return writeRecord(m_id); }
  int total() { return m_id + 1; }  // expect: method-could-be-const
  int m_id;
};
