#ifndef HAVE_STDINT_H
typedef unsigned char byte_t;
#endif
