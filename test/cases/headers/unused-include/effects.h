#pragma once
#include <new>
#include <ostream>

#include "build-config.h"
#include "printing.h"

template <class Stream, class Value> void print(Stream& out, const Value& value) { out << value; }
