#pragma once
#define MOST_SEATS 9
enum Fuel { petrol, diesel };
