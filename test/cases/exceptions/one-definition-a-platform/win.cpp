#include "player.h"
void Player::stop() { throw 1; }
void Player::eject() { throw 2; }
