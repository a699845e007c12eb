// rules: catch-by-value rethrow-by-copy mfc-exception-leak
// does-not-compile: MFC's exceptions cannot be copied, so g++ refuses these handlers
#include <afx.h>

struct JamException : CException {};
struct TornException : CException {};
void load();
void show(CException&);
void jam() { throw new JamException; }
void tear() { throw TornException(); }

int thrownAsPointers() {
  try { load(); } catch (CFileException e) { e.ReportError(); }  // expect: catch-by-value unsafe
  try { load(); } catch (CMemoryException) { return 1; }  // expect: catch-by-value unsafe
  try { load(); } catch (JamException e) { e.Delete(); }  // expect: catch-by-value unsafe
  try { load(); } catch (CFileException e) { return e.m_cause; }  // expect: catch-by-value nofix
  try { load(); } catch (COleException e) { show(e); throw e; }  // expect: catch-by-value nofix
  return 0;
}

void thrownAsObject() {
  try { tear(); } catch (TornException e) { show(e); }  // expect: catch-by-value safe
}
