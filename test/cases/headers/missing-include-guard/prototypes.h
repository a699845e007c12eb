class Declared;
typedef int Count;
int count(const Declared&);
