#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

namespace recount {

__extension__ using Number = unsigned __int128;

// In half cells, y first. Both are even at a point, both odd in a cell, and one of each on an edge.
using Spot = std::array<int, 2>;
// Bit 0 reverses x, bit 1 reverses y, and bit 2 then swaps them.
using Motion = unsigned;
// Whether there is a wall to the west, east, south and north of a point or a cell.
using Sides = std::array<bool, 4>;

struct Problem {
  int rows = 0;
  int columns = 0;
  bool is_about_cells = false;  // and not about points
  // What a point or a cell with these sides adds to the weight, or nothing if it may not have them.
  std::function<std::optional<int>(Spot, Sides)> weigh;
  int weight = 0;
  bool needs_every_line = false;
  bool allows_broken_lines = true;
};

// The sets of walls that solve the problem, and that each motion of a group leaves as they are.
Number count_unmoved(const Problem& problem, const std::vector<Motion>& group);

}  // namespace recount
