#pragma once
#ifndef ONCE_TOO_H
#define ONCE_TOO_H
struct OnceToo {};
#endif
struct AlsoOnce {};
