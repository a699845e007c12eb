// rules: weak-hash
// does-not-compile: the stand-ins for ATL have no collections
#include <atlcoll.h>

struct Cell { int row, column; };

class CellTraits : public CElementTraits<Cell> {
public:
  static ULONG Hash(const Cell&) { return 1; }  // expect: weak-hash
};

template <> class CElementTraits<Cell> : public CElementTraitsBase<Cell> {
public:
  static ULONG Hash(const Cell& cell) { return cell.row * 31 + cell.column; }
};

class NoChecksum {
public:
  static ULONG Hash(const Cell&) { return 0; }
};
