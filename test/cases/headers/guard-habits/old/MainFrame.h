#ifndef __MAIN_FRAME_H__
#define __MAIN_FRAME_H__
#endif
