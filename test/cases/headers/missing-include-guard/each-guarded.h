#ifndef POINT_DEFINED
#define POINT_DEFINED
struct Point {};
#endif
#ifndef RECT_DEFINED
#define RECT_DEFINED
struct Rect {};
#endif
