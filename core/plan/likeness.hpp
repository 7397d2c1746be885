#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/plan/symmetry.hpp"
#include "core/plan/walls.hpp"

namespace planloom {

// How close one plan can be brought to another.
struct Likeness {
  // The turn or flip of the first that leaves the fewest differences. None if the grids cannot match.
  std::optional<Symmetry> symmetry;
  std::vector<Edge> differences;  // on the second plan's grid
  std::string sentence;

  bool same() const { return symmetry && differences.empty(); }
};

Likeness likeness(const Plan& first, const Plan& second);

}  // namespace planloom
