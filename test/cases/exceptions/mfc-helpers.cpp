// rules: mfc-exception-leak
#include <afx.h>
void Load();
void Elsewhere(CException* error);

void Show(CException* error) {
  if (error) error->ReportError();
}

void ShowAndDelete(CException* error) {
  error->ReportError();
  error->Delete();
}

void PassOn(CException* error) { Elsewhere(error); }

struct Reporter {
  virtual void Report(CException* error) { error->ReportError(); }
};

void Handle(Reporter& reporter) {
  try { Load(); } catch (CException* error) { Show(error); }  // expect: mfc-exception-leak safe
  try { Load(); } catch (CException* error) { ShowAndDelete(error); }
  try { Load(); } catch (CException* error) { PassOn(error); }
  try { Load(); } catch (CException* error) { Elsewhere(error); }
  try { Load(); } catch (CException* error) { reporter.Report(error); }
}
