const derivedClasses = {
  CObject: "CCmdTarget",
  CCmdTarget: "CWnd",
  CException: `CSimpleException CArchiveException CDaoException CDBException CInternetException COleException
    COleDispatchException`,
  CSimpleException: "CMemoryException CNotSupportedException CInvalidArgException CResourceException CUserException",
};

export const mfc = `
class CObject { CObject(const CObject&); void operator=(const CObject&); public: virtual ~CObject(); };
class CException : public CObject { public: void Delete(); virtual int ReportError(UINT = 0, UINT = 0); };
class CFileException : public CException { public: int m_cause; LONG m_lOsError; CString m_strFileName; };
${Object.entries(derivedClasses)
  .flatMap(([base, names]) => names.split(/\s+/).map((name) => `class ${name} : public ${base} {};`))
  .join("\n")}
`;
