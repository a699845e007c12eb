#include "player.h"
void Player::stop() {}
void Player::eject() { throw 1; }

struct Deck {
  Player player;
  ~Deck() { player.stop(); }
};

struct Tray {
  Player player;
  ~Tray() { player.eject(); }  // expect: throw-in-destructor
};
