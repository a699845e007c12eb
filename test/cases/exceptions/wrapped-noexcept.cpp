// rules: exception-specification
#if defined(_MSC_VER) && _MSC_VER < 1900
#define KIT_NOEXCEPT
#else
#define KIT_NOEXCEPT noexcept
#endif

struct Cancelled {
  Cancelled() throw();
  const char* what() const KIT_NOEXCEPT;
  void raise() throw(int);  // expect: exception-specification safe
};
