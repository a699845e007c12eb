#pragma once
struct Glovebox {
  std::list<int> maps;
};
