#pragma once

#include <vector>

// Brute force for any dimension, from the definitions alone. It shares no code with the core.
namespace oracle {

struct Solid {
  std::vector<int> sides;
  std::vector<int> cells;  // x fastest

  auto operator<=>(const Solid&) const = default;
};

// Every way to cut the grid into boxes.
std::vector<Solid> packings(const std::vector<int>& sides);
// Whether no rotation, or with `mirrors` no symmetry at all, gives an earlier colouring on the same grid.
bool is_least(const Solid& solid, bool mirrors);

bool standard(const Solid& solid);
bool trivalent(const Solid& solid);
bool nonaligned(const Solid& solid);

}  // namespace oracle
