const derivedClasses = {
  exception: `logic_error runtime_error bad_alloc bad_cast bad_typeid bad_exception bad_weak_ptr bad_function_call
    bad_optional_access bad_variant_access`,
  logic_error: "invalid_argument domain_error length_error out_of_range future_error",
  runtime_error: "range_error overflow_error underflow_error regex_error format_error",
  bad_alloc: "bad_array_new_length",
  bad_cast: "bad_any_cast",
};

export const standardExceptions = `
namespace std {
  class exception { public: virtual ~exception() noexcept; virtual const char* what() const noexcept; };
  ${Object.entries(derivedClasses)
    .flatMap(([base, names]) => names.split(/\s+/).map((name) => `class ${name} : public ${base} {};`))
    .join("\n")}
  class error_code {};
  class system_error : public runtime_error { public: const error_code& code() const; };
  namespace filesystem { class filesystem_error : public system_error {}; }
  // Its direct base is system_error since C++11, and exception before.
  class ios_base { public: class failure : public exception {}; };
  typedef ios_base ios;
}
void* _set_se_translator(void*);
class _com_error {
public:
  virtual ~_com_error();
  HRESULT Error() const; WORD WCode() const; const TCHAR* ErrorMessage() const;
  _bstr_t Description() const; _bstr_t Source() const;
};
namespace ATL { class CAtlException { public: operator HRESULT() const; HRESULT m_hr; }; }
`;
