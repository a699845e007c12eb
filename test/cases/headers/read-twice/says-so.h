// Deliberately without an include guard.
struct SaysSo {};
