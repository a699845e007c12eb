#ifdef SECOND_PHASE
inline int phase() { return First().value; }
#else
struct First { int value; };
#endif
