#pragma once
struct Player {
  void stop();
  void eject();
};
