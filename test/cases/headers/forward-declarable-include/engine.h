#pragma once
class Part {
public:
  virtual ~Part();
};

class Engine : public Part {
public:
  void start();
};
