#include "disc.h"
int Disc::width() { return 2 * m_radius; }
