#include "copied.h"
#include "defaults.h"
#include "define-typo.h"
#include "defined-last.h"
#include "early-end.h"
#include "empty-guard.h"
#include "fallback.h"
#include "inverted.h"
#include "known-elsewhere.h"
#include "no-define.h"
#include "once-too.h"
#include "original.h"
#include "prototype-after.h"
#include "single-file.h"
#include "test-typo.h"
#define SINGLE_FILE_IMPLEMENTATION
#include "single-file.h"

#ifndef KNOWN_ELSEWHERE_INCLUDED
#error The macro is part of the interface.
#endif
int one = single();
