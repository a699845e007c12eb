export const standardExceptions = `
namespace std {
  class exception { public: virtual ~exception(); virtual const char* what() const; };
  class logic_error : public exception {};
  class runtime_error : public exception {};
}
`;
