#pragma once
#include "permit.h"  // expect: forward-declarable-include unsafe

Permit renew(const Permit& old);
