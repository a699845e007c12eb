#ifndef TOOLKIT_H
#define TOOLKIT_H
#include <string.h>
#endif
