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
