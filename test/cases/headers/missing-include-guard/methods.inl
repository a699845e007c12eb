inline int inlined() { return 0; }
