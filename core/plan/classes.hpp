#pragma once

#include <utility>
#include <vector>

#include "core/plan/plan.hpp"

namespace planloom {

// The line x = index (axis 0) or y = index (axis 1).
struct GridLine {
  int axis = 0;
  int index = 0;

  bool operator==(const GridLine&) const = default;
};

// What keeps a plane plan out of each class.
struct Classes {
  std::vector<GridLine> bare_lines;
  std::vector<GridLine> broken_lines;          // with their walls in several pieces
  std::vector<std::pair<int, int>> crossings;  // four-way points, as x and y

  bool standard() const { return bare_lines.empty(); }
  bool nonaligned() const { return broken_lines.empty(); }
  bool trivalent() const { return crossings.empty(); }
};

Classes classes_of(const Plan& plan);

}  // namespace planloom
