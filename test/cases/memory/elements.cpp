// rules: mismatched-deallocation
#include <cstdlib>
#include <cstring>
#include <list>
#include <map>
#include <vector>

void print(char** rows, int count);
void refill(std::vector<char*>&);
void split(char** rest);

class Lines {
public:
  void add(int length) { m_lines.push_back(new char[length]); }
  void dropLast() {
    delete m_lines.back();  // expect: mismatched-deallocation safe
    m_lines.pop_back();
  }
  ~Lines() {
    std::list<char*>::iterator it;
    for (it = m_lines.begin(); it != m_lines.end(); ++it) delete *it;  // expect: mismatched-deallocation safe
  }

private:
  std::list<char*> m_lines;
};

class Names {
public:
  void set(int id, const char* name) { m_names.insert(std::make_pair(id, strdup(name))); }
  void erase(int id) {
    auto found = m_names.find(id);
    if (found != m_names.end()) delete[] found->second;  // expect: mismatched-deallocation safe
  }
  ~Names() {
    for (auto& entry : m_names) delete entry.second;  // expect: mismatched-deallocation safe
  }

private:
  std::map<int, char*> m_names;
};

void printed(int count) {
  char** rows = new char*[count];
  for (int i = 0; i < count; i++) rows[i] = new char[80];
  print(rows, count);
  for (int i = 0; i < count; i++) delete rows[i];  // expect: mismatched-deallocation safe
  delete[] rows;
}

void refilled(int at) {
  std::vector<char*> names(1, nullptr);
  names[at] = new char[2];
  delete[] names[at];
  refill(names);
  free(names[at]);
}

void slots() {
  void* parts[2];
  parts[0] = malloc(1);
  parts[1] = new int;
  free(parts[0]);
  delete static_cast<int*>(parts[1]);
  char* words[2];
  words[0] = new char[2];
  split(&words[1]);
  free(words[1]);
}

void oneIteratorForTwo() {
  std::vector<char*> ours(1, nullptr), theirs(1, nullptr);
  ours.push_back(new char[2]);
  theirs.push_back(strdup("a"));
  auto it = ours.begin();
  delete[] *it;
  it = theirs.begin();
  free(*it);
}

template <class Filter> void sentinel(Filter* filters, int count) {
  int i;
  for (i = 0; i < count; i++) filters[i].pattern = strdup("*.txt");
  filters[i].pattern = "*.*";
  for (i = 0; i < count; i++) free((void*)filters[i].pattern);
}
