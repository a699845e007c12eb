#pragma once

struct Grid {
  std::vector<int> cells;
};
