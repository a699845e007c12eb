#pragma once
struct Radio;
typedef Radio DefaultSource;
