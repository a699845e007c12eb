#pragma once
#include <map>
#ifdef __cplusplus
#include <vector>
#endif
