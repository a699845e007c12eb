// rules: atl
#include <afx.h>
#include <atlbase.h>
#include <vector>

bool show(const char*);
const wchar_t* next();
#define FOR_EACH_ROW(i) for (int i = 0; i < 9; ++i)

void loops(const std::vector<const wchar_t*>& rows) {
  USES_CONVERSION;
  for (const wchar_t* row : rows) show(W2A(row));  // expect: atl-conversion-in-loop safe
  while (show(W2A(next()))) {}  // expect: atl-conversion-in-loop safe
  do { show(W2A(next())); } while (next());  // expect: atl-conversion-in-loop safe
  for (int i = 0; i < 3; show(W2A(next()))) ++i;  // expect: atl-conversion-in-loop safe
  FOR_EACH_ROW(i) { show(W2A(rows[i])); }  // expect: atl-conversion-in-loop safe
  while (next()) {
    do { show(W2A(next())); } while (FALSE);  // expect: atl-conversion-in-loop safe
    for (;;) { show(W2A(next())); break; }  // expect: atl-conversion-in-loop safe
    switch (rows.size()) { case 1: show(W2A(next())); break; }  // expect: atl-conversion-in-loop safe
  }
again:
  if (show(W2A(next()))) goto again;  // expect: atl-conversion-in-loop safe
}

void runsOnce(const std::vector<const wchar_t*>& rows) {
  USES_CONVERSION;
  for (bool more = show(W2A(next())); more;) more = false;  // expect: atl-legacy-conversion safe
  do { if (show(W2A(next()))) continue; } while (false);  // expect: atl-legacy-conversion safe
  for (const wchar_t* row : rows) {
    if (!row) { show(W2A(next())); break; }  // expect: atl-legacy-conversion safe
    if (!*row) { show(W2A(row)); return; }  // expect: atl-legacy-conversion safe
    if (!row[1]) { show(W2A(row)); throw 1; }  // expect: atl-legacy-conversion safe
    [row] { USES_CONVERSION; show(W2A(row)); }();  // expect: atl-legacy-conversion safe
  }
}

void handlers() {
  USES_CONVERSION;
  try {
    show(W2A(next()));  // expect: atl-legacy-conversion safe
  } catch (const wchar_t* what) {
    const char* text = W2A(what);  // expect: atl-conversion-in-catch safe
    show(text);
    [what] { USES_CONVERSION; show(W2A(what)); }();  // expect: atl-legacy-conversion safe
    while (next()) show(W2A(what));  // expect: atl-conversion-in-loop safe
  }
  TRY {
    show("try");
  }
  CATCH(CException, error) {
    show(W2A(next()));  // expect: atl-conversion-in-catch safe
  }
  END_CATCH
}

void tables(const wchar_t* given) {
  USES_CONVERSION;
  struct { const wchar_t* text; int id; } rows[] = {{L"one", 1}, {L"two", 2}};
  for (unsigned i = 0; i < ARRAYSIZE(rows); ++i) show(W2A(rows[i].text));  // expect: atl-legacy-conversion safe
  const wchar_t* mixed[] = {L"one", given};
  for (unsigned i = 0; i < ARRAYSIZE(mixed); ++i) show(W2A(mixed[i]));  // expect: atl-conversion-in-loop safe
  for (int i = 0; i < 10; i++) show(W2A(L"one"));  // expect: atl-conversion-in-loop safe
  while (next())
    for (unsigned i = 0; i < ARRAYSIZE(rows); ++i) show(W2A(rows[i].text));  // expect: atl-conversion-in-loop safe
}

void boundedByItsBuffer(HWND window) {
  USES_CONVERSION;
  wchar_t caption[MAX_PATH];
  GetWindowTextW(window, caption, MAX_PATH);
  OutputDebugStringA(W2A(caption));
}
