#pragma once
#include <vector>

#include "engine.h"  // expect: forward-declarable-include unsafe
#include "plate.h"  // expect: forward-declarable-include unsafe

class Car {
public:
  explicit Car(Engine* engine) : m_engine(engine) {}
  Engine* engine() const { return m_engine; }
  bool runs() const { return m_engine != nullptr; }
  void setPlate(road::Plate plate);

private:
  friend class Engine;
  Engine* m_engine;
  std::vector<Engine*> m_spares;
};
