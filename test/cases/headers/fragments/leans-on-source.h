inline int deeper() { return depth + 1; }
