#ifndef OFFICE_H
#define OFFICE_H

#include "plate.h"  // expect: forward-declarable-include unsafe

namespace road {

class Clerk;
struct Stamp;

Plate issue(const Clerk& clerk, Stamp* stamp);

}

#endif
