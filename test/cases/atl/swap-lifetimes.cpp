// rules: atl
// run
// The stand-in converters spoil their text when they die, so a fix that frees it early changes the output.
#include <atlbase.h>
#include <map>
#include <stdio.h>
#include <string>
#include <vector>

void show(const char* text) { puts(text ? text : "(null)"); }
const char* remembered;
void setName(const char* name) { remembered = name; }
void forward(const char* name) { setName(name); }
const char* skipBlanks(const char* text) { while (*text == ' ') ++text; return text; }
struct Row { int id; const char* label; };
struct View { explicit View(const char* text) : text_(text) {} const char* text_; };
struct Copy { explicit Copy(const char* text) : text_(text) {} std::string text_; };

void stored(const wchar_t* w) {
  USES_CONVERSION;
  char* plain = W2A(w);  // expect: atl-legacy-conversion safe
  const char* printed = W2CA(w);  // expect: atl-legacy-conversion safe
  LPCSTR walked = W2A(w);  // expect: atl-legacy-conversion safe
  auto deduced = W2CA(w);  // expect: atl-legacy-conversion safe
  const char* direct(W2A(w));  // expect: atl-legacy-conversion safe
  const char* /* why */ noted = W2A(w);  // expect: atl-legacy-conversion safe
  char *left = W2A(w), *right = W2A(L"right");  // expect: atl-legacy-conversion safe expect: atl-legacy-conversion safe
  const char* later;
  later = W2A(w);  // expect: atl-legacy-conversion safe
  const char* cast = (const char*)W2A(w);  // expect: atl-legacy-conversion safe
  const char* offset = W2A(w) + 1;  // expect: atl-legacy-conversion safe
  const char* found = strchr(W2A(w), 'o');  // expect: atl-legacy-conversion safe
  const char* trimmed = skipBlanks(W2A(w));  // expect: atl-legacy-conversion safe
  show(plain);
  printf("%s\n", printed);
  show(++walked);
  deduced = deduced ? deduced : "none";
  const char* all[] = {deduced, direct, noted, left, right, later, cast, offset, found, trimmed};
  for (const char* each : all) show(each);
}

void insideObjects(const wchar_t* w) {
  USES_CONVERSION;
  Row row = {1, W2A(w)};  // expect: atl-legacy-conversion safe
  Row other;
  other.label = W2A(w);  // expect: atl-legacy-conversion safe
  const char* table[] = {"first", W2A(w)};  // expect: atl-legacy-conversion safe
  View view(W2A(w));  // expect: atl-legacy-conversion safe
  Copy copy(W2A(w));  // expect: atl-legacy-conversion safe
  std::vector<const char*> list;
  list.push_back(W2A(w));  // expect: atl-legacy-conversion safe
  std::map<int, const char*> byId;
  byId.insert(std::make_pair(1, W2A(w)));  // expect: atl-legacy-conversion safe
  printf("%s %s %s %s %s %s %s\n", row.label, other.label, table[1], view.text_, copy.text_.c_str(), list[0], byId[1]);
}

void nested(char* a) {
  USES_CONVERSION;
  char* back = W2A(A2W(a));  // expect: atl-legacy-conversion safe expect: atl-legacy-conversion safe
  LPCWSTR through = T2CW(A2CT(a));  // expect: atl-legacy-conversion safe expect: atl-legacy-conversion safe
  char* typed = W2A(LPCWSTR(through));  // expect: atl-legacy-conversion safe
  show(back);
  show(typed);
}

void outlivesItsBlock(const wchar_t* w, const wchar_t* const* rows) {
  USES_CONVERSION;
  const char* name = "none";
  if (w) name = W2A(w);  // expect: atl-legacy-conversion nofix
  show(name);
  const char* outer = 0;
  {
    char* inner = W2A(w);  // expect: atl-legacy-conversion nofix
    outer = inner;
  }
  show(outer);
  const char* previous = "start";
  for (int i = 0; i < 2; ++i) {
    show(previous);
    previous = W2A(rows[i]);  // expect: atl-conversion-in-loop nofix
  }
  std::vector<const char*> list;
  for (int i = 0; i < 2; ++i) list.push_back(W2A(rows[i]));  // expect: atl-conversion-in-loop nofix
  show(list[0]);
  const char* row;
  int at = 0;
  while ((row = W2A(rows[at++])) != 0) show(row);  // expect: atl-conversion-in-loop nofix
}

void declaredOutsideUsedInside(const wchar_t* const* rows) {
  USES_CONVERSION;
  const char* row;
  for (int i = 0; rows[i]; ++i) {
    row = W2A(rows[i]);  // expect: atl-conversion-in-loop safe
    show(row);
  }
  for (char* letter = W2A(rows[0]); *letter; ++letter) putchar(*letter);  // expect: atl-legacy-conversion safe
  if (const char* first = W2A(rows[0])) show(first);  // expect: atl-legacy-conversion safe
  for (int i = 0; strlen(W2A(rows[i])) < 4; ++i) show("short");  // expect: atl-conversion-in-loop safe
}

void keptByCallee(const wchar_t* w) {
  USES_CONVERSION;
  setName(W2A(w));  // expect: atl-legacy-conversion unsafe
  show(remembered);
  if (w) {
    forward(W2A(w));  // expect: atl-legacy-conversion nofix
  }
  show(remembered);
  static const char* once = W2A(w);  // expect: atl-legacy-conversion nofix
  show(once);
}

void conditional(const wchar_t* w, const wchar_t* const* rows) {
  USES_CONVERSION;
  const char* name = w ? W2A(w) : "none";  // expect: atl-legacy-conversion safe
  const char* either = rows ? W2A(w) : "none";  // expect: atl-legacy-conversion unsafe
  const char* resource = IS_INTRESOURCE(w) ? "number" : W2A(w);  // expect: atl-legacy-conversion nofix
  show(resource);
  const char* first = rows ? W2A(rows[0]) : "none";  // expect: atl-legacy-conversion nofix
  int at = 0;
  const char* second = (++at, W2A(rows ? rows[at] : L""));  // expect: atl-legacy-conversion nofix
  printf("%s %s %s %s\n", name, either, first, second);
}

void jumps(int kind, const wchar_t* w) {
  USES_CONVERSION;
  const char* text;
  switch (kind) {
    case 0:
      text = W2A(w);  // expect: atl-legacy-conversion safe
      show(text);
      break;
    case 1: text = W2A(w); show(text); break;  // expect: atl-legacy-conversion safe
    case 2:
      text = W2A(w);  // expect: atl-legacy-conversion nofix
    case 3:
      show(text);
      break;
    default:
      text = W2A(w);  // expect: atl-legacy-conversion safe
      show(text);
  }
  if (!w) goto done;
  text = W2A(w);  // expect: atl-legacy-conversion safe
  show(text);
done:
  show("done");
}

void captured(const wchar_t* w) {
  USES_CONVERSION;
  char* name = W2A(w);  // expect: atl-legacy-conversion fixed
  auto print = [=] { show(name); };
  print();
}

int main() {
  const wchar_t* rows[] = {L"one", L"three", 0};
  char city[] = "Oslo";
  stored(L" door");
  insideObjects(L"lamp");
  nested(city);
  outlivesItsBlock(L"desk", rows);
  declaredOutsideUsedInside(rows);
  keptByCallee(L"shelf");
  conditional(0, 0);
  conditional(L"ring", rows);
  for (int kind : {0, 1, 2, 4}) jumps(kind, L"stool");
  captured(L"chair");
}
