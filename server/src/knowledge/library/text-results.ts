/** The methods of MFC's classes that return a `CString` by value, with their parameters. */
const stringMethods = {
  CListCtrl: "GetItemText(int, int)",
  CTreeCtrl: "GetItemText(HTREEITEM)",
  CFileDialog: "GetPathName() GetFileName() GetFileExt() GetFileTitle() GetFolderPath() GetNextPathName(POSITION&)",
  CFileFind: "GetFileName() GetFilePath() GetFileTitle() GetFileURL() GetRoot()",
  CWinApp: "GetProfileString(LPCTSTR, LPCTSTR, LPCTSTR = 0)",
};

const pathConversions = ["string", "wstring", "u16string", "u32string"];

// Each class has a base that is not declared, since no rule may take its sketch for the whole class.
export const textResults = `
${Object.entries(stringMethods)
  .map(
    ([name, methods]) =>
      `class ${name} : public _unsketched { public: ${methods.replaceAll(/\w+\(.*?\)/g, "CString $& const;")} };`,
  )
  .join("\n")}
CWinApp* AfxGetApp();
namespace std { namespace filesystem {
  class path : public _unsketched {
  public:
    ${pathConversions.map((type) => `std::${type} ${type}() const; std::${type} generic_${type}() const;`).join(" ")}
    path filename() const; path extension() const; path stem() const; path parent_path() const;
  };
} }
`;
