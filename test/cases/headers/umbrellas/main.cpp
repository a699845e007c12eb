#include "stdafx.h"
#include "plain.h"
#include "text.h"
#include "toolkit.h"
