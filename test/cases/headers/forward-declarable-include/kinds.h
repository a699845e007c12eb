#pragma once
template <class Item> struct Crate {};
enum Gear { low, high };
typedef struct { int teeth; } Cog;
inline namespace v2 { struct Axle {}; }
