#include "boot.h"
#include "by-macro.h"
#include "effects.h"
#include "extension.h"
#include "for-later-header.h"
#include "in-macro.h"
#include "on-purpose.h"
#include "pasted-name.h"
#include "stereo.h"
#include "through.h"
#include "umbrella.h"
#include "unnamed-use.h"

Spare spareWheel;
