inline NUMBER larger(NUMBER a, NUMBER b) { return a < b ? b : a; }
