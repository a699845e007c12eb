// rules: mfc-exception-leak
// does-not-compile: the stand-in for MFC lacks CUserException
#include <afx.h>

void Unseen();
void Cancel() { throw new CUserException; }

char* Allocate(int size)
{
    try { return new char[size]; } catch (CMemoryException* e) { return 0; }
}

void Load()
{
    try { Unseen(); } catch (CMemoryException* e) {}  // expect: mfc-exception-leak
    try { Cancel(); } catch (CUserException* e) {}  // expect: mfc-exception-leak
}
