#include "core/plan/classes.hpp"

namespace planloom {

Classes classes_of(const Plan& plan) {
  Classes classes;
  const Grid& grid = plan.grid;
  const auto wall = [&](int axis, int index, int along) {
    const int cell = axis == 0 ? along * grid.columns() + index : index * grid.columns() + along;
    return plan.cells[cell] != plan.cells[cell - (axis == 0 ? 1 : grid.columns())];
  };
  for (int axis = 0; axis < 2; ++axis) {
    for (int index = 1; index < grid.extent(axis); ++index) {
      int pieces = 0;
      for (int along = 0; along < grid.extent(1 - axis); ++along) {
        if (!wall(axis, index, along)) continue;
        if (along == 0 || !wall(axis, index, along - 1)) {
          ++pieces;
        } else if (axis == 0 && wall(1, along, index - 1) && wall(1, along, index)) {
          classes.crossings.emplace_back(index, along);
        }
      }
      if (pieces != 1) (pieces == 0 ? classes.bare_lines : classes.broken_lines).push_back({axis, index});
    }
  }
  return classes;
}

}  // namespace planloom
