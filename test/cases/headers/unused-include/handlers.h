#pragma once
typedef int StartHandler();
