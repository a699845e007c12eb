#pragma once

std::ostream& operator<<(std::ostream& out, const struct Plate& plate);  // expect: missing-include safe
