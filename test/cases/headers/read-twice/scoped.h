struct Scoped {};
