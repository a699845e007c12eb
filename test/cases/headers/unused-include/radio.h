#pragma once
struct Radio {
  void tune();
};
