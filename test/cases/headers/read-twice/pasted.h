#define NAMED(name) JOIN(name, SUFFIX)
inline int NAMED(width)() { return 0; }
