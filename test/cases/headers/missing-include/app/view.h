#pragma once

struct View {
  std::vector<int> rows;
};
