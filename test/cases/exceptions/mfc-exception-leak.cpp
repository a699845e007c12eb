// rules: mfc-exception-leak
#include <afx.h>
#include <stdlib.h>

class CParseException : public CException {};
class CNotMfc {};
void Work();
void Keep(CException*);
void Show(const CException&);
bool Retry();

int Leaks()
{
	try { Work(); }
	catch (CParseException* e)  // expect: mfc-exception-leak safe
	{
		Show(*e);
	}
	catch (COleException*)  // expect: mfc-exception-leak safe
	{
		return 1;
	}
	catch (CFileException* e)  // expect: mfc-exception-leak safe
	{
		return e->m_cause;
	}
	catch (CException* e)  // expect: mfc-exception-leak safe
	{
		if (Retry())
			return 2;
		e->Delete();
	}
	return 0;
}

void EveryWayOut(int kind)
{
	for (;;)
	{
		try { Work(); }
		catch (CException* e)  // expect: mfc-exception-leak safe
		{
			switch (kind)
			{
			case 0:
				break;
			case 1:
				continue;
			case 2:
				throw;
			}
			if (kind == 3) goto done;
			if (kind == 4)
			{
				AfxThrowMemoryException();
			}
			break;
		}
	}
done:;
}

void Unfixable()
{
	try { Work(); } catch (CException* e) { if (Retry()) e->Delete(); }  // expect: mfc-exception-leak nofix
	try { Work(); } catch (const CException* e) { Show(*e); }  // expect: mfc-exception-leak nofix
}

void Silent(CException*& kept)
{
	while (Retry())
	{
		try { Work(); } catch (CException* e) { e->ReportError(); e->Delete(); continue; }
	}
	try { Work(); } catch (CException* e) { if (e) e->Delete(); }
	try { Work(); } catch (CException* e) { if (e == NULL) return; e->Delete(); }
	try { Work(); } catch (CException* e) { delete e; }
	try { Work(); } catch (CException* e) { Keep(e); }
	try { Work(); } catch (CException* e) { kept = e; }
	try { Work(); } catch (CException* e) { throw e; }
	try { Work(); } catch (CException* e) { if (Retry()) throw; e->Delete(); }
	try { Work(); } catch (CException*) { THROW_LAST(); }
	try { Work(); } catch (CException*) { exit(1); }
	try { Work(); } catch (CNotMfc*) {} catch (CException&) {}
}
