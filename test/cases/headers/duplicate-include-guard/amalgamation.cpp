#include "image.h"

#ifndef IMAGE_H
#define IMAGE_H
struct Image { int width; };
#endif

Image blank;
