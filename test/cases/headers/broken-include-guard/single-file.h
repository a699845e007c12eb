#ifndef SINGLE_FILE_H
#define SINGLE_FILE_H
int single();
#endif

#ifdef SINGLE_FILE_IMPLEMENTATION
int single() { return 1; }
#endif
