#pragma once
#include <deque>
#include <list>
#include <map>
#include <set>
#include <stack>
#include <vector>

struct Toolkit { int version; };
