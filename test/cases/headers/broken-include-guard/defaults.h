#ifndef BUFFER_SIZE
#define BUFFER_SIZE 64
#endif
