#pragma once
namespace road {
struct Plate {
  Plate(const char* text);
};
}
