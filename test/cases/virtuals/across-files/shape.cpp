#include "shape.h"
art::Shape::Shape() { reset(); }  // expect: virtual-call-in-constructor unsafe
