export const mfc = `
class CObject { CObject(const CObject&); void operator=(const CObject&); public: virtual ~CObject(); };
class CCmdTarget : public CObject {};
class CWnd : public CCmdTarget {};
class CException : public CObject { public: void Delete(); };
`;
