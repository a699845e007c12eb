#pragma once
#include <windows.h>
#include <typeinfo>
#include <eh.h>
void translate(unsigned code, EXCEPTION_POINTERS*);
